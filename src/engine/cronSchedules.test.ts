import { describe, expect, test } from 'vitest';
import { designOf, version2 } from '../testing/designs';
import { findingMessage } from './design/finding';
import { fixedDayOf, moveWindow } from './edit/schedule/reshape';
import { asEvery, asRRule } from './edit/schedule/restate';
import { compileStrictly } from './model/compile';
import { findingsOf } from './model/findings';
import { withLowestVersion } from './model/version';
import { HOUR } from './time/units';
import { cronInWords } from './words/cron';
import { parseCron } from './repeat/cron/parse';
import { scheduleInWords } from './words/schedule';

const job = (cron, dialect?, rest = {}) => ({
  triggerDateTime: '2026-01-01',
  repetition: { cron, dialect },
  onTime: 60,
  ...rest,
});
const modelWith = (block, system?) => compileStrictly(version2([block], system));
const blockOf = (block, system?) => modelWith(block, system).blocks[0];

function firedOn(date, block, system?) {
  const { triggers, clock } = blockOf(block, system).schedule;
  const from = Date.parse(date) * 1000;
  return triggers.list(from - 2 * HOUR, from + 22 * HOUR).map((at) => clock.iso(at).slice(11));
}

function findings(block, system?) {
  const model = modelWith(block, system);
  return findingsOf(model, model.system.span, {});
}

describe('clock changes', () => {
  test('what the strategy leaves open goes as in the scheduler', () => {
    const block = job('30 2 * * *', 'kubernetes', { strategy: { gap: 'later' } });
    expect(firedOn('2026-03-29', block)).toEqual(['03:30:00+02:00']);
    expect(firedOn('2026-10-25', block)).toEqual(['02:30:00+02:00', '02:30:00+01:00']);
    expect(firedOn('2026-10-25', { ...block, strategy: 'time_from_day_start' })).toEqual(['02:30:00+02:00']);
  });

  test('cron makes no allowance for a change of more than three hours', () => {
    const block = job('30 2 * * *', 'cron', { triggerDateTime: '2011-01-01' });
    const samoa = { startDateTime: '2011-01-01', timezone: 'Pacific/Apia' };
    expect(firedOn('2011-12-30', block, samoa)).toEqual(['02:30:00+14:00']);
    expect(firedOn('2011-12-30', { ...block, strategy: { gap: 'transition' } }, samoa)).toHaveLength(2);
  });

  test("a zone at the end of systemd's expression is the schedule's", () => {
    expect(firedOn('2026-06-01', job('12:00 Asia/Tokyo', 'systemd'))).toEqual(['12:00:00+09:00']);
    expect(() => blockOf(job('12:00 Asia/Tokyo', 'systemd', { triggerTimezone: 'UTC' }))).toThrow('Keep one zone');
  });

  test('a window that is moved out of a gap ends at its off time that night', () => {
    const { triggers, endAfter, clock } = blockOf(
      job('15 2 * * *', 'cron', {
        triggerDateTime: '2026-01-01T12:00',
        onTime: undefined,
        offTime: '02:45',
        strategy: { gap: 'later' },
      }),
    ).schedule;
    const night = Date.parse('2026-03-29') * 1000;
    expect([triggers.next(night), endAfter(triggers.next(night))].map((at) => clock.text(at))).toEqual([
      '2026-03-29T03:15',
      '2026-03-29T03:45',
    ]);
  });
});

test('it takes version 2', () => {
  expect(() => compileStrictly(designOf([job('@daily')]))).toThrow('version 2 reads it');
  expect(withLowestVersion(version2([job('@daily')])).version).toBe(2);
});

describe('findings', () => {
  const messages = (...parts) => findings(...parts).map((finding) => `${finding.code}: ${findingMessage(finding)}`);

  test('a job at a safe time has none', () => expect(messages(job('0 9 * * 1-5'))).toEqual([]));

  test.each([
    ['0,30 2 * * *', 'gap: ', 'starts the job twice'],
    ['0,30 2,3 * * *', 'gap: ', 'starts the job 3 times'],
    ['0 12 * * FRI-MON', 'rule-varies: The range FRI-MON runs backward', 'never runs'],
    ['0 12 * * 5#2', 'rule-varies: Cron reads 5#2 as 5', 'Fridays at 12:00'],
    ['0 12 31 * *', 'month-end: February 2026 has no 31st', 'skipped'],
  ])('%s', (cron, start, words) => expect(messages(job(cron)).find((text) => text.startsWith(start))).toContain(words));

  test('fixes rewrite the expression', () => {
    const sets = (cron) =>
      findings(job(cron)).flatMap(({ fixes }) => fixes.flatMap(({ set }) => set.repetition?.cron ?? []));
    expect(sets('30 2 * * *')).toEqual(['30 3 * * *', '30 3 * * *']);
    expect(sets('0 12 * * FRI-MON')).toEqual(['0 12 * * 5-7,0,1']);
  });

  test.each([
    ['kubernetes', '0 12 * * *', 'Australia/Lord_Howe', 2],
    ['spring', '0 0 12 * * *', 'Australia/Lord_Howe', 2],
    ['kubernetes', '0 12 * * *', 'America/Santiago', 1],
    ['systemd', '12:00', 'America/Santiago', 1],
    ['cron', '0 12 * * *', 'America/Santiago', undefined],
    ['kubernetes', '0 12 * * *', 'Europe/Berlin', undefined],
    ['quartz', '0 0 8,20 4W * ?', 'UTC', 1],
    ['quartz', '0 0 8 4W * ?', 'UTC', undefined],
  ])('known bugs of %s (%s) in %s', (dialect, cron, timezone, count) => {
    const found = findings(job(cron, dialect), { timezone }).find(({ code }) => code === 'rule-varies');
    expect(found?.count).toBe(count);
  });
});

describe('sentences', () => {
  test.each([
    ['cron', '30 2 * * *', 'Daily at 02:30'],
    ['cron', '* * * * *', 'Every minute'],
    ['cron', '17 * * * *', 'Every hour at 17 minutes past'],
    ['cron', '*/15 9-17 * * 1-5', 'Mon–Fri every 15 minutes from 09:00 to 17:45'],
    ['cron', '*/7 * * * *', 'At minutes 0, 7, 14 … 56 of every hour'],
    ['cron', '* 9,17 * * *', 'Every minute of hours 9 and 17'],
    ['cron', '0 0,12 * * 6,0', 'Saturdays and Sundays at 00:00 and 12:00'],
    ['cron', '0 12 1,15 * 1', 'On the 1st and 15th and also on Mondays, at 12:00'],
    ['cron', '0 12 */2 * 1', 'On the 1st, 3rd, 5th … 31st of each month, if that is a Monday, at 12:00'],
    ['cron', '0 6 * 6-8 *', 'Daily in June to August at 06:00'],
    ['systemd', 'quarterly', 'On the 1st of January, April, July and October at 00:00'],
    ['systemd', 'Sun *-*~7/1 02:30', 'On the last Sunday of each month at 02:30'],
    ['quartz', '0 0 9 ? 3 6L 2027', 'On the last Friday of March in 2027 at 09:00'],
    [
      'spring',
      '*/10 * * 15W,LW * *',
      'On the last weekday and the weekday nearest the 15th of each month every 10 seconds',
    ],
  ])('%s: %s', (dialect, text, words) => expect(cronInWords(parseCron(text, dialect))).toBe(words));

  test.each([
    [job('30 2 * * *'), 'Daily at 02:30 for 1 min'],
    [job('@every 90m', 'kubernetes'), 'Every 1 h 30 min from 00:00 for 1 min'],
  ])('of a schedule', (block, words) => {
    const { schedule, settings } = blockOf(block);
    expect(scheduleInWords(schedule, settings.repetition)).toBe(words);
  });
});

describe('edits', () => {
  function moved(settings, hours) {
    const block = blockOf(settings);
    const trigger = block.schedule.triggers.next(Date.parse('2026-02-01') * 1000);
    return moveWindow(block, trigger, trigger + hours * HOUR);
  }

  test('dragging rewrites the time, and keeps the first day', () => {
    expect(moved(job('30 2 * * *', 'cron', { triggerDateTime: '2026-01-01T12:00' }), 12)).toEqual({
      repetition: { cron: '30 14 * * *', dialect: 'cron' },
      triggerDateTime: '2026-01-02T14:30',
    });
    expect(moved(job('@every 2h', 'kubernetes'), 1)).toEqual({ triggerDateTime: '2026-01-01T01:00' });
    expect(() => moved(job('0 9,17 * * *'), 1)).toThrow('several times');
  });

  test('an expression that names its days stops at midnight', () => {
    expect(fixedDayOf(blockOf(job('0 9 * * 1')), 0)).toBeDefined();
    expect(fixedDayOf(blockOf(job('0 9 * * *')), 0)).toBeUndefined();
  });

  test('other kinds start from the expression', () => {
    const repetition = { cron: '0 9,17 * * 1,5', dialect: 'cron' };
    expect(asRRule(repetition, 0, [])).toEqual({ rrule: 'FREQ=WEEKLY;BYDAY=MO,FR;BYHOUR=9,17;BYMINUTE=0;BYSECOND=0' });
    expect(asEvery({ ...repetition, cron: '*/15 * * * *' })).toEqual({ every: [{ unit: 'minute', count: 15 }] });
  });
});
