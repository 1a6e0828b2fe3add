import { isAlarm } from '../../../../engine/blocks/registry';
import { firstBreaches } from '../../../../engine/checks/rules';
import { ghostsOf } from '../../../../engine/queries/lane/ghosts';
import { withinBudget } from '../../../../engine/signals/work';
import { BUDGET } from '../../../../engine/support/budgets';
import { capitalise } from '../../../../engine/support/text';
import { Clock } from '../../../../engine/time/clock';
import { findZone } from '../../../../engine/time/findZone';
import { hasNoEnd, NO_END } from '../../../../engine/time/noEnd';
import { lengthOf } from '../../../../engine/time/range';
import { ALL_TIME, DAY, justAfter, type Instant } from '../../../../engine/time/units';
import { shortZoneName } from '../../../../engine/words/shortZoneName';
import { changeInWords, durationInWords, instantInWords, type Wording } from '../../../../engine/words/time';
import { ghostInWords, isTroubleGhost, spanNames } from '../../../parts/occurrence/laneItems';
import { secondsInWords } from '../axis/ticks';
import type { Target } from '../plot/focus';
import { clockOfWindows, isTroubledBy } from '../plot/items';
import { isTouchedBy } from '../plot/spans';

const MOST_BREACHES_TOLD = 3;

/** All that is told about a window, a trigger or a ghost. */
export interface Facts {
  title: string;
  length?: string;
  /** Each has a name, and its reading at the start and, if there is one, at the end. */
  times: { name: string; values: string[] }[];
  note?: { text: string; isTrouble: boolean };
}

function failureInWords({ row: { block }, item }: Target, wording: Wording): string {
  const range = { from: Math.max(item.from, ALL_TIME.from), to: Math.min(item.to, ALL_TIME.to) };
  const breaches = withinBudget(BUDGET.lookup, () => firstBreaches(block.rules ?? [], range, wording, 1)) ?? [];
  return ['The check fails', ...breaches.slice(0, MOST_BREACHES_TOLD).map(({ words }) => words)].join('. ');
}

function noteOn({ row, item }: Target, wording: Wording): Facts['note'] {
  const { block, system } = row;
  const { ghost } = item;
  const { schedule } = block;
  if (isAlarm(block)) return { text: failureInWords({ row, item }, wording), isTrouble: true };
  if (ghost) return { text: ghostInWords(block, system, ghost), isTrouble: isTroubleGhost(ghost, block) };
  if (!Number.isFinite(lengthOf(item))) return undefined;
  const cause =
    schedule &&
    withinBudget(BUDGET.lookup, () =>
      ghostsOf(block, { from: item.from, to: justAfter(item.from) }, 100, wording),
    )?.find(({ fired }) => fired.includes(item.from));
  if (cause) return { text: capitalise(cause.reason), isTrouble: isTroubleGhost(cause, block) };
  const change = [item.from - DAY, item.from]
    .map((at) => clockOfWindows(row)?.nextChange(at))
    .find((one) => one && isTouchedBy(row, item, one));
  if (!change) return undefined;
  return {
    text: `The clocks change in it: ${changeInWords(change, wording).split(' · ')[1]}`,
    isTrouble: isTroubledBy(row, item, change),
  };
}

export function factsOf(target: Target, axis: Clock, wording: Wording): Facts {
  const { row, item } = target;
  const ends = item.to > item.from && !hasNoEnd(item) ? [item.from, item.to] : [item.from];
  const readings = (read: (at: Instant) => string): string[] =>
    ends.map((at) => (Number.isFinite(at) ? read(at) : '…'));
  const utc = new Clock(findZone('UTC'), axis.scale);
  const clocks = [row.whatIf ? row.system.clock : axis, row.system.clock, row.block.clock ?? axis, utc];
  const byName = new Map(clocks.map((clock) => [shortZoneName(clock), clock]));
  const { span } = item;
  const own = span && spanNames(row, span).at(0);
  const title = own ? `${row.name}: ${own}${span.isOverride ? ' (override)' : ''}` : row.name;
  return {
    title: row.whatIf ? `${title}, ${row.isGone ? 'removed' : 'what if'}` : title,
    length: hasNoEnd(item)
      ? NO_END
      : ends.length > 1 && Number.isFinite(lengthOf(item))
        ? durationInWords(lengthOf(item))
        : undefined,
    times: [
      ...[...byName].map(([name, clock]) => ({ name, values: readings((at) => instantInWords(clock, at, wording)) })),
      { name: 'Simulation', values: readings((at) => secondsInWords(row.system, at)) },
    ],
    note: noteOn(target, wording),
  };
}

/** For a screen reader. */
export function factsInWords({ title, length, times, note }: Facts): string {
  return [title, times[0].values.join(' to '), length, note?.text].filter(Boolean).join(', ');
}
