import { toDate, weekdayOf, type CivilDate } from './calendar';
import { formatOffset, formatWall } from './dateTimeText';
import type { TimeScale } from './timeScale';
import { DAY, dayOf, HOUR, MINUTE, SECOND, type Day, type Instant, type Micros, type Wall } from './units';
import type { Resolution, Zone, ZoneState } from './zone';

/** What a clock shows at an instant. */
export interface Reading extends CivilDate, ZoneState {
  hours: number;
  minutes: number;
  /** Fractional; 60 and up in a leap second. */
  seconds: number;
  /** 0 is Sunday. */
  weekday: number;
  wall: Wall;
  isLeapSecond: boolean;
}

export interface ClockChange {
  at: Instant;
  before: ZoneState;
  after: ZoneState;
  /** Positive for a gap, negative for an overlap. */
  shift: Micros;
  /** The clock jumps from the first of these readings to the second. */
  wallBefore: Wall;
  wallAfter: Wall;
}

/** A zone on a design's time scale: everything that goes between instants and wall times. */
export class Clock {
  readonly zone: Zone;
  readonly scale: TimeScale;

  constructor(zone: Zone, scale: TimeScale) {
    this.zone = zone;
    this.scale = scale;
  }

  stateAt(at: Instant): ZoneState {
    return this.zone.stateAt(this.scale.toUnix(at));
  }

  wallAt(at: Instant): Wall {
    const unix = this.scale.toUnix(at);
    return unix + this.zone.stateAt(unix).offset;
  }

  dayAt(at: Instant): Day {
    return dayOf(this.wallAt(at));
  }

  read(at: Instant): Reading {
    const wall = this.wallAt(at);
    const time = wall - dayOf(wall) * DAY;
    const isLeapSecond = this.scale.isLeapSecond(at);
    return {
      ...toDate(dayOf(wall)),
      ...this.stateAt(at),
      hours: Math.floor(time / HOUR),
      minutes: Math.floor(time / MINUTE) % 60,
      seconds: ((time % MINUTE) + (isLeapSecond ? SECOND : 0)) / SECOND,
      weekday: weekdayOf(dayOf(wall)),
      wall,
      isLeapSecond,
    };
  }

  resolve(wall: Wall): Resolution {
    const found = this.zone.resolve(wall);
    const { scale } = this;
    if (scale.leapSeconds.length === 0) return found;
    if (found.kind === 'one') return { kind: 'one', at: scale.fromUnix(found.at) };
    const transition = scale.fromUnix(found.transition);
    return found.kind === 'gap'
      ? { kind: 'gap', earlier: scale.fromUnix(found.earlier), later: scale.fromUnix(found.later), transition }
      : { kind: 'overlap', first: scale.fromUnix(found.first), second: scale.fromUnix(found.second), transition };
  }

  /** The first instant at which the clock shows `wall` or has jumped past it. */
  reaches(wall: Wall): Instant {
    const found = this.resolve(wall);
    return found.kind === 'one' ? found.at : found.kind === 'gap' ? found.transition : found.first;
  }

  startOfDay(day: Day): Instant {
    return this.reaches(day * DAY);
  }

  /** The instants around `at` in which the clock runs without a jump and shows times in `[fromWall, toWall)`. */
  stretchAround(at: Instant, fromWall: Wall, toWall: Wall): [Instant, Instant] {
    const { zone, scale } = this;
    const period = zone.periodAt(scale.toUnix(at));
    const { offset } = zone.states[period];
    return [
      scale.fromUnix(Math.max(zone.starts[period], fromWall - offset)),
      scale.fromUnix(Math.min(zone.starts[period + 1], toWall - offset)),
    ];
  }

  /** The changes of offset in `[from, to)`. */
  changes(from: Instant, to: Instant): ClockChange[] {
    const found: ClockChange[] = [];
    for (let period = this.zone.periodAt(this.scale.toUnix(from)); ; period++) {
      if (this.scale.fromUnix(this.zone.starts[period]) >= to) return found;
      const change = this.changeInto(period);
      if (change && change.at >= from) found.push(change);
    }
  }

  /** The first change strictly after `at`. */
  nextChange(at: Instant): ClockChange | undefined {
    for (let period = this.zone.periodAt(this.scale.toUnix(at)) + 1; period < this.zone.states.length; period++) {
      const change = this.changeInto(period);
      if (change) return change;
    }
    return undefined;
  }

  /** The last change strictly before `at`. */
  previousChange(at: Instant): ClockChange | undefined {
    for (let period = this.zone.periodAt(this.scale.toUnix(at)); period > 0; period--) {
      const change = this.changeInto(period);
      if (change && change.at < at) return change;
    }
    return undefined;
  }

  /** "2026-03-26T08:00:00+01:00". */
  iso(at: Instant): string {
    const wall = formatWall(this.wallAt(at), { withSeconds: true, isLeapSecond: this.scale.isLeapSecond(at) });
    return wall + formatOffset(this.stateAt(at).offset);
  }

  /** The shortest design text that names this instant: it has a suffix only in an overlap. */
  text(at: Instant): string {
    const wall = this.wallAt(at);
    const text = formatWall(wall, { isLeapSecond: this.scale.isLeapSecond(at) });
    const found = this.resolve(wall);
    if (found.kind !== 'overlap') return text;
    const { abbreviation, offset } = this.stateAt(at);
    const isTelling = this.stateAt(found.first).abbreviation !== this.stateAt(found.second).abbreviation;
    return isTelling && /^[A-Za-z]{2}/.test(abbreviation) ? `${text} ${abbreviation}` : text + formatOffset(offset);
  }

  private changeInto(period: number): ClockChange | undefined {
    const [before, after] = [this.zone.states[period - 1], this.zone.states[period]];
    if (!before || !after || before.offset === after.offset) return undefined;
    const unix = this.zone.starts[period];
    return {
      at: this.scale.fromUnix(unix),
      before,
      after,
      shift: after.offset - before.offset,
      wallBefore: unix + before.offset,
      wallAfter: unix + after.offset,
    };
  }
}
