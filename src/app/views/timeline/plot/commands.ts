import type { DateTime } from 'luxon';
import type { Clock, ClockChange } from '../../../../engine/time/clock';
import { clamp, holds, lengthOf, middleOf, panned, rangeAround, zoomed } from '../../../../engine/time/range';
import { ALL_TIME, DAY, type Instant, type Micros, type Range } from '../../../../engine/time/units';
import { changeInWords, dayInWords, dayOfChange } from '../../../../engine/words/time';
import { wallDateTime, wallOf } from '../../../../formats/text/wallDateTime';
import { getModel } from '../../../state/results';
import { setCursor, setRange, usePreferences, useView } from '../../../state/stores';
import { announce } from '../../../ui';

export const ZOOM_STEP = 2;
const PAN_STEP = 0.2;

export const getRange = (): Range => useView.getState().range;

/** What zooming keeps in sight: the cursor if it shows, or else the middle. */
export function pointOfInterest(): Instant {
  const { range, cursor } = useView.getState();
  return cursor !== undefined && holds(range, cursor) ? cursor : middleOf(range);
}

export function zoomBy(factor: number, at = pointOfInterest()): void {
  setRange(zoomed(getRange(), factor, at));
}

export function panStep(direction: number): void {
  setRange(panned(getRange(), direction * PAN_STEP * lengthOf(getRange())));
}

export function showLength(length: Micros, at = pointOfInterest()): void {
  setRange(rangeAround(at, length));
}

export function showWhole(range: Range): void {
  setRange(rangeAround(range.from, lengthOf(range), 0));
}

export const PERIODS = [
  { value: 'day', label: 'Day', days: 1 },
  { value: 'week', label: 'Week', days: 7 },
  { value: 'month', label: 'Month', days: 29.5 },
  { value: 'year', label: 'Year', days: 365 },
] as const;
type Period = (typeof PERIODS)[number]['value'];

/** The period that a range is about as long as. */
export function periodOf(range: Range): Period | undefined {
  return PERIODS.find(({ days }) => Math.abs(lengthOf(range) / (days * DAY) - 1) < 0.06)?.value;
}

function showPeriodFrom(first: DateTime, unit: Period, clock: Clock): void {
  showWhole({ from: clock.reaches(wallOf(first)), to: clock.reaches(wallOf(first.plus({ [unit]: 1 }))) });
}

/** The calendar day, week, month or year that holds an instant. */
export function showCalendarPeriod(unit: Period, clock: Clock, at: Instant): void {
  showPeriodFrom(wallDateTime(clock.wallAt(at)).startOf(unit), unit, clock);
}

/**
 * The period that is being looked at. A week is seven days around it, as most changes are on Sundays.
 * A year is the span, if that is about as long and in sight.
 */
export function showPeriod(unit: Period, clock: Clock): void {
  const at = pointOfInterest();
  const [{ span }, range] = [getModel().system, getRange()];
  if (unit === 'year' && periodOf(span) === 'year' && span.from < range.to && range.from < span.to) showWhole(span);
  else if (unit === 'week')
    showPeriodFrom(wallDateTime(clock.wallAt(at)).startOf('day').minus({ days: 3 }), unit, clock);
  else showCalendarPeriod(unit, clock, at);
}

/** Pans, if that is needed to see an instant. */
export function reveal(at: Instant): void {
  if (!holds(getRange(), at)) showLength(lengthOf(getRange()), at);
}

export function putCursor(at: Instant): void {
  const possible = clamp(at, ALL_TIME.from, ALL_TIME.to);
  setCursor(possible);
  reveal(possible);
}

/** The nearest change of any of the clocks, after (1) or before (-1) the middle of a range. */
export function changeBeside(clocks: readonly Clock[], range: Range, direction: number): ClockChange | undefined {
  // A change that is in the middle to within a pixel has been reached already.
  const start = middleOf(range) + (direction * lengthOf(range)) / 2000;
  return clocks
    .flatMap((clock) => (direction > 0 ? clock.nextChange(start) : clock.previousChange(start)) ?? [])
    .sort((a, b) => direction * (a.at - b.at))
    .at(0);
}

export function goToChange(clocks: readonly Clock[], direction: number): void {
  const change = changeBeside(clocks, getRange(), direction);
  if (!change) return;
  const length = lengthOf(getRange());
  showLength(length > 15 * DAY ? 5 * DAY : length, change.at);
  announce(`${dayInWords(dayOfChange(change))}: ${changeInWords(change, usePreferences.getState())}`);
}
