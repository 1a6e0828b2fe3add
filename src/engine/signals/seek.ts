import { ALL_TIME, justAfter, type Instant } from '../time/units';
import { firstEvent, lastEvent } from './events';
import type { Events, Triggers } from './types';

function canSeek(events: Events): events is Triggers {
  return 'next' in events;
}

/** The first trigger strictly after `at`. */
export function triggerAfter(events: Events, at: Instant): Instant | undefined {
  const found = canSeek(events) ? events.next(justAfter(at)) : firstEvent(events, justAfter(at), ALL_TIME.to);
  return found === Infinity ? undefined : found;
}

/** The last trigger strictly before `at`. */
export function triggerBefore(events: Events, at: Instant): Instant | undefined {
  const found = canSeek(events) ? events.previous(at) : lastEvent(events, ALL_TIME.from, at);
  return found === -Infinity ? undefined : found;
}
