import type { KeyboardEvent } from 'react';
import { flushSync } from 'react-dom';
import { DAY, MINUTE, type Day, type Micros } from '../../../../engine/time/units';
import { askForScope, nudge } from '../../../parts/occurrence/moving';
import { isMovable } from '../../../parts/occurrence/pointed';
import { removePointed } from '../../../parts/occurrence/removing';
import { usePreferences } from '../../../state/stores';
import { supportedDay } from '../../../state/stores/dayInView';
import { announce, keyOf, toast } from '../../../ui';
import { dayBeside, openDay } from '../shown/page';
import type { Entry } from './entries';
import { factsOf } from './entryWords';
import {
  choose,
  dayId,
  entriesOfDay,
  entryAt,
  hideTip,
  pointedOf,
  pointUnder,
  usePointing,
  type Mark,
} from './pointing';
import type { Days } from './useDays';

const NUDGE = 15 * MINUTE;

function reach({ clock }: Days, entry: Entry): void {
  choose(entry);
  usePointing.setState({ tip: { ...pointUnder(entry.id), lines: factsOf(entry, clock, usePreferences.getState()) } });
}

/** A day of another week or month turns the page. */
function putMark({ page }: Days, mark: Mark): void {
  flushSync(() => {
    usePointing.setState({ mark });
    if (mark.day < page.first || mark.day >= page.end) openDay(mark.day);
  });
}

/** Keeps to the output, where the day has any of it. */
function goToDay(days: Days, day: Day, output?: string): void {
  const entries = entriesOfDay(days, day);
  const entry = entries.find(({ source }) => source.output === output) ?? entries.at(0);
  if (entry) return reach(days, entry);
  putMark(days, { day: supportedDay(day), output });
  pointUnder(dayId(day));
}

/** Down a day's entries, and in a month on to the week below. */
function stepDown(days: Days, mark: Mark, direction: number): void {
  const entries = entriesOfDay(days, mark.day);
  const next = entries[entries.indexOf(entryAt(days, mark)!) + direction];
  if (next) reach(days, next);
  else if (days.page.by === 'month') goToDay(days, mark.day + 7 * direction);
}

function stepEntry(days: Days, mark: Mark, direction: number): void {
  const all = days.days.flatMap(({ entries }) => entries);
  const [current, inTurn] = [entryAt(days, mark), direction > 0 ? all : all.toReversed()];
  const next = current
    ? inTurn[inTurn.indexOf(current) + 1]
    : inTurn.find(({ day }) => direction * (day - mark.day) >= 0);
  if (next) reach(days, next);
  else goToDay(days, direction > 0 ? days.page.end : days.page.first - 1);
}

function nudgeEntry(days: Days, entry: Entry | undefined, isEnd: boolean, distance: Micros): void {
  const pointed = entry && pointedOf(entry);
  if (!pointed || !isMovable(pointed)) return;
  const { item, lines } = nudge(pointed, isEnd ? 'end' : 'body', distance);
  if (!item) return toast(lines.join(' '));
  const day = days.clock.dayAt(item.from);
  putMark(days, { day, output: entry.source.output, from: item.from, isGhost: item.ghost !== undefined });
  usePointing.setState({
    tip: { ...pointUnder(document.activeElement?.getAttribute('aria-activedescendant') ?? ''), lines },
  });
  announce(lines.join('. '));
}

function actionFor({ shiftKey, altKey }: KeyboardEvent, key: string, days: Days, mark: Mark): (() => void) | undefined {
  const [entry, { by, first, end }] = [entryAt(days, mark), days.page];
  const [across, down] = [{ ArrowLeft: -1, ArrowRight: 1 }[key], { ArrowUp: -1, ArrowDown: 1 }[key]];
  if (altKey && (across || down)) return () => nudgeEntry(days, entry, shiftKey, across ? across * DAY : down! * NUDGE);
  if (across) return () => goToDay(days, mark.day + across, mark.output);
  if (down) return () => stepDown(days, mark, down);
  const remove = (): void => removePointed(entry && pointedOf(entry));
  function showMenu(): void {
    const menuAt = pointUnder(entry?.id ?? dayId(mark.day));
    usePointing.setState({ mark, menuAt: askForScope(menuAt) ? undefined : menuAt });
  }
  const actions: Record<string, () => void> = {
    PageUp: () => goToDay(days, dayBeside(mark.day, by, -1)),
    PageDown: () => goToDay(days, dayBeside(mark.day, by, 1)),
    Home: () => goToDay(days, first, mark.output),
    End: () => goToDay(days, end - 1, mark.output),
    n: () => stepEntry(days, mark, 1),
    p: () => stepEntry(days, mark, -1),
    Enter: showMenu,
    ContextMenu: showMenu,
    ...(shiftKey && { F10: showMenu }),
    Delete: remove,
    Backspace: remove,
    Escape: () => usePointing.setState({ mark: { day: mark.day } }),
  };
  return actions[key.length === 1 ? key.toLowerCase() : key];
}

/** The mark, brought onto the page that is open. */
export function markOn({ page }: Days, mark: Mark | undefined, openedDay: Day): Mark {
  return mark && mark.day >= page.first && mark.day < page.end ? mark : { day: openedDay };
}

export function onDaysKey(event: KeyboardEvent, days: Days, mark: Mark): void {
  const action = event.ctrlKey || event.metaKey ? undefined : actionFor(event, keyOf(event), days, mark);
  if (!action) return;
  event.preventDefault();
  hideTip();
  action();
}
