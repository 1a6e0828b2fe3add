import { WEEKDAYS } from '../../../engine/edit/hours/periods';
import { keysIn, listIn, withKeys } from '../../../engine/edit/stored/keys';
import { type Form, type Patch } from '../../parts/settings/form';

/** A special day has to name its days somehow. An empty list of dates does while nothing else is set. */
function patched(stored: unknown, patch: Patch): Patch {
  const entry = withKeys(stored, patch);
  if (!['dates', 'season', 'days'].some((key) => key in patch) || listIn(entry.dates).length > 0) return entry;
  if (entry.season || (entry.days && !('dates' in patch))) return withKeys(entry, { dates: undefined });
  const hadDaysAlone = 'days' in patch && !entry.dates;
  return { ...entry, ...(hadDaysAlone ? { days: WEEKDAYS } : { dates: [] }) };
}

/** One special day of a block's form, as a form of its own. */
export function specialDayForm(block: Form, index: number): Form {
  const entries = listIn(block.raw.specialDays);
  const path = `specialDays[${index}].`;
  const whole = (patch: Patch): Patch => ({ specialDays: entries.with(index, patched(entries[index], patch)) });
  return {
    raw: keysIn(entries[index]),
    problems: block.problems.flatMap((each) =>
      each.key.startsWith(path) ? { ...each, key: each.key.slice(path.length) } : [],
    ),
    clock: block.clock,
    set: (patch) => block.set(whole(patch)),
    setAndMend: (patch) => block.setAndMend(whole(patch)),
    trySet: (patch) => block.trySet(whole(patch)),
    freshValue: (key) => (key === 'periods' ? [] : undefined),
  };
}
