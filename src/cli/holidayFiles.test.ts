import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readSystem } from '../engine/design/system';
import { DesignError } from '../engine/support/errors';
import { formatDate } from '../engine/time/dateTimeText';
import { byKind } from '../formats/table/read/holidays/spans';
import { workbook } from '../testing/workbook';
import { choicesIn, readWithAdvice, refuseUnread, refuseUnusedChoices } from './holidayFiles';

const FILES = 'test/fixtures/files';
const system = readSystem({ startDateTime: '2026-01-01', timezone: 'Europe/Berlin' });
const samples = readFileSync(`${FILES}/tables.jsonl`, 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line))
  .filter(({ holidays }) => holidays);

/** The days that a file gives with these arguments, or else the refusal. */
async function run(bytes, args) {
  const options = {};
  for (let index = 0; index < args.length; index += 2) (options[args[index].slice(2)] ??= []).push(args[index + 1]);
  try {
    const choices = choicesIn(options);
    const reading = await readWithAdvice(bytes, system, choices);
    refuseUnusedChoices(choices, [reading]);
    refuseUnread(reading);
    return byKind(reading.rows.flatMap(({ results }) => results));
  } catch (error) {
    if (!(error instanceof DesignError)) throw error;
    return { refusal: error.problems[0].message };
  }
}

/** Follows each way that a refusal suggests to its end, and counts the ends. */
async function waysThrough(bytes, args = []) {
  const { refusal, holidays, extraWorkdays } = await run(bytes, args);
  if (!refusal) return (expect([...holidays, ...extraWorkdays], args.join(' ')).not.toEqual([]), 1);
  const ways = refusal.match(/(--[a-z-]+ ('([^']|'\\'')*'(?!\\)|[^' ]+?)(?=[ ,]|\.$) ?)+/g) ?? [];
  expect(ways, `${args.join(' ')}: ${refusal}`).not.toEqual([]);
  let count = 0;
  for (const way of ways) {
    const words = way
      .match(/'([^']|'\\'')*'(?!\\)|\S+/g)
      .map((word) => word.replace(/^'|'$/g, '').replaceAll("'\\''", "'"));
    count += await waysThrough(bytes, [...args, ...words]);
  }
  return count;
}

test.each(samples)('$holidays $args', async ({ holidays: file, args = [], asks, gives, names, workdays }) => {
  const bytes = readFileSync(`${FILES}/${file}`);
  const { refusal, holidays, extraWorkdays } = await run(bytes, args);
  expect(refusal).toEqual(asks && expect.stringContaining(asks[0]));
  if (asks) return expect(await waysThrough(bytes)).toBeGreaterThan(0);
  const inWords = ({ first, last }) => [...new Set([first, last])].map(formatDate).join('..');
  expect(holidays.map(inWords)).toEqual(gives);
  if (names) expect(holidays.map(({ name }) => name)).toEqual(names);
  if (workdays) expect(extraWorkdays.map(inWords)).toEqual(workdays);
});

const event = (day, more) => `BEGIN:VEVENT\nDTSTART:202601${day}\n${more}\nEND:VEVENT\n`;

test.each([
  ['a flag in a calendar', event('01', 'LOCATION:yes') + event('06', 'LOCATION:no'), 3],
  ['values with quotes and signs', `date,name,a=b\n2026-01-01,A,"l'est, = 1"\n2026-01-06,B,\n2026-01-07,C,`, 4],
  [
    'prose',
    event('01', '') + event('02', '') + event('06', `DESCRIPTION:${'kept by some, '.repeat(2)}${'x'.repeat(70)}`),
    3,
  ],
  ['a region whose days are all worked', 'date,name,state\n2026-01-01,A,north\n2026-01-06,Working day,south', 2],
  ['a region, then a kind', 'date,state,type,name\n2026-01-01,,Public,A\n2026-01-06,north,Observance,B', 7],
  ['a column of dates with a hole', 'Date,Observed\n2026-07-04,2026-07-06\n2026-12-25,', 3],
  ['a weekend named after another date', '2026-05-15,Most\n2026-05-23,Náhrada za 15.5.', 2],
  ['a length that is no number of days', 'Date,Days\n2026-01-01,1\n2026-12-24,0.5', 1],
  ['a sheet of notes', workbook({ Notes: [['Ask us']], Days: [[{ days: 46_023 }, 'A']] }), 1],
])('each option that is suggested for %s leads to days', async (_, content, ways) => {
  expect(await waysThrough(Buffer.from(content))).toBe(ways);
});
