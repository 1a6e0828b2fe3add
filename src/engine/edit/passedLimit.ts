import { refuseLongLists } from '../design/structure';
import type { Design } from '../design/types';
import type { DesignError } from '../support/errors';

/** Names the limit that a design is past, if any. An edit must not make a design that would not open again. */
export function passedLimit(design: Design): string | undefined {
  try {
    refuseLongLists(design);
    return undefined;
  } catch (error) {
    return (error as DesignError).problems[0].message;
  }
}
