import { outputInWords } from '../../../../engine/words/value';
import { textWidth } from '../plot/textWidth';

const SHORT = new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 5 });

/** The ticks' labels: "5M" and "250K" if in full one would be wider than `room`, and if all are then still exact. */
export function axisLabels(ticks: readonly number[], port: string, room: number): string[] {
  const full = ticks.map((tick) => outputInWords(tick, port));
  const isRound = (tick: number): boolean =>
    tick === 0 || (Math.abs(tick) >= 1 && Math.abs(tick) < 1e15 && Number(tick.toPrecision(5)) === tick);
  return full.some((label) => textWidth(label) > room) && ticks.every(isRound) ? ticks.map(SHORT.format) : full;
}
