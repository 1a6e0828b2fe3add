import { describe, expect, test } from 'vitest';
import { designOf, version2 } from '../../testing/designs';
import { openDesign } from '../index';
import { compile } from '../model/compile';
import { findingsOf } from '../model/findings';
import { changeEffects } from '../queries/changes/changeEffects';
import { nextTriggers } from '../queries/triggers';
import { accept, findingsLike, fixLike, reopen, withFix } from './accept';
import { updateBlock, updateSystem } from './edits';
import { reopenChanged } from './reopenChanged';

const BACKUP = { triggerDateTime: '2026-01-01T02:30', onTime: 60 };
const NIGHT = { triggerDateTime: '2026-01-01T22:00', onTime: 28_800 };
const SPRING = Date.UTC(2026, 2, 29, 1) * 1000;
const found = (design) => findingsOf(compile(design));
const states = (design) =>
  openDesign(design)
    .findings()
    .map(({ code, severity, accepted }) => [code, severity, accepted]);

describe('accept', () => {
  test('makes a warning info, and leaves the others', () => {
    expect(states(version2([{ ...BACKUP, accept: [' Gap'] }]))).toEqual([
      ['overlap', 'warning', undefined],
      ['gap', 'info', true],
    ]);
  });

  test('serves for notes, and in the system for what belongs to no block', () => {
    const system = {
      timezone: 'UTC+2',
      holidays: ['2025-12-25'],
      accept: ['zone-sign', 'holidays-end', 'unknown-key'],
    };
    const blocks = [
      { ...BACKUP, skipHolidays: true, colour: 'red' },
      { id: 'n', type: 'not', accept: ['unconnected'] },
    ];
    expect(states({ ...version2(blocks, system), author: 'me' })).toEqual([
      ['unknown-key', 'warning', undefined],
      ['unknown-key', 'info', true],
      ['zone-sign', 'info', true],
      ['holidays-end', 'info', true],
      ['unconnected', 'info', true],
    ]);
  });

  test('does nothing to an error', () => {
    const blocks = [
      { ...BACKUP, autocorrect: false, accept: ['gap', 'overlap'] },
      { id: 'check', type: 'expect', atLeast: 1, accept: ['expectation-failed'] },
    ];
    expect(states(version2(blocks, {}, ['s > check.u']))).toEqual(
      ['gap', 'overlap', 'expectation-failed'].map((code) => [code, 'error', undefined]),
    );
  });

  test('is an unknown key in version 1', () => {
    const [note, ...rest] = found(designOf([{ ...BACKUP, accept: ['gap', 'overlap'] }]));
    expect(note.detail).toContain('version 2 reads it');
    expect(rest.map(({ severity }) => severity)).toEqual(['warning', 'warning']);
  });

  test.each([
    [
      ['gap', 'overlaps'],
      'blocks[0].accept[1]',
      'Must be the code of a finding, such as "gap", not "overlaps". Did you mean "overlap"?',
    ],
    ['gap', 'blocks[0].accept', 'Must be a list of finding codes, such as ["gap"], not "gap".'],
  ])('refuses %j', (list, path, message) => {
    expect(compile(version2([{ ...BACKUP, accept: list }])).problems).toMatchObject([{ path, message }]);
  });

  test('takes the marks off the next triggers and the clock change, and keeps the choices', () => {
    const marks = (keys) => {
      const model = compile(version2([{ ...BACKUP, ...keys }]));
      const [effect] = changeEffects(model, { zone: 'Europe/Berlin', at: SPRING });
      const [next] = nextTriggers(model, { block: 's', from: SPRING, count: 1 }).triggers;
      return [effect.isTrouble, effect.choices.length, next.trouble];
    };
    expect(marks({})).toEqual([true, 4, 'gap']);
    expect(marks({ accept: ['gap'] })).toEqual([false, 4, undefined]);
    expect(marks({ accept: ['gap'], autocorrect: false })[0]).toBe(true);
  });
});

describe('choices', () => {
  test('keeping and reopening leave no trace', () => {
    const design = version2([BACKUP]);
    for (const cause of [{ block: 's', code: 'gap' }, { code: 'zone-sign' }])
      expect(reopen(accept(accept(design, cause), cause), cause)).toEqual(design);
  });

  test("a night shift's fix leads to no warning", () => {
    const design = version2([NIGHT]);
    const [finding] = found(design);
    const fixed = reopenChanged(design, withFix(design, finding, finding.fixes[0]));
    expect(fixed.blocks[0].offTime).toBe('06:00');
    expect(states(fixed)).toEqual([['window-crosses-change', 'info', true]]);
  });

  test('made for all blocks, each has its own times, and one that is already so is settled', () => {
    const design = version2([
      { ...NIGHT, id: 'a' },
      { ...NIGHT, id: 'b', onTime: 25_200 },
      { id: 'c', triggerDateTime: '2026-01-01T23:00', offTime: '07:00' },
    ]);
    const all = found(design);
    const fixed = findingsLike(all[0], all).reduce(
      (each, one) => withFix(each, one, fixLike(all[0].fixes[0], one)),
      design,
    );
    expect(fixed.blocks.map(({ offTime }) => offTime)).toEqual(['06:00', '05:00', '07:00']);
    expect(found(fixed).map(({ accepted }) => accepted)).toEqual([true, true, true]);
  });
});

describe('an edit reopens what it may have changed', () => {
  const ALL = ['gap', 'window-crosses-change', 'unknown-key'];
  const period = { from: '02:30', to: '05:00' };
  const design = version2([
    { ...BACKUP, accept: ALL },
    { ...BACKUP, id: 'own', triggerTimezone: 'Europe/Berlin', accept: ['gap'] },
    { id: 'open', type: 'hours', periods: [period], accept: ['gap'] },
  ]);
  const left = (after) => reopenChanged(design, after).blocks.map((block) => block.accept);

  test.each([
    [{ triggerDateTime: '2026-01-01T02:15' }, ['unknown-key']],
    [{ triggerTimezone: 'Europe/London' }, ['unknown-key']],
    [{ onTime: 120 }, ['gap', 'unknown-key']],
    [{ triggerTimezone: 'Europe/Berlin' }, ALL],
    [{ name: 'Backup', strategy: 'time_to_day_end', skipHolidays: true }, ALL],
  ])('%j', (patch, codes) => expect(left(updateBlock(design, 's', patch))[0]).toEqual(codes));

  test("the system's zone reaches only the blocks that follow it", () => {
    expect(left(updateSystem(design, { timezone: 'Europe/London' }))).toEqual([['unknown-key'], ['gap'], undefined]);
    const zones = { 'Europe/Berlin': { base: 'Europe/London' } };
    expect(left(updateSystem(design, { zones }))[1]).toBeUndefined();
  });

  test("a period's times, but not its name or value", () => {
    const edited = (keys) => left(updateBlock(design, 'open', { periods: [{ ...period, ...keys }] }))[2];
    expect([edited({ name: 'Night', value: 3 }), edited({ from: '02:45' })]).toEqual([['gap'], undefined]);
  });

  test('an edit that reopens nothing is passed on as it is', () => {
    const after = updateBlock(design, 's', { name: 'Backup' });
    expect(reopenChanged(design, after)).toBe(after);
  });
});
