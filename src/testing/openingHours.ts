// Compares a line of hours with the opening_hours library, over 2027 in Germany.
import OpeningHours from 'opening_hours';
import { openDesign } from '../engine';
import { InputError } from '../engine/support/errors';
import { hoursBlock } from '../formats/hours/readHours';
import { designOf } from './designs';

// The library works in the host's zone.
process.env.TZ = 'UTC';
const [FROM, TO] = [Date.UTC(2027, 0, 1), Date.UTC(2028, 0, 1)];
const PLACE = { lat: 52.5, lon: 13.4, address: { country_code: 'de', state: 'Berlin' } };

function theirs(line, from = FROM) {
  const windows = [];
  for (const [start, end] of new OpeningHours(line, PLACE).getOpenIntervals(new Date(from), new Date(TO))) {
    const [t0, t1] = [start, end].map((date) => (date.getTime() - FROM) / 1000);
    if (windows.at(-1)?.t1 === t0) windows.at(-1).t1 = t1;
    else windows.push({ t0, t1 });
  }
  return windows;
}

const dateAt = (seconds) => new Date(FROM + seconds * 1000).toISOString().slice(0, 10);
const holidays = theirs('PH', Date.UTC(2026, 11, 1)).map(({ t0, t1 }) => ({ date: dateAt(t0), until: dateAt(t1 - 1) }));

export function compared(line) {
  let block;
  try {
    block = hoursBlock(line);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { outcome: error.suggestions.length > 0 ? 'asked' : 'refused', why: error.message };
  }
  const design = { ...designOf([block], { startDateTime: '2027-01-01', timezone: 'UTC', holidays }), version: 3 };
  const [own, other] = [openDesign(design).windows('s'), theirs(line)];
  const at = [...own, undefined].findIndex((window, index) => JSON.stringify(window) !== JSON.stringify(other[index]));
  if (at < 0) return { outcome: 'equal' };
  return { outcome: 'different', why: `on ${dateAt(Math.min(own[at]?.t0 ?? Infinity, other[at]?.t0 ?? Infinity))}` };
}
