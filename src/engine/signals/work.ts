// Meters long work in steps. The figures are in support/budgets.ts.

class OverBudget {}

const OVER_BUDGET = new OverBudget();
/** Unlike the first, no inner budget catches this. */
const HOPELESS = new OverBudget();
const FEWEST_STEPS_TO_JUDGE = 30_000;
const MARGIN_OF_DOUBT = 2;
const STEPS_PER_REPORT = 10_000;

let stepsLeft = Infinity;
let stepsSinceReport = 0;
let report: ((fraction: number | undefined) => void) | undefined;
/** How far each of the nested long loops has come, outermost first. */
const loops: { done: number; share: number }[] = [];

export function spend(steps: number): void {
  stepsLeft -= steps;
  if (stepsLeft < 0) throw OVER_BUDGET;
  stepsSinceReport += steps;
  if (!report || stepsSinceReport < STEPS_PER_REPORT) return;
  stepsSinceReport = 0;
  report(loops.length > 0 ? loops.reduceRight((inner, { done, share }) => done + share * inner, 0) : undefined);
}

/** The task's result, or undefined if it needs more steps than this. */
export function withinBudget<T>(steps: number, task: () => T): T | undefined {
  const outer = stepsLeft;
  const granted = Math.min(steps, outer);
  stepsLeft = granted;
  try {
    return task();
  } catch (error) {
    if (error !== OVER_BUDGET || outer <= steps) throw error;
    return undefined;
  } finally {
    stepsLeft = outer - (granted === Infinity ? 0 : granted - stepsLeft);
  }
}

function watched<T>(watcher: NonNullable<typeof report>, task: () => T): T {
  report = watcher;
  stepsSinceReport = 0;
  try {
    return task();
  } finally {
    report = undefined;
  }
}

export function withProgress<T>(onProgress: (fraction: number) => void, task: () => T): T {
  let furthest = 0;
  return watched((fraction = 0) => onProgress((furthest = Math.max(furthest, fraction))), task);
}

/** As `withinBudget`, but gives up as soon as the progress so far shows that the steps will not be enough. */
export function ifQuick<T>(steps: number, task: () => T): T | undefined {
  let spent = 0;
  function judge(fraction = 1): void {
    spent += STEPS_PER_REPORT;
    if (spent >= FEWEST_STEPS_TO_JUDGE && spent > steps * fraction * MARGIN_OF_DOUBT) throw HOPELESS;
  }
  try {
    return watched(judge, () => withinBudget(steps, task));
  } catch (error) {
    if (error !== HOPELESS) throw error;
    return undefined;
  }
}

/** Runs a loop whose passes count as equal shares of the progress. */
export function inShares(count: number, pass: (index: number) => void): void {
  const loop = { done: 0, share: 1 / count };
  loops.push(loop);
  try {
    for (let index = 0; index < count; index++) {
      loop.done = index / count;
      pass(index);
    }
  } finally {
    loops.pop();
  }
}
