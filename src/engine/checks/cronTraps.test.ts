import { describe, expect, test } from 'vitest';
import { version2 } from '../../testing/designs';
import { compileStrictly } from '../model/compile';
import { findingsOf } from '../model/findings';
import { changeEffects } from '../queries/changes/changeEffects';
import { cronLines } from '../queries/changes/cronLines';
import { ghostsOf } from '../queries/lane/ghosts';
import { countEvents } from '../signals/events';

const modelOf = (cron, dialect, triggerTimezone?, version = 3) =>
  compileStrictly({
    ...version2([{ triggerDateTime: '2026-01-01', triggerTimezone, repetition: { cron, dialect }, onTime: 0 }]),
    version,
  });
const warningsOf = (...job) => findingsOf(modelOf(...job)).filter(({ severity }) => severity === 'warning');
const OCTOBER = Date.parse('2026-10-25T01:00Z') * 1000;

describe('under CRON_TZ=UTC on a Berlin host', () => {
  test('findings, the lane, Clock changes and Copy as agree on the lost run', () => {
    const model = modelOf('30 1 * * *', 'cronie', 'UTC');
    const { span } = model.system;
    expect(warningsOf('30 1 * * *', 'cronie', 'UTC')).toMatchObject([
      { code: 'overlap', at: OCTOBER + 1800e6, title: 'The run at 01:30 UTC is lost on Sun 25 Oct 2026' },
    ]);
    expect(ghostsOf(model.blocks[0], span, 9)).toMatchObject([{ fired: [], outlines: [{ from: OCTOBER + 1800e6 }] }]);
    expect(changeEffects(model, { zone: 'Europe/Berlin', at: OCTOBER })).toMatchObject([
      {
        isTrouble: true,
        changing: { words: expect.stringMatching(/^Does not run/), bars: [] },
        ordinary: { words: '01:30 UTC' },
      },
    ]);
    const lines = cronLines(model, { block: 's', from: span.from }).lines;
    expect(lines[0]).toMatchObject({ dialect: 'cron', setting: 'a host in UTC' });
    expect(lines.find(({ dialect }) => dialect === 'cronie')).toMatchObject({ setting: 'CRON_TZ=UTC', nights: [] });
    expect(lines.find(({ dialect }) => dialect === 'kubernetes').nights).toEqual([
      'Sun 25 Oct 2026: runs at 01:30 UTC.',
    ]);
  });

  test.each(['30 0 * * *', '0 2 * * *', '*/30 1 * * *'])('%s loses nothing', (cron) =>
    expect(warningsOf(cron, 'cronie', 'UTC')).toEqual([]),
  );

  test('a dense job is counted without the lost hour', () => {
    const { triggers } = modelOf('0-59 0-23 * * *', 'cronie', 'UTC').blocks[0];
    expect(countEvents(triggers, OCTOBER - 50 * 864e8, OCTOBER + 50 * 864e8)).toBe(100 * 1440 - 60);
  });

  test('a design of version 2 keeps the run, and cannot name cronie', () => {
    expect(modelOf('30 1 * * *', 'cron', 'UTC', 2).blocks[0].triggers.next(OCTOBER)).toBe(OCTOBER + 1800e6);
    expect(() => modelOf('30 1 * * *', 'cronie', 'UTC', 2)).toThrow('version 3 reads it');
  });
});

test('a random range is judged by all that it may pick', () => {
  expect(warningsOf('30 1~4 * * *', 'cronie').map(({ title }) => title)).toEqual([
    '02:30 may be picked, and does not exist on Sun 29 Mar 2026',
    '02:30 may be picked, and happens twice on Sun 25 Oct 2026',
  ]);
  expect(warningsOf('~ 4~6 * * *', 'cronie')).toEqual([]);
});

test('GitHub Actions leaves a doubled time open, and EventBridge skips a missing one', () => {
  const details = (...job) => warningsOf(...job).map(({ detail }) => detail);
  expect(details('30 2 * * *', 'github')).toEqual([
    expect.stringContaining('03:00'),
    expect.stringContaining('not documented'),
  ]);
  expect(details('cron(30 2 * * ? *)', 'aws')).toEqual([
    expect.stringContaining('skipped'),
    expect.stringContaining('the first'),
  ]);
});

test.each([
  ['cron', '0 9 1-7 * 1', 'either its date or its weekday'],
  ['cron', '*/7 * * * *', 'each hour, so the gap there is 4 minutes'],
  ['cron', '*/90 * * * *', 'the gap there is 60 minutes'],
  ['cron', '0 0-23/5 * * *', 'the gap there is 4 hours'],
  ['cron', '0 9 */2 * *', 'each month'],
  ['github', '*/7 * * * *', 'may drop a run'],
  ['systemd', '*:0/45', 'the gap there is 15 minutes'],
  ['quartz', '0/40 * * * * ?', 'the gap there is 20 seconds'],
  ['aws', 'cron(0 9 1 */5 ? *)', 'the gap there is 2 months'],
  ['cron', '5-59/15 */6 * */3 *', undefined],
  ['cron', '0 9-17/3 * * 1-5', undefined],
  ['cron', '*/60 */24 * * *', undefined],
  ['cron', '*/7 9 * * *', undefined],
  ['spring', '0 0 9 1-7 * 1', undefined],
  ['cron', '@weekly', undefined],
])('cron-trap for %s: %s', (dialect, cron, words) => {
  const traps = findingsOf(modelOf(cron, dialect)).filter(({ code }) => code === 'cron-trap');
  expect(traps.map(({ severity, title, detail }) => `${severity} ${title} ${detail}`)).toEqual(
    words ? [expect.stringMatching(`^info .*${words}`)] : [],
  );
});
