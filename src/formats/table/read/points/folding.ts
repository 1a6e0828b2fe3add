// Points for a curve that repeats, which may begin at any time of its day or week.
import { CYCLE_LENGTHS, type Cycle } from '../../../../engine/time/cycle';
import { mod, SECOND } from '../../../../engine/time/units';
import { CYCLE_NOUNS } from '../../../../engine/words/cycle';
import { leftOut } from '../sheet/reading';
import { pointsOf, type Point, type PointReading } from './reading';

/** Keeps one turn from the earliest point on. What lies past the cycle's end goes to its start. */
export function folded(reading: PointReading, cycle: Cycle): PointReading {
  const period = CYCLE_LENGTHS[cycle] / SECOND;
  const points = pointsOf(reading);
  if (points.every(([time]) => time >= 0 && time <= period)) return reading;
  const [noun, first] = [CYCLE_NOUNS[cycle], points[0][0]];
  const seam = (Math.floor(first / period) + 1) * period;
  const isKept = ([time]: Point): boolean => time < first + period || time === seam;
  const kept = points.filter(isKept);
  const [beforeSeam, pastSeam] = [kept.findLast(([time]) => time <= seam), kept.find(([time]) => time > seam)];

  /** The line that crosses the seam is cut there, so that both ends of the cycle have its value. */
  function placed([time, value]: Point): Point[] {
    if (time === seam)
      return pastSeam
        ? [
            [period, value],
            [0, value],
          ]
        : [[period, value]];
    if (time !== beforeSeam?.[0] || !pastSeam) return [[mod(time, period), value]];
    const [nextTime, nextValue] = pastSeam;
    const cut = value + ((nextValue - value) * (seam - time)) / (nextTime - time);
    return [
      [mod(time, period), value],
      [period, cut],
      [0, cut],
    ];
  }

  const rows = reading.rows.map((row) =>
    row.results.every(isKept)
      ? { ...row, results: row.results.flatMap(placed) }
      : { ...row, ...leftOut(`It is a ${noun} or more after the first.`) },
  );
  const notes = [
    kept.length < points.length && `A ${cycle} curve holds one ${noun}, so only the first is taken.`,
    pastSeam !== undefined && `Times past the end of the ${noun} go to its start.`,
  ];
  return { ...reading, rows, notes: [...reading.notes, ...notes.filter((note) => note !== false)] };
}
