import { lastAtOrBefore } from '../support/sorted';
import { toDay } from './calendar';
import { DAY, SECOND, type Instant } from './units';

const JUNE_LEAPS = [1972, 1981, 1982, 1983, 1985, 1992, 1993, 1994, 1997, 2012, 2015];
const DECEMBER_LEAPS = [1972, 1973, 1974, 1975, 1976, 1977, 1978, 1979, 1987, 1989, 1990, 1995, 1998, 2005, 2008, 2016];

/** Converts between Unix microseconds and instants, which differ only where leap seconds are counted. */
export class TimeScale {
  /** The instants at which a 23:59:60 UTC begins. */
  readonly leapSeconds: readonly Instant[];
  private readonly midnights: readonly number[];

  constructor(midnightsAfterLeaps: readonly number[]) {
    this.midnights = midnightsAfterLeaps;
    this.leapSeconds = midnightsAfterLeaps.map((midnight, earlier) => midnight + earlier * SECOND);
  }

  fromUnix(unix: number): Instant {
    return this.midnights.length === 0 ? unix : unix + (lastAtOrBefore(this.midnights, unix) + 1) * SECOND;
  }

  /** A leap second reads as second 59 once more. */
  toUnix(at: Instant): number {
    return this.midnights.length === 0 ? at : at - (lastAtOrBefore(this.leapSeconds, at) + 1) * SECOND;
  }

  isLeapSecond(at: Instant): boolean {
    const index = lastAtOrBefore(this.leapSeconds, at);
    return index >= 0 && at < this.leapSeconds[index] + SECOND;
  }

  /** The next instant after `at` at which a leap second begins or ends. */
  nextLeapEdge(at: Instant): Instant {
    const index = lastAtOrBefore(this.leapSeconds, at);
    return this.isLeapSecond(at) ? this.leapSeconds[index] + SECOND : (this.leapSeconds[index + 1] ?? Infinity);
  }
}

export const UNIX_SCALE = new TimeScale([]);

export const LEAP_SCALE = new TimeScale(
  [...JUNE_LEAPS.map((year) => toDay(year, 7, 1)), ...DECEMBER_LEAPS.map((year) => toDay(year + 1, 1, 1))]
    .sort((a, b) => a - b)
    .map((day) => day * DAY),
);
