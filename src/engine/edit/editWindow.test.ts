import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded, version3 } from '../../testing/designs';
import { compileStrictly } from '../model/compile';
import { listWindows } from '../signals/onOff';
import { formatWall } from '../time/dateTimeText';
import { readInstant } from '../time/moment';
import { DAY, HOUR, MINUTE } from '../time/units';
import { alteredBy, holdAt, moveHeld } from './editWindow';
import { withKeys } from './stored/keys';
import { SCOPES } from './window/held';

const NIGHT = { from: '21:00', to: '05:00' };
const SCHEDULE = { triggerDateTime: '2026-01-01T21:00', offTime: '05:00' };
const HOURS = { type: 'hours', periods: [{ days: [1, 2, 3, 4, 5], ...NIGHT }] };
const ROTA = { type: 'rota', startDate: '2026-01-01', pattern: 'NN-', shifts: { N: NIGHT }, crews: [{ id: 'a' }] };
const BLOCKS = [
  SCHEDULE,
  { ...SCHEDULE, repetition: 'workdays', exceptTriggers: ['2026-05-20T21:00', '2026-06-24T21:00'] },
  { triggerDateTime: '2026-01-01T21:00', repetition: 'weekly', onTime: 8 * 3600 },
  { triggerDateTime: '2026-01-01', repetition: { cron: '0 21 * * 1,4' }, onTime: 8 * 3600 },
  {
    ...SCHEDULE,
    exceptTriggers: ['2026-05-20T21:00', '2026-06-24T21:00'],
    changes: [
      { from: '2026-05-25', offTime: '04:00' },
      { from: '2026-06-20', repetition: 'workdays' },
    ],
  },
  HOURS,
  { ...HOURS, changes: [{ from: '2026-06-20', otherwise: 3 }] },
  ROTA,
  { ...ROTA, changes: [{ from: '2026-05-25', pattern: 'N-' }] },
];

function opened(block) {
  const { system, blocks } = compileStrictly(version3([block]));
  const at = (text) => readInstant(text, system.clock);
  return { block: blocks[0], port: block.type === 'rota' ? 'a' : 'y', system, at };
}

/** From May to July, where no clock changes, as pairs. */
function windowsOf(block, { port, at }) {
  const edges = listWindows(block.outputs[port], at('2026-05-05T12:00'), at('2026-07-25T12:00'));
  return edges.flatMap((from, i) => (i % 2 === 0 ? [[from, edges[i + 1]]] : []));
}

test('an edit moves this window, those from it on, or all, and no other', () => {
  const shifts = fc.constantFrom(
    [-HOUR, -HOUR],
    [90 * MINUTE, 90 * MINUTE],
    [0, HOUR],
    [HOUR, 2 * HOUR],
    [-30 * MINUTE, 0],
    [4 * HOUR, 4 * HOUR],
  );
  const check = (written, nth, [start, end], scope) => {
    const subject = opened(written);
    const before = windowsOf(subject.block, subject);
    const place = nth % before.length;
    const [from, to] = before[place];
    const move = () =>
      moveHeld(subject, holdAt(subject.block, subject.port, from + HOUR), { from: from + start, to: to + end }, scope);
    const isNextTaken = before[place + 1]?.[0] === from + DAY || place === before.length - 1;
    // A crew has one shift a date, and a shift's letter has no date of its own to leave.
    if (written.type === 'rota' && start > 3 * HOUR && (scope !== 'this' || isNextTaken))
      return void (place < before.length - 1 && expect(move).toThrow(/cycle sets|already/));
    if (written.type === 'hours' && start > 3 * HOUR && scope === 'following')
      return void expect(move).toThrow('stays on its days');
    const reaches = (index) => scope === 'all' || index === place || (scope === 'following' && index > place);
    const wanted = before.map(([a, b], index) => (reaches(index) ? [a + start, b + end] : [a, b]));
    expect(windowsOf(move().result, subject)).toEqual(wanted);
  };
  fc.assert(
    fc.property(fc.constantFrom(...BLOCKS), fc.nat(70), shifts, fc.constantFrom(...SCOPES), check),
    seeded(300),
  );
});

test.each(BLOCKS)('taking a window away takes that one alone: %#', (written) => {
  const subject = opened(written);
  const before = windowsOf(subject.block, subject);
  const patch = holdAt(subject.block, subject.port, before[7][0]).alone(undefined);
  expect(windowsOf(opened(withKeys(written, patch)).block, subject)).toEqual(before.toSpliced(7, 1));
});

function moved(written, time, hours, scope) {
  const subject = opened(written);
  const held = holdAt(subject.block, subject.port, subject.at(time));
  const edit = moveHeld(
    subject,
    held,
    { from: held.from + hours * HOUR, to: held.to + hours * HOUR },
    scope ?? held.scopes[0],
  );
  return {
    ...edit,
    held,
    altered: alteredBy(subject.block, edit.result, subject.system.span).map((at) =>
      formatWall(subject.system.clock.wallAt(at)),
    ),
  };
}

test('an hour later from June is one change, and its reach is counted', () => {
  const { patch, altered } = moved(SCHEDULE, '2026-06-01T22:00', 1, 'following');
  expect(patch).toEqual({ changes: [{ from: '2026-06-01', triggerDateTime: '2026-01-01T22:00', offTime: '06:00' }] });
  expect([altered.length, altered[0]]).toEqual([214, '2026-06-01T21:00']);
});

test('a change that is moved back to what came before goes', () => {
  const changes = [{ from: '2026-06-01', triggerDateTime: '2026-01-01T22:00', offTime: '06:00' }];
  expect(moved({ ...SCHEDULE, changes }, '2026-06-01T23:00', -1, 'following').patch).toEqual({ changes: undefined });
});

test('a window that is one of a kind has one reach', () => {
  const extra = moved(
    { ...SCHEDULE, extraTriggers: [{ at: '2026-06-01T10:00', until: '2026-06-01T12:00' }] },
    '2026-06-01T11:00',
    1,
  );
  expect([extra.held.scopes, extra.patch]).toEqual([
    ['this'],
    { extraTriggers: [{ at: '2026-06-01T11:00', until: '2026-06-01T13:00' }] },
  ]);
  const plain = moved(
    { triggerDateTime: '2026-01-01T08:00', extraTriggers: ['2026-07-01T12:00'] },
    '2026-07-01T12:00',
    1,
  );
  expect(plain.patch).toEqual({ extraTriggers: ['2026-07-01T13:00'] });
  const once = moved({ ...SCHEDULE, repetition: '' }, '2026-01-01T22:00', 1);
  expect([once.held.scopes, once.patch]).toEqual([['all'], { triggerDateTime: '2026-01-01T22:00', offTime: '06:00' }]);
});

test('a special day’s period moves on its own dates, and a closed date takes none', () => {
  const specialDays = [{ name: 'Summer', season: 'summerTime', periods: [{ from: '08:00', to: '14:00', value: 2 }] }];
  const { held, patch } = moved({ ...HOURS, specialDays }, '2026-06-01T09:00', 1, 'all');
  expect([held.scopes, patch.specialDays[0].periods]).toEqual([
    ['this', 'all'],
    [{ from: '09:00', to: '15:00', value: 2 }],
  ]);
  expect(() => moved({ ...HOURS, exceptDates: ['2026-06-06'] }, '2026-06-05T22:00', 24, 'this')).toThrow(
    'would not run on that day',
  );
});

test('a shift is not dropped into leave', () => {
  const overrides = [{ crew: 'a', date: '2026-01-04', until: '2026-01-17', shift: '-', name: 'Leave' }];
  expect(() => moved({ ...ROTA, overrides }, '2026-01-02T22:00', 72, 'this')).toThrow(
    'The crew is away on Mon 5 Jan: Leave.',
  );
});

test.each([
  ['monthly', -240],
  ['monthly', 72],
  ['weekly', 48],
  ['daily', 16],
])('moving a %s run by %i hours from June on loses and doubles none', (repetition, hours) => {
  const { result } = moved(
    { triggerDateTime: '2026-01-25T09:00', repetition },
    repetition === 'weekly' ? '2026-06-21T09:00' : '2026-06-25T09:00',
    hours,
    'following',
  );
  const { span } = opened(SCHEDULE).system;
  expect(result.raw.changes).toHaveLength(1);
  expect(result.findings(span, {}).filter(({ code }) => code.endsWith('-at-change'))).toEqual([]);
});
