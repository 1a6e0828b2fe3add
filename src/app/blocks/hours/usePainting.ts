import { useState, type DOMAttributes, type KeyboardEvent, type PointerEvent } from 'react';
import { barAt, type Bar } from '../../../engine/edit/hours/bars';
import { dragged, STEP, withoutDay, withPeriod, withTimes, type Grip } from '../../../engine/edit/hours/painting';
import { PERIOD_DAYS, WEEKDAYS } from '../../../engine/edit/hours/periods';
import type { Times } from '../../../engine/edit/stored/keys';
import { DAY, HOUR, type Micros } from '../../../engine/time/units';
import { timeInWords } from '../../../engine/words/time';
import { useStroke } from '../../parts/settings/useStroke';
import { useWording } from '../../state/stores/useWording';
import { dayName, describeIn, type Week } from './useWeek';

interface Spot {
  row: number;
  time: Micros;
}

/** Some rows, over a stretch of the day. */
export interface Area extends Times {
  first: number;
  last: number;
}

export interface Painting {
  /** What the keys have marked, while they are in use. */
  marked?: Area;
  /** What is under the keys' cursor or the drag, in words. */
  status?: string;
  handlers: DOMAttributes<HTMLElement>;
}

/** Pixels that a click may slip by. */
const SLIP = 4;
const ARROWS: Record<string, [rows: number, time: Micros]> = {
  ArrowLeft: [0, -STEP],
  ArrowRight: [0, STEP],
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  PageUp: [0, -4 * HOUR],
  PageDown: [0, 4 * HOUR],
  Home: [0, -DAY],
  End: [0, DAY],
};

function areaBetween(a: Spot, b: Spot): Area {
  const from = Math.min(a.time, b.time, DAY - STEP);
  const to = Math.max(a.time, b.time, from + STEP);
  return { first: Math.min(a.row, b.row), last: Math.max(a.row, b.row), from, to };
}

/** The pointer and the keys on the week grid, or on a special day's one row. */
export function usePainting(week: Week, rows: readonly Bar[][]): Painting {
  const wording = useWording();
  const startStroke = useStroke();
  const [cursor, setCursor] = useState<Spot>({ row: 0, time: 8 * HOUR });
  const [anchor, setAnchor] = useState<Spot>();
  const [dragStatus, setDragStatus] = useState<string>();
  const [usesKeys, setUsesKeys] = useState(false);
  const { isOneDay } = week;
  const marked = areaBetween(anchor ?? cursor, cursor);
  const underCursor = barAt(rows[cursor.row], cursor.time, STEP);

  const within = ({ row, time }: Spot, latest: Micros): Spot => ({
    row: Math.min(rows.length - 1, Math.max(0, row)),
    time: Math.min(latest, Math.max(0, Math.round(time / STEP) * STEP)),
  });
  // A special day's periods have no days, which is how the whole week is stored.
  const daysOf = ({ first, last }: Area): typeof PERIOD_DAYS =>
    isOneDay ? WEEKDAYS : PERIOD_DAYS.slice(first, last + 1);
  const inWords = (days: typeof PERIOD_DAYS, times: Times): string =>
    describeIn(week, { days, ...times, value: 1 }, wording);

  /** A new period is like the chosen one. */
  function paint(area: Area): void {
    const like = week.chosen && week.periods[week.chosen.index];
    const days = daysOf(area);
    week.apply(
      withPeriod(week.stored, {
        value: (isOneDay ? week.sharedValue : undefined) ?? 1,
        ...like,
        days,
        from: area.from,
        to: area.to,
      }),
      days[0],
    );
  }

  function onPointerDown(down: PointerEvent<HTMLElement>): void {
    if (down.button !== 0 || !down.isPrimary) return;
    const box = down.currentTarget.getBoundingClientRect();
    const spotOf = ({ clientX, clientY }: { clientX: number; clientY: number }): Spot => ({
      row: Math.floor(((clientY - box.top) / box.height) * rows.length),
      time: ((clientX - box.left) / box.width) * DAY,
    });
    const start = within(spotOf(down), DAY);
    const target = down.target as HTMLElement;
    const [row, place] = target.closest<HTMLElement>('[data-bar]')?.dataset.bar?.split(' ').map(Number) ?? [];
    const bar = down.altKey ? undefined : rows[row]?.[place];
    const grip = (target.dataset.grip ?? 'both') as Grip;
    let hasMoved = false;
    setUsesKeys(false);
    setAnchor(undefined);
    setCursor(within(start, DAY - STEP));
    startStroke(down, {
      move(event) {
        hasMoved ||= Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) > SLIP;
        if (!hasMoved) return;
        if (!bar) {
          const area = areaBetween(start, within(spotOf(event), DAY));
          setDragStatus(inWords(daysOf(area), area));
          return paint(area);
        }
        const by = spotOf(event).time - spotOf(down).time;
        const times = dragged(bar.period, grip, by, bar.period.to > DAY ? Infinity : DAY);
        setDragStatus(inWords(event.shiftKey ? bar.period.days : [bar.day], times));
        week.apply(withTimes(week.stored, bar.index, times, event.shiftKey || isOneDay ? undefined : bar.day), bar.day);
      },
      end(isCancelled) {
        setDragStatus(undefined);
        if (isCancelled) week.choose(week.chosen);
        else if (!hasMoved) week.choose(bar && { index: bar.index, day: bar.day });
      },
    });
  }

  /** The cursor goes along, so that the next key finds the same period. */
  function nudge({ index, period, day, isAfterMidnight }: Bar, grip: Grip, by: Micros): void {
    const times = dragged(period, grip, by);
    week.apply(withTimes(week.stored, index, times, isOneDay ? undefined : day), day);
    const row = isAfterMidnight ? (cursor.row + 6) % 7 : cursor.row;
    const time = isAfterMidnight ? DAY : cursor.time + times.from - period.from;
    setCursor(within({ row, time: Math.min(time, times.to - STEP) }, DAY - STEP));
  }

  function remove({ index, day }: Bar): void {
    week.apply(isOneDay ? { periods: week.stored.toSpliced(index, 1) } : withoutDay(week.stored, day, index));
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey) return;
    const { key, altKey, shiftKey } = event;
    const arrow = ARROWS[key];
    if (arrow && altKey) {
      if (underCursor && arrow[1] !== 0) nudge(underCursor, shiftKey ? 'to' : 'both', arrow[1]);
    } else if (arrow) {
      setCursor(within({ row: cursor.row + arrow[0], time: cursor.time + arrow[1] }, shiftKey ? DAY : DAY - STEP));
    } else if (key === 'Enter' || key === ' ') {
      if (!anchor && underCursor) week.choose({ index: underCursor.index, day: underCursor.day });
      else paint(marked);
      setCursor({ row: cursor.row, time: marked.to - STEP });
    } else if (key === 'Delete' || key === 'Backspace') {
      if (underCursor) remove(underCursor);
    } else if (key === 'Escape' && (anchor || week.chosen)) {
      if (!anchor) week.choose(undefined);
    } else return;
    event.preventDefault();
    setUsesKeys(true);
    setAnchor(arrow && shiftKey && !altKey ? (anchor ?? cursor) : undefined);
  }

  const place = `${isOneDay ? '' : `${dayName(PERIOD_DAYS[cursor.row])} `}${timeInWords(cursor.time, wording)}`;
  const keyStatus = anchor
    ? `Enter paints ${inWords(daysOf(marked), marked)}`
    : `${place} · ${underCursor ? describeIn(week, underCursor.period, wording) : 'Shift and arrows mark a period'}`;
  return {
    marked: usesKeys ? marked : undefined,
    status: dragStatus ?? (usesKeys ? keyStatus : undefined),
    handlers: {
      onPointerDown,
      onKeyDown,
      onFocus: ({ target }) => setUsesKeys(target.matches(':focus-visible')),
      onBlur: () => setUsesKeys(false),
    },
  };
}
