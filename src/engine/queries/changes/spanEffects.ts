// What a clock change does to the blocks that follow the wall clock.
import type { ModelBlock } from '../../model/model';
import { namedSpans, type DayPlan, type NamedSpan } from '../../signals/dayPlan';
import { spend } from '../../signals/work';
import { COST } from '../../support/budgets';
import { groupDigits } from '../../support/text';
import type { ClockChange } from '../../time/clock';
import { DAY, justAfter, type Instant, type Micros } from '../../time/units';
import { clockTimeInWords, durationInWords, timeInWords } from '../../words/time';
import type { Bar, Effect, Scene } from './effect';
import { sidesOf, type DayKind } from './magnifier';

const MOST_TOLD = 2;

function barsOf(spans: readonly NamedSpan[], change: ClockChange, day: DayKind): Bar[] {
  return sidesOf(change, day).flatMap(({ from, to, place }) =>
    spans
      .filter((span) => span.to > from && span.from < to)
      .map((span) => ({ from: place(Math.max(from, span.from)), to: place(Math.min(to, span.to)) })),
  );
}

function lengthOf(parts: readonly NamedSpan[]): Micros {
  return parts.reduce((sum, { from, to }) => sum + to - from, 0);
}

function partsInWords(parts: readonly NamedSpan[], time: (at: Instant) => string): string {
  if (parts.length === 0) return 'left out';
  return `${parts.map(({ from, to }) => `${time(from)} – ${time(to)}`).join(' and ')} (${durationInWords(lengthOf(parts))})`;
}

/** The spans around the change, with and without it, and in words each one whose length it alters. */
function compare(
  plan: DayPlan,
  who: string | undefined,
  { clock, change, steady, wording }: Scene,
): Record<DayKind, NamedSpan[]> & { altered: string[][] } {
  spend(COST.spanEffect * plan.mostPerDay);
  const near = { from: change.at - 3 * DAY, to: change.at + 3 * DAY };
  const [changing, ordinary] = [clock, steady].map((each) => namedSpans(each, plan, near));
  const [low, high] = [Math.min(0, change.shift), Math.max(0, change.shift)].map((side) => change.at + side);
  const touched = ordinary.filter(({ from, to }) => to > low && from < justAfter(high));
  const altered = [...new Map(touched.map((span) => [`${span.day} ${span.key}`, span])).values()].flatMap((span) => {
    const [now, usual] = [changing, ordinary].map((spans) =>
      spans.filter(({ day, key }) => day === span.day && key === span.key),
    );
    const name = [who, span.name].filter(Boolean).join(', ');
    const words = [
      partsInWords(now, (at) => clockTimeInWords(clock, at, wording)),
      partsInWords(usual, (at) => timeInWords(steady.wallAt(at), wording)),
    ].map((text) => (name ? `${name}: ${text}` : text));
    return lengthOf(now) === lengthOf(usual) ? [] : [words];
  });
  return { changing, ordinary, altered };
}

/** At most one effect, which tells of the shifts or periods that the change makes longer or shorter. */
export function spanEffects({ id, dayPlans, ports, clock, findings }: ModelBlock, scene: Scene): Effect[] {
  if (!dayPlans || clock?.zone.name !== scene.clock.zone.name) return [];
  const { change } = scene;
  const reached = [...dayPlans]
    .map(([port, plan]) => compare(plan, ports.outputLabels?.get(port), scene))
    .filter(({ altered }) => altered.length > 0);
  const altered = reached.flatMap((each) => each.altered);
  if (altered.length === 0) return [];
  const rest = altered.length > MOST_TOLD ? `; and ${groupDigits(altered.length - MOST_TOLD)} more` : '';
  const runOf = (day: DayKind, side: number): Effect['changing'] => ({
    words:
      altered
        .slice(0, MOST_TOLD)
        .map((words) => words[side])
        .join('; ') + rest,
    bars: barsOf(
      reached.flatMap((each) => each[day]),
      change,
      day,
    ),
  });
  const found = findings?.({ from: change.at, to: justAfter(change.at) }, {}) ?? [];
  const isTrouble = found.some(({ severity, at }) => severity !== 'info' && at !== undefined);
  return [{ block: id, isTrouble, changing: runOf('changing', 0), ordinary: runOf('ordinary', 1), choices: [] }];
}
