import { sortedSet } from '../support/sorted';
import { DAY } from '../time/units';
import type { DayPlan, WallSpan } from './dayPlan';

const MOST_REMEMBERED = 2000;

function paint(yesterday: readonly WallSpan[], today: readonly WallSpan[]): WallSpan[] {
  const carried = yesterday.map((span) => ({ ...span, from: span.from - DAY, to: span.to - DAY, isCarriedOver: true }));
  const layers = [...carried, ...today].sort((a, b) => Number(b.key) - Number(a.key));
  const edges = sortedSet([0, DAY, ...layers.flatMap(({ from, to }) => [from, to])]).filter(
    (edge) => edge >= 0 && edge <= DAY,
  );
  const painted: WallSpan[] = [];
  let before: WallSpan | undefined;
  edges.slice(1).forEach((to, index) => {
    const top = layers.find((span) => span.from < to && span.to >= to);
    if (top && top === before) painted[painted.length - 1].to = to;
    else if (top) painted.push({ ...top, from: edges[index], to });
    before = top;
  });
  return painted;
}

/** What shows of spans whose keys are numbers, where a higher one covers a lower. All are cut at midnight. */
export function topmostSpans(plan: DayPlan): DayPlan {
  const known = new Map<string, WallSpan[]>();
  return {
    ...plan,
    mostPerDay: plan.mostPerDay + 1,
    regularUntil: (day) => plan.regularUntil(day - 1),
    spansOn(day) {
      const [yesterday, today] = [plan.spansOn(day - 1).filter(({ to }) => to > DAY), plan.spansOn(day)];
      const kindOfDay = `${yesterday.map(({ key }) => key)} ${today.map(({ key }) => key)}`;
      if (known.size > MOST_REMEMBERED) known.clear();
      if (!known.has(kindOfDay)) known.set(kindOfDay, paint(yesterday, today));
      return known.get(kindOfDay)!;
    },
  };
}
