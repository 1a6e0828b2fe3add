// Places in a typed line, and the questions that are asked about them.
import { InputError } from '../../engine/support/errors';

export interface Place {
  start: number;
  end: number;
}

/** Text to put in a place. */
export type Edit = Place & { text: string };

const CONTEXT = 30;

/** Asks which of some spellings is meant. Each suggestion is the whole line. */
export function ask(line: string, question: string, ...readings: Edit[]): never {
  const lines = readings.map(({ start, end, text }) => line.slice(0, start) + text + line.slice(end));
  const from = Math.max(0, Math.min(...readings.map(({ start }) => start)) - CONTEXT);
  const tail = Math.max(0, line.length - Math.max(...readings.map(({ end }) => end)) - CONTEXT);
  const shown = lines.map((each) => {
    const part = each
      .slice(from, each.length - tail)
      .trim()
      .replace(/\s*\n\s*/g, '; ');
    return `“${from > 0 ? '…' : ''}${part}${tail > 0 ? '…' : ''}”`;
  });
  throw new InputError(`${question} Write ${shown.join(' or ')}.`, lines);
}
