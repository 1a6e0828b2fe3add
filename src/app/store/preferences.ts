import { create } from 'zustand';

/** For settings that are not worth a message when storage is full or blocked. */
export const quietStorage = {
  getItem(key: string): string | null {
    try {
      return localStorage.getItem(key);
    } catch {
      return null;
    }
  },
  setItem(key: string, value: string): void {
    try {
      localStorage.setItem(key, value);
    } catch {
      // The setting then lasts for this visit.
    }
  },
};

const HOURS_KEY = 'schedule-designer:hours';

export const usePreferences = create<{ hour12: boolean }>(() => ({ hour12: quietStorage.getItem(HOURS_KEY) === '12' }));

export function setHour12(hour12: boolean): void {
  usePreferences.setState({ hour12 });
  quietStorage.setItem(HOURS_KEY, hour12 ? '12' : '24');
}
