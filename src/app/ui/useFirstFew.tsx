import { useState, type ReactElement } from 'react';
import { groupDigits } from '../../engine/support/text';
import { Button } from './index';

const MOST_ADDED = 200;

/** The first items of a long list, and a button that adds more. */
export function useFirstFew<T>(items: readonly T[], few: number): [T[], ReactElement | false] {
  const [count, setCount] = useState(few);
  const added = Math.min(MOST_ADDED, items.length - count);
  const more = added > 0 && (
    <Button size="small" variant="ghost" onClick={() => setCount(count + MOST_ADDED)}>
      Show {added} more{items.length > count + added && ` of ${groupDigits(items.length - count)}`}
    </Button>
  );
  return [items.slice(0, count), more];
}
