import { create } from 'zustand';
import { quietStorage } from './quietStorage';

const HOURS_KEY = 'schedule-designer:hours';

export const usePreferences = create<{ hour12: boolean }>(() => ({ hour12: quietStorage.getItem(HOURS_KEY) === '12' }));

export function setHour12(hour12: boolean): void {
  usePreferences.setState({ hour12 });
  quietStorage.setItem(HOURS_KEY, hour12 ? '12' : '24');
}
