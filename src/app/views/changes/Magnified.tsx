import type { CSSProperties, ReactElement } from 'react';
import type { Bar } from '../../../engine/queries/changes/effect';
import { placeOf, reachOf, sidesOf } from '../../../engine/queries/changes/magnifier';
import type { Transition } from '../../../engine/queries/changes/transitions';
import type { ClockChange } from '../../../engine/time/clock';
import { HOUR, mod, type Instant, type Micros } from '../../../engine/time/units';
import { timeInWords } from '../../../engine/words/time';
import { useWording } from '../../state/stores/useWording';
import { percent } from '../../ui/percent';
import { classes } from '../../ui';
import styles from './magnified.module.css';
import changeCardStyles from './changeCard.module.css';

function between(from: number, to: number): CSSProperties {
  return { left: percent(from), width: percent(to - from) };
}

export function Track({ bars, isOrdinary }: { bars: readonly Bar[]; isOrdinary?: boolean }): ReactElement {
  return (
    <span className={styles.track} data-ordinary={isOrdinary || undefined} aria-hidden>
      {bars.map(({ from, to, isDense }) => (
        <span key={from} data-dense={isDense} style={between(from, to)} />
      ))}
    </span>
  );
}

/** Marks the missing stretch, or both passes of the doubled one. */
export function Stretch({ change }: { change: ClockChange }): ReactElement {
  const [from, to] = [Math.min(0, change.shift), Math.abs(change.shift)].map((distance) => placeOf(change, distance));
  return <span className={styles.stretch} data-kind={change.shift > 0 ? 'gap' : 'overlap'} style={between(from, to)} />;
}

interface Tick {
  place: number;
  /** What the scale's clock shows there. */
  time: Micros;
  isMissing?: boolean;
  /** Tells apart the two passes of a doubled time. */
  abbreviation?: string;
}

/** The whole hours of a clock that shows `offsetAt` ahead of UTC. */
function ticksOf({ clock, change }: Transition, offsetAt: (at: Instant) => Micros): Tick[] {
  const step = reachOf(change) > 4 * HOUR ? 6 * HOUR : HOUR;
  return sidesOf(change, 'changing').flatMap(({ from, to, place }) => {
    const first = clock.scale.toUnix(from) + offsetAt(from);
    const ticks: Tick[] = [];
    for (let past = mod(-first, step); from + past < to; past += step)
      ticks.push({ place: place(from + past), time: first + past });
    return ticks;
  });
}

function wallTicks(transition: Transition): Tick[] {
  const { clock, change } = transition;
  const ticks = ticksOf(transition, (at) => clock.stateAt(at).offset);
  if (change.shift < 0) {
    return ticks.map((tick) => {
      const { abbreviation } = tick.place < placeOf(change, 0) ? change.before : change.after;
      return tick.time >= change.wallAfter && tick.time < change.wallBefore ? { ...tick, abbreviation } : tick;
    });
  }
  return [...ticks, { place: placeOf(change, 0), time: change.wallBefore, isMissing: true }];
}

/** The wall clock above the tracks, or UTC below them. */
export function Scale({ transition, kind }: { transition: Transition; kind: 'wall' | 'utc' }): ReactElement {
  const wording = useWording();
  const ticks = kind === 'wall' ? wallTicks(transition) : ticksOf(transition, () => 0);
  return (
    <div className={classes(changeCardStyles.row, styles.scale)} data-kind={kind} aria-hidden>
      <span>{kind === 'wall' ? 'Wall clock' : 'UTC'}</span>
      <span className={styles.ticks}>
        {ticks
          .filter(({ place }) => place > 0.02 && place < 0.98)
          .map(({ place, time, isMissing, abbreviation }) => (
            <span key={place} data-missing={isMissing} style={{ left: percent(place) }}>
              <span data-form="full">{timeInWords(time, wording).replace(':00 ', ' ')}</span>
              <span data-form="short">
                {timeInWords(time, wording)
                  .replace(/:00|M$| /g, '')
                  .toLowerCase()}
              </span>
              {abbreviation && <span data-form="zone"> {abbreviation}</span>}
            </span>
          ))}
      </span>
    </div>
  );
}
