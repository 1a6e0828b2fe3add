import { create } from 'zustand';
import { quietStorage } from './quietStorage';

const HOURS_KEY = 'schedule-designer:hours';
/** public/theme.js reads it too. */
const THEME_KEY = 'schedule-designer:theme';

export const THEMES = ['system', 'light', 'dark'] as const;
export type Theme = (typeof THEMES)[number];

export const usePreferences = create<{ hour12: boolean }>(() => ({ hour12: quietStorage.getItem(HOURS_KEY) === '12' }));

export function setHour12(hour12: boolean): void {
  usePreferences.setState({ hour12 });
  quietStorage.setItem(HOURS_KEY, hour12 ? '12' : '24');
}

/** Apart from the preferences, which are the wording of queries. */
export const useTheme = create<Theme>(() => THEMES.find((one) => one === quietStorage.getItem(THEME_KEY)) ?? 'system');

export function setTheme(theme: Theme): void {
  useTheme.setState(theme);
  document.documentElement.dataset.theme = theme;
  quietStorage.setItem(THEME_KEY, theme);
}
