// What each scheduler would really do with a file.
import { describe, expect, test } from 'vitest';
import { compileStrictly } from '../../engine/model/compile';
import { findingsOf } from '../../engine/model/findings';
import { cronLines } from '../../engine/queries/changes/cronLines';
import { kindOf } from '../fileKinds';
import { NeedsOption } from '../reading/reading';
import { readCrontab } from './crontab';
import { readKubernetes } from './kubernetes';
import { readSystemdTimer } from './systemd';
import { testsTheDate } from './testsTheDate';
import { readWorkflow } from './workflow';
import { writeBack } from './writeBack';

const NO_ZONE = { start: '2026-01-01', thisYear: 2026 };
const BERLIN = { ...NO_ZONE, timezone: 'Europe/Berlin' };

const said = ({ notes }) => notes.map(({ line, message }) => `${line}: ${message}`).join('\n');
const micros = (text) => Date.parse(text) * 1000;
const runsOn = ({ design }, date) =>
  compileStrictly(design)
    .blocks.flatMap(({ triggers }) => triggers.list(micros(date), micros(date) + 864e8))
    .map((at) => new Date(at / 1000).toISOString().slice(11, 16));

describe('crontab', () => {
  test('a zone in the wrong letter case means UTC to cronie', () => {
    const reading = readCrontab('CRON_TZ=europe/berlin\n0 9 * * * a\n', BERLIN);
    expect(runsOn(reading, '2026-07-01')).toEqual(['09:00']);
    expect(said(reading)).toMatch(/1: .*UTC\. Write Europe\/Berlin\./);
  });

  test('CRON_TZ counts even if it is the host’s zone', () => {
    expect(runsOn(readCrontab('30 2 * * * a\n', BERLIN), '2026-03-29')).toEqual(['01:00']);
    expect(runsOn(readCrontab('CRON_TZ=Europe/Berlin\n30 2 * * * a\n', BERLIN), '2026-03-29')).toEqual([]);
  });

  test('a random range is cronie’s, and is said to be random', () => {
    const text = '~ 4~5 * * * a\n';
    const reading = readCrontab(text, BERLIN);
    expect([kindOf(text), reading.design.blocks[0].repetition.dialect]).toEqual(['crontab', 'cronie']);
    expect(said(reading)).toContain('For 4~5, cronie picks a random value');
  });

  test('a missing last newline is a note for a file, and not for a paste', () => {
    const notes = (text, fileName) => said(readCrontab(text, { ...BERLIN, fileName }));
    expect(notes('0 9 * * * a', 'crontab')).toMatch(/^1: .*newline/);
    expect([notes('0 9 * * * a\n', 'crontab'), notes('0 9 * * * a', undefined)]).toEqual(['', '']);
  });

  test.each([
    ['test $(date +\\%u) -eq 1 && backup', true],
    ['root [ "$(/bin/date +\\%d -d tomorrow)" = 01 ] && bill', true],
    ['if [ -x /x ] && [ `date +\\%d` -le 7 ]; then /x; fi', true],
    ['expr `date +\\%W` \\% 2 > /dev/null || run', true],
    ['(( $(date +\\%V) \\% 2 )) && run', true],
    ['date +\\%a | grep -q Mon && run', true],
    ['report --since=$(date +\\%F)', false],
    ['test -x /x && /x > log-$(date +\\%F)', false],
    ['echo "[ $(date) ] started"', false],
    ['/opt/test.sh $(date)', false],
  ])('%s tests the date: %s', (command, wanted) => expect(testsTheDate(command)).toBe(wanted));
});

describe('timer', () => {
  const read = (value, options = BERLIN) => readSystemdTimer(`[Timer]\nOnCalendar=${value}\n`, options);
  const winterAndSummer = (reading) => ['2026-01-15', '2026-07-15'].map((date) => runsOn(reading, date).join());

  test.each([
    ['09:00 CET', 'Europe/Berlin', ['08:00', '']],
    ['09:00 CEST', 'Europe/Berlin', ['', '07:00']],
    ['09:00 GMT', 'Europe/London', ['09:00', '']],
    ['09:00 CET', 'America/New_York', ['08:00', '07:00']],
    ['09:00 JST', 'Asia/Tokyo', ['00:00', '00:00']],
    ['09:00 utc', 'Europe/Berlin', ['09:00', '09:00']],
  ])('%s on a host in %s', (value, timezone, wanted) =>
    expect(winterAndSummer(read(value, { ...NO_ZONE, timezone }))).toEqual(wanted),
  );

  test('the note, the finding and Copy as agree on an abbreviation', () => {
    const reading = read('*:* CET');
    const model = compileStrictly(reading.design);
    const { id, triggers } = model.blocks[0];
    expect(said(reading)).toContain('in winter');
    expect(findingsOf(model).map(({ title }) => title)).toContain('It runs only while the clock shows CET');
    expect(triggers.next(micros('2026-07-01'))).toBe(micros('2026-10-25T02:00Z'));
    expect(triggers.previous(micros('2026-07-01'))).toBe(micros('2026-03-29T00:59Z'));
    const daily = compileStrictly(read('09:00 CET').design);
    const { lines } = cronLines(daily, { block: id, from: daily.system.span.from });
    expect(lines.filter(({ otherDays }) => !otherDays).map(({ line }) => line)).toEqual(['09:00 CET']);
  });

  test('an abbreviation is written back with a new time, and goes when it is taken off', () => {
    const text = '[Timer]\nOnCalendar=09:00 CEST\n';
    const { design } = readSystemdTimer(text, BERLIN);
    const written = (repetition) => {
      const model = compileStrictly({ ...design, blocks: [{ ...design.blocks[0], repetition }] });
      return new TextDecoder().decode(
        writeBack({ kind: 'systemd', bytes: new TextEncoder().encode(text) }, model).bytes,
      );
    };
    expect(written({ cron: '10:00', dialect: 'systemd', abbreviation: 'CEST' })).toBe(text.replace('09', '10'));
    expect(written({ cron: '09:00', dialect: 'systemd' })).toBe(text.replace(' CEST', ''));
  });

  test('without the host’s zone, an abbreviation is asked about', () => {
    expect(() => read('09:00 CEST', NO_ZONE)).toThrow(NeedsOption);
    expect(read('09:00 CET', NO_ZONE).zoneDoubt).toContain('CET on line 2');
  });

  test('a zone in the wrong letter case is refused', () =>
    expect(() => read('09:00 europe/berlin')).toThrow(/line 2: .*letter case\. Write Europe\/Berlin/));

  test('%i comes from the name, and X- keys are passed over', () => {
    const text = '[Unit]\nDescription=Backup (%i)\n[Timer]\nOnCalendar=%i\nX-Owner=ops\n';
    const { design, notes, faultyLines } = readSystemdTimer(text, { ...BERLIN, fileName: 'backup@weekly.timer' });
    expect(design.blocks).toMatchObject([{ name: 'Backup (weekly)', repetition: { cron: 'weekly' } }]);
    expect([notes, faultyLines]).toEqual([[], []]);
    expect(() => readSystemdTimer(text, { ...BERLIN, fileName: 'backup@.timer' })).toThrow('backup@daily.timer');
  });
});

test('a CronJob’s name may have 52 characters', () => {
  const faults = (length) =>
    readKubernetes(`kind: CronJob\nmetadata:\n  name: ${'a'.repeat(length)}\nspec: {schedule: "@daily"}`, BERLIN)
      .faultyLines;
  expect([faults(52), faults(53)]).toEqual([[], [3]]);
});

describe('workflow', () => {
  const workflow = (...items) =>
    `name: Nightly\non:\n  schedule:\n${items.map((item) => `    - ${item}\n`).join('')}jobs: {}\n`;

  test('it runs in UTC, and says where that is on the user’s clock', () => {
    const reading = readWorkflow(workflow("cron: '30 22 * * *'"), BERLIN);
    expect(runsOn(reading, '2026-07-01')).toEqual(['22:30']);
    expect(said(reading)).toContain(
      '4: In Europe/Berlin, 22:30 UTC is 23:30 in winter and 00:30 the day after in summer.',
    );
    expect(said(reading)).toContain('read from its docs');
  });

  test('it is told from a manifest by its content', () => {
    const text = workflow("cron: '0 6 * * *'");
    expect([kindOf(text), kindOf(text, 'a.yml'), kindOf('kind: CronJob', 'a.yml')]).toEqual([
      'workflow',
      'workflow',
      'kubernetes',
    ]);
  });

  test.each([
    ['cron: */5 * * * *', 'in quotes'],
    ["cron: '@daily'", 'no macros'],
    ["cron: '*/2 * * * *'", 'at least 5 minutes'],
    ["{cron: '0 6 * * *', timeZone: UTC}", '"timeZone" is no key'],
    ["{cron: '0 6 * * *', timezone: Mars}", 'not a known time zone'],
    ["'0 6 * * *'", 'needs "cron:"'],
  ])('%s is refused', (item, cause) =>
    expect(() => readWorkflow(workflow(item), NO_ZONE)).toThrow(new RegExp(`^line 4: .*${cause}`)),
  );
});
