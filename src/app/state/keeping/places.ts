// Where the user was: which design, and the view of each. Losing this loses no work.
import { quietly, quietStorage, quietTabStorage } from '../stores/quietStorage';
import { readView } from '../stores/readView';
import type { View } from '../stores/viewStore';

const OPEN_KEY = 'schedule-designer:open';
const VIEW_PREFIX = 'schedule-designer:view:';

export function rememberOpen(id: string): void {
  quietTabStorage.setItem(OPEN_KEY, id);
  quietStorage.setItem(OPEN_KEY, id);
}

/** This tab's design after a reload, else the one opened last in any tab. */
export function lastOpen(): string | null {
  return quietTabStorage.getItem(OPEN_KEY) ?? quietStorage.getItem(OPEN_KEY);
}

export function rememberView(id: string, view: Partial<View>): void {
  quietStorage.setItem(VIEW_PREFIX + id, JSON.stringify(view));
}

export function forgetView(id: string): void {
  quietStorage.removeItem(VIEW_PREFIX + id);
}

export function lastView(id: string): Partial<View> {
  return quietly(() => readView(JSON.parse(quietStorage.getItem(VIEW_PREFIX + id) ?? '{}'))) ?? {};
}
