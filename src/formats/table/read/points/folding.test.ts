import { expect, test } from 'vitest';
import { readSystem } from '../../../../engine/design/system';
import { readPointFile } from './index';
import { pointsOf } from './reading';

const { clock } = readSystem({ startDateTime: '2026-01-01', timezone: 'Europe/Berlin' });

test.each([
  ['daily', '00:00\t1\n12:00\t5\n24:00\t2', '0=1 12=5 24=2'],
  ['daily', '00:00\t1\n18:00\t5\n00:00\t2', '0=1 18=5 24=2'],
  ['daily', '06:00\t1\n22:00\t8\n02:00\t4', '0=6 2=4 6=1 22=8 24=6', 'go to its start'],
  ['daily', '18:00\t1\n00:00\t8\n06:00\t4', '0=8 6=4 18=1 24=8', 'go to its start'],
  ['daily', '2026-03-29 01:00\t1\n2026-03-29 03:00\t2\n2026-03-29 04:00\t3', '1=1 3=2 4=3', 'wall clock'],
  ['daily', '2026-07-01T06:00Z\t1\n2026-07-01T10:00Z\t2', '8=1 12=2', 'wall clock'],
  ['daily', 'Hour\tkW\n0\t1\n12\t2\n24\t3\n36\t4', '0=1 12=2 24=3', 'only the first'],
  ['weekly', '2026-01-07 08:00\t1\n2026-01-09 08:00\t2', '56=1 104=2', 'Mon 5 Jan'],
  ['weekly', 'When\tkW\nMon 08:00\t1\nTue 08:00\t2\nSun 24:00\t3', '8=1 32=2 168=3'],
  ['weekly', 'Sun 12:00\t2\nMon 12:00\t4\nSat 12:00\t1', '0=3 12=4 132=1 156=2 168=3', 'go to its start'],
  ['weekly', 'Tag;Zeit;kW\nMontag;08:00;1\nMontag;16:00;2\nDienstag;08:00;3\nDienstag;16:00;4', '8=1 16=2 32=3 40=4'],
  ['weekly', 'Day, Time, kW\nMonday, 08:00, 1\nTuesday, 08:00, 3', '8=1 32=3'],
  ['weekly', 'Day,Hour,kW\nMon,0,1\nMon,12,2\nTue,0,3\nTue,12,4', '0=1 12=2 24=3 36=4'],
])('for a %s curve, %j has the hours and values %s', async (cycle, text, points, note = '') => {
  const reading = await readPointFile(text, clock, {}, cycle);
  expect(
    pointsOf(reading)
      .map(([time, value]) => `${time / 3600}=${value}`)
      .join(' '),
  ).toBe(points);
  expect(reading.notes.join(' ')).toContain(note);
  expect([...reading.questions, ...reading.rows.filter(({ status }) => status === 'fault')]).toEqual([]);
});

test('a first row with a weekday and no number is a fault, not a heading', async () => {
  const { rows } = await readPointFile('Day,Time,kW\nMon,08:00,n/a\nTue,08:00,1\nWed,08:00,2', clock, {}, 'weekly');
  expect(rows.map(({ status }) => status)).toEqual(['heading', 'fault', 'read', 'read']);
});
