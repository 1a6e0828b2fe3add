// When the sun passes a height. suncalc says where it stands; its own times miss nights in which it only just sets.
import { getPosition } from 'suncalc';
import { DAY, MILLISECOND, SECOND } from './units';

export interface Coordinates {
  /** In degrees. North and east are positive. */
  latitude: number;
  longitude: number;
}

/** The height of the sun's centre, in degrees. */
export const SUN_LEVELS = { sun: -0.833, civil: -6, nautical: -12, astronomical: -18 };

export type SunLevel = keyof typeof SUN_LEVELS;

/** The sun's way from its lowest to its highest, or back. It passes a height once at most. */
export interface HalfDay {
  startsUp: boolean;
  /** Unix microseconds, in whole seconds. */
  crossing: number | undefined;
}

interface Sighting {
  /** Unix seconds. */
  time: number;
  /** Degrees above the level. */
  height: number;
}

/** Below the horizon suncalc adds a fixed refraction, and it leaves out the parallax. */
const REPORTED_EXCESS = 0.4839 + 0.0024;
const GREATEST_DECLINATION = 23.5;
const HALF_DAY = DAY / SECOND / 2;
/** Between mean and true noon the height changes by less than this. */
const NEAR_LEVEL = 0.5;
const HOUR_SECONDS = 3600;
const MOST_SECANTS = 10;

/** Whether the sun is sure to pass the level twice on every day of the year. */
export function crossesDaily({ latitude }: Coordinates, level: SunLevel): boolean {
  return Math.abs(latitude) + GREATEST_DECLINATION - SUN_LEVELS[level] < 90;
}

/** The half day that holds a Unix time, or one beside it. The even ones are mornings. */
export function halfDayNear({ longitude }: Coordinates, unix: number): number {
  return Math.floor(unix / SECOND / HALF_DAY + longitude / 180);
}

export function halfDayAt({ latitude, longitude }: Coordinates, level: SunLevel, index: number): HalfDay {
  function sight(time: number): Sighting {
    // oxlint-disable-next-line no-restricted-globals -- suncalc takes a Date, and reads only its milliseconds.
    const { altitude } = getPosition(new Date((time * SECOND) / MILLISECOND), latitude, longitude);
    return { time, height: altitude - REPORTED_EXCESS - SUN_LEVELS[level] };
  }

  /** Mean midnight or noon will do, unless the true turn may lie on the other side of the level. */
  function turn(half: number): Sighting {
    const mean = sight(Math.round((half - longitude / 180) * HALF_DAY));
    if (Math.abs(mean.height) > NEAR_LEVEL) return mean;
    const [before, after] = [sight(mean.time - HOUR_SECONDS).height, sight(mean.time + HOUR_SECONDS).height];
    const hoursToVertex = (before - after) / (2 * (before + after - 2 * mean.height)) || 0;
    // At a pole the sun has no daily turn, and the half days must still stay in order.
    return sight(mean.time + Math.round(Math.max(-5, Math.min(5, hoursToVertex)) * HOUR_SECONDS));
  }

  let [early, late] = [turn(index), turn(index + 1)];
  const startsUp = early.height > 0;
  if (startsUp === late.height > 0) return { startsUp, crossing: undefined };
  for (let [older, newer] = [early, late], round = 0; late.time - early.time > 1; round++) {
    const secant = newer.time - (newer.height * (newer.time - older.time)) / (newer.height - older.height);
    const isUsable = round < MOST_SECANTS && secant >= early.time && secant <= late.time;
    const guess = Math.round(isUsable ? secant : (early.time + late.time) / 2);
    [older, newer] = [newer, sight(Math.max(early.time + 1, Math.min(late.time - 1, guess)))];
    if (newer.height > 0 === startsUp) early = newer;
    else late = newer;
  }
  return { startsUp, crossing: late.time * SECOND };
}
