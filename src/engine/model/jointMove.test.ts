import { expect, test } from 'vitest';
import { version3 } from '../../testing/designs';
import { recommendedFix } from '../design/finding';
import { failsStrict } from '../design/strict';
import { withFix } from '../edit/accept';
import { cronLines } from '../queries/changes/cronLines';
import { compileStrictly } from './compile';
import { findingsOf } from './findings';
import { jobMoves, withJointMove } from './jointMove';
import { meetings } from './meetings';

const job = (cron, dialect = 'cron', keys = {}) => ({
  triggerDateTime: '2026-01-01T01:00',
  onTime: 60,
  repetition: { cron, dialect },
  ...keys,
});
const modelOf = (jobs, timezone = 'Europe/Berlin') =>
  compileStrictly(
    version3(
      jobs.map((one, i) => ({ id: 'abcdef'[i], ...(typeof one === 'string' ? job(one) : one) })),
      { timezone, startDateTime: '2026-01-01T01:00' },
    ),
  );
const warnings = (model) => findingsOf(model).filter(({ severity }) => severity !== 'info');

function mended(model) {
  const [finding] = warnings(model);
  const fix = recommendedFix(withJointMove(finding, jobMoves(model, findingsOf(model))));
  const after = compileStrictly(withFix(model.design, finding, fix));
  return { label: fix.label, after, lines: after.design.blocks.map(({ repetition }) => repetition.cron) };
}

test.each([
  [
    'Europe/Berlin',
    ['15 2 * * *', '30 2 * * *', '45 2 * * 0', '0 9 * * *'],
    ['15 3 * * *', '30 3 * * *', '45 3 * * 0', '0 9 * * *'],
  ],
  ['America/New_York', ['30 1 * * *', '30 2 * * *'], ['30 3 * * *', '30 4 * * *']],
  ['America/Santiago', ['30 23 * * 6'], ['30 22 * * 6']],
  ['America/Santiago', ['30 23 * * *', '@daily'], ['30 1 * * *', '0 2 * * *']],
  ['Australia/Lord_Howe', ['45 1 * * *', '15 2 * * *'], ['45 2 * * *', '15 3 * * *']],
  ['Europe/Berlin', ['*/20 02,14 * * *', '0 */2 * * *'], ['*/20 03,15 * * *', '0 1-23/2 * * *']],
  ['Europe/Berlin', [job('Sun 02:30:15', 'systemd'), job('0 0 2 * * ?', 'quartz')], ['Sun 03:30:15', '0 0 3 * * ?']],
  [
    'Europe/Berlin',
    [job('cron(30 2 * * ? *)', 'aws'), job('0 2 * * *', 'github')],
    ['cron(30 3 * * ? *)', '0 3 * * *'],
  ],
  ['Atlantic/Azores', [job('weekly', 'systemd'), job('daily', 'systemd')], ['weekly', '01:00']],
])('in %s, %j are mended by one fix', (zone, jobs, lines) => {
  const result = mended(modelOf(jobs, zone));
  expect(result.lines).toEqual(lines);
  expect(warnings(result.after)).toEqual([]);
});

test('a moved job tells whom it now meets, and whom it has passed', () => {
  const before = modelOf(['15 2 * * *', '30 2 * * *', '30 3 * * *', '20 3 * * 0', '*/15 * * * *', '30 3 1 1 *']);
  const { after, label } = mended(before);
  expect(label).toBe('Move both jobs 1 h later');
  expect(meetings(before, after, ['a', 'b'])).toEqual([
    { block: 'b', words: '"b" now runs at the same time as "c" and "f", and after "d".' },
  ]);
});

test.each([
  ['cron', ['Move to 03:30 for good']],
  ['kubernetes', ['Move to 03:30 for good', 'Run at 01:30 UTC all year']],
])('%s is offered only what its file can hold', (dialect, labels) => {
  const found = warnings(modelOf([job('30 2 * * *', dialect)]));
  expect(found.map(({ fixes }) => fixes.map(({ label }) => label))).toEqual([labels, labels]);
});

test('a job of every hour has no safe hour, but may have a safe zone', () => {
  const model = modelOf([job('hourly', 'systemd')]);
  expect(jobMoves(model, findingsOf(model))).toEqual([]);
  expect(mended(model).label).toBe('Run it in UTC');
  expect(warnings(mended(model).after)).toEqual([]);
});

test.each([
  { strategy: { gap: 'later' } },
  { autocorrect: false },
  { exceptDates: ['2026-05-01'] },
  { exceptTriggers: ['2026-05-01T02:30'] },
  { extraTriggers: ['2026-05-01T12:00'] },
  { roll: 'next' },
  { endDateTime: '2026-11-01' },
])('%j is a warning while Copy as shows a difference', (keys) => {
  const verdicts = (model) => {
    const { nights, otherDays } = cronLines(model, { block: 'a', from: model.system.span.from }).lines[0];
    return [warnings(model).some(({ code }) => code === 'scheduler-ignores'), nights.length > 0 || !!otherDays];
  };
  const model = modelOf([job('30 2 * * *', 'cron', { accept: ['gap', 'overlap'], ...keys })]);
  expect(verdicts(model)).toEqual([true, true]);
  const finding = warnings(model).find(({ code }) => code === 'scheduler-ignores');
  expect(verdicts(compileStrictly(withFix(model.design, finding, finding.fixes[0])))).toEqual([false, false]);
});

test('the scheduler’s own strategy is no warning, and an older design passes --strict', () => {
  expect(warnings(modelOf([job('0 9 * * *', 'kubernetes', { strategy: { gap: 'skip' } })]))).toEqual([]);
  expect([2, 3].map((version) => failsStrict('scheduler-ignores', version))).toEqual([false, true]);
});

test('Debian’s cron has no zone but its host’s', () => {
  const [{ title }] = warnings(modelOf([job('0 9 * * *', 'cron', { triggerTimezone: 'UTC' })]));
  expect(title).toBe('Cron will not follow a zone other than its host’s, Europe/Berlin');
});
