import { lastAtOrBefore } from '../support/sorted';
import { DAY, type Micros, type Wall } from './units';

export interface ZoneState {
  /** East of UTC is positive. */
  offset: Micros;
  abbreviation: string;
}

export interface ZonePeriod {
  /** Unix microseconds. */
  start: number;
  state: ZoneState;
}

/** What a wall time means. Choosing among the readings is a separate step. */
export type Resolution =
  | { kind: 'one'; at: number }
  | { kind: 'gap'; earlier: number; later: number; transition: number }
  | { kind: 'overlap'; first: number; second: number; transition: number };

/** How the zone was written. */
export type ZoneForm = 'database' | 'posix' | 'library' | 'offset' | 'future';

const LONGEST_SUMMER = 366 * DAY;

/** A sorted table of periods, in Unix microseconds. Every way of writing a zone ends up as one of these. */
export class Zone {
  readonly name: string;
  readonly form: ZoneForm;
  /** Period `p` lasts from `starts[p]` to `starts[p + 1]`; the table begins and ends at infinity. */
  readonly starts: Float64Array;
  readonly states: readonly ZoneState[];
  readonly lowestOffset: Micros;
  readonly highestOffset: Micros;
  /** No clock change is larger, so a time further than this from every change has exactly one reading. */
  readonly spread: Micros;
  private knownAbbreviations: readonly string[] | undefined;

  /** `periods` are in order; of two with one start, the later counts. */
  constructor(name: string, form: ZoneForm, periods: Iterable<ZonePeriod>) {
    const starts: number[] = [];
    const states: ZoneState[] = [];
    for (const { start, state } of periods) {
      if (start === starts[starts.length - 1]) {
        starts.pop();
        states.pop();
      }
      const last = states[states.length - 1];
      if (last?.offset === state.offset && last.abbreviation === state.abbreviation) continue;
      starts.push(last ? start : -Infinity);
      states.push(state);
    }
    starts.push(Infinity);
    this.name = name;
    this.form = form;
    this.starts = new Float64Array(starts);
    this.states = states;
    const offsets = Array.from(new Set(states), (state) => state.offset);
    this.lowestOffset = Math.min(...offsets);
    this.highestOffset = Math.max(...offsets);
    this.spread = this.highestOffset - this.lowestOffset;
  }

  periodAt(unix: number): number {
    return Math.min(lastAtOrBefore(this.starts, unix), this.states.length - 1);
  }

  stateAt(unix: number): ZoneState {
    return this.states[this.periodAt(unix)];
  }

  /** The periods that touch `[from, to)`, the first cut to `from`. */
  *periods(from: number, to: number): Generator<ZonePeriod> {
    for (let period = this.periodAt(from); this.starts[period] < to; period++) {
      yield { start: Math.max(from, this.starts[period]), state: this.states[period] };
    }
  }

  /** The lowest and highest offset by which a wall time can land near `unix`. */
  offsetsNear(unix: number): [Micros, Micros] {
    let low = Infinity;
    let high = -Infinity;
    const reach = 2 * this.spread;
    for (let period = this.periodAt(unix - reach); this.starts[period] <= unix + reach; period++) {
      low = Math.min(low, this.states[period].offset);
      high = Math.max(high, this.states[period].offset);
    }
    return [low, high];
  }

  /** The offset without daylight saving: a period of under a year that is ahead of both its neighbours is summer time. */
  standardStateAt(unix: number): ZoneState {
    const period = this.periodAt(unix);
    const [before, state, after] = [this.states[period - 1], this.states[period], this.states[period + 1]];
    const isShort = this.starts[period + 1] - this.starts[period] < LONGEST_SUMMER;
    if (!isShort || before.offset >= state.offset || after.offset >= state.offset) return state;
    return before.offset >= after.offset ? before : after;
  }

  /** A period of under a year that is ahead of a neighbour and behind neither. So the last before a zone keeps it for good is one. */
  isSummerTime(period: number): boolean {
    if (this.starts[period + 1] - this.starts[period] >= LONGEST_SUMMER) return false;
    const [before, own, after] = this.states.slice(period - 1, period + 2).map(({ offset }) => offset);
    return own >= Math.max(before, after) && own > Math.min(before, after);
  }

  /** Whether the two clocks always show the same time, whatever their names. */
  keepsTimeWith(other: Zone): boolean {
    const agreesAt = (start: number): boolean => this.stateAt(start).offset === other.stateAt(start).offset;
    return this === other || (this.starts.every(agreesAt) && other.starts.every(agreesAt));
  }

  abbreviations(): readonly string[] {
    return (this.knownAbbreviations ??= [...new Set(this.states.map((state) => state.abbreviation))]);
  }

  resolve(wall: Wall): Resolution {
    const { starts, states } = this;
    let found: Resolution | undefined;
    let gap: Resolution | undefined;
    for (let period = this.periodAt(wall - this.highestOffset); starts[period] <= wall - this.lowestOffset; period++) {
      const at = wall - states[period].offset;
      const transition = starts[period];
      if (at >= starts[period + 1]) continue;
      if (at < transition) gap ??= { kind: 'gap', earlier: at, later: wall - states[period - 1].offset, transition };
      else if (found?.kind === 'one') found = { kind: 'overlap', first: found.at, second: at, transition };
      else found ??= { kind: 'one', at };
    }
    return (found ?? gap)!;
  }
}

/** The offsets and abbreviations that a zone has in the year from a Unix time on. */
export function statesOfYear(zone: Zone, from: number): ZoneState[] {
  return [...zone.periods(from, from + 366 * DAY)].map(({ state }) => state);
}
