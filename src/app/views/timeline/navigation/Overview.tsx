import { memo, useState, type KeyboardEvent, type PointerEvent, type ReactElement } from 'react';
import type { System } from '../../../../engine/design/system';
import { toDay } from '../../../../engine/time/calendar';
import type { Clock } from '../../../../engine/time/clock';
import { clamp, holds, lengthOf, middleOf, panned } from '../../../../engine/time/range';
import { ALL_TIME, DAY, type Instant, type Range } from '../../../../engine/time/units';
import { dayInWords } from '../../../../engine/words/time';
import { useSystem } from '../../../state/results';
import { setRange, useView } from '../../../state/stores';
import { changesIn } from '../axis/marks';
import { LABEL_INSET, wallClockTicks } from '../axis/ticks';
import { panStep, showLength, showWhole } from '../plot/commands';
import { trackDrag } from '../../../ui/drag';
import { boxPath, scaleOf } from '../plot/scale';
import { OverviewFailures } from './OverviewFailures';
import styles from './overview.module.css';
import axisStyles from '../axis/axis.module.css';

const HEIGHT = 22;
const NARROWEST_THUMB = 8;

/** What the strip spans: the year, decade or century around the view, or else all time. */
function contextOf({ clock }: System, view: Range): Range & { name: string } {
  const { year } = clock.read(middleOf(view));
  const years = [1, 10, 100].find((count) => lengthOf(view) < (count * 365 * DAY) / 2);
  if (!years) return { ...ALL_TIME, name: '1970–4000' };
  const first = year - (year % years);
  const [from, to] = [first, first + years].map((each) => clock.startOfDay(toDay(each, 1, 1)));
  return { from, to, name: years === 1 ? String(first) : `${first}–${first + years - 1}` };
}

interface TrackProps extends Range {
  system: System;
  clocks: readonly Clock[];
  width: number;
}

const Track = memo(function Track({ system, clocks, width, from, to }: TrackProps): ReactElement {
  const scale = scaleOf({ from, to }, width);
  const { steps } = wallClockTicks(system.clock, scale, {});
  const xOf = (at: Instant): number => clamp(scale.x(at), 0, width);
  const [start, stop] = [xOf(system.span.from), xOf(system.span.to)];
  const changes = changesIn(clocks, scale).map(({ at }) => boxPath(scale.x(at) - 1, HEIGHT - 6, 2, 6));
  return (
    <svg width={width} height={HEIGHT} aria-hidden>
      <path className={styles.span} d={boxPath(start, 0, stop - start, HEIGHT)} />
      <path className={styles.changes} d={changes.join('')} />
      {steps.map(({ at, label }) => (
        <text key={at} className={axisStyles.step} x={scale.x(at) + LABEL_INSET} y={14}>
          {label}
        </text>
      ))}
      <OverviewFailures from={from} to={to} width={width} />
    </svg>
  );
});

function onKeyDown(event: KeyboardEvent): void {
  const steps = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1, PageDown: -5, PageUp: 5 }[event.key];
  if (!steps) return;
  event.preventDefault();
  panStep(steps);
}

/** Shows where the view is in a longer time. Its thumb is dragged to pan, and by its ends to zoom. */
export const Overview = memo(function Overview({
  clocks,
  width,
}: {
  clocks: readonly Clock[];
  width: number;
}): ReactElement {
  const [system, range] = [useSystem(), useView((view) => view.range)];
  // Under the hand, the strip must not move on to another year.
  const [held, setHeld] = useState<ReturnType<typeof contextOf>>();
  const context = held ?? contextOf(system, range);
  const scale = scaleOf(context, width);
  const [from, to] = [range.from, range.to].map((at) => clamp(scale.x(at), 0, width));
  const thumbWidth = Math.max(NARROWEST_THUMB, to - from);

  function drag(press: PointerEvent<HTMLElement>): void {
    if (press.button !== 0) return;
    const { left } = press.currentTarget.getBoundingClientRect();
    const under = (clientX: number): Instant => scale.from + clamp(clientX - left, 0, width) / scale.zoom;
    const { part } = (press.target as HTMLElement).dataset;
    if (!part && !holds(range, under(press.clientX))) showLength(lengthOf(range), under(press.clientX));
    const start = useView.getState().range;
    const release = (): void => setHeld(undefined);
    const least = NARROWEST_THUMB / scale.zoom;
    trackDrag(press, {
      onStart: () => setHeld(context),
      onMove({ clientX }) {
        if (part === 'from') showWhole({ from: Math.min(under(clientX), start.to - least), to: start.to });
        else if (part === 'to') showWhole({ from: start.from, to: Math.max(under(clientX), start.from + least) });
        else setRange(panned(start, under(clientX) - under(press.clientX)));
      },
      onEnd: release,
      onCancel: release,
    });
  }

  const dayAt = (at: Instant): string => dayInWords(system.clock.dayAt(at));
  return (
    <div className={styles.overview}>
      <span className={styles.name}>{context.name}</span>
      <div className={styles.track} onPointerDown={drag}>
        <Track system={system} clocks={clocks} width={width} from={context.from} to={context.to} />
        <div
          className={styles.thumb}
          data-part="thumb"
          style={{ translate: (from + to - thumbWidth) / 2, width: thumbWidth }}
          role="slider"
          tabIndex={0}
          aria-label="Range in view"
          aria-valuenow={Math.round((50 * (from + to)) / width)}
          aria-valuetext={`${dayAt(range.from)} to ${dayAt(range.to - 8)}`}
          onKeyDown={onKeyDown}
        >
          {thumbWidth > 2 * NARROWEST_THUMB && ['from', 'to'].map((part) => <span key={part} data-part={part} />)}
        </div>
      </div>
    </div>
  );
});
