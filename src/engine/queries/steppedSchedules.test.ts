// What a shifted, rolled, repeated or skipped trigger shows as: sentences, ghosts, notes and findings.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../../testing/designs';
import { steppedDesign, steppedScenes } from '../../testing/steppedSchedules';
import { designUnder } from '../edit/whatIf';
import { compileStrictly } from '../model/compile';
import { findingsOf } from '../model/findings';
import { readInstant } from '../time/moment';
import { scheduleInWords } from '../words/schedule';
import { changeEffects } from './changes/changeEffects';
import { ghostsOf } from './lane/ghosts';
import { listing } from './table/listing';

const modelWith = (keys, system = { holidays: ['2026-05-25'] }) =>
  compileStrictly(steppedDesign({ triggerDateTime: '2026-01-25T09:00', ...keys }, system));
const { clock } = modelWith({}).system;
const at = (text) => readInstant(`2026-${text}`, clock);
const repeatInDay = { every: 900, until: '17:30' };
const payday = { repetition: 'monthly', roll: 'previous' };

test.each([
  [payday, 'Monthly on the 25th, or the workday before, at 09:00 for 30 min'],
  [
    { repetition: { workday: [-1, 3], of: 'month' } },
    'The third and the last workday of each month at 09:00 for 30 min',
  ],
  [{ repetition: { every: [{ unit: 'workday', count: 3 }] } }, 'Every 3 workdays at 09:00 for 30 min'],
  [{ repetition: 'workdays', offsetDays: -1, offTime: '06:00' }, 'The day before each workday, 09:00 to 06:00'],
  [
    { repetition: 'lastDayInMonth', offsetDays: -3, onTime: 0 },
    'Last day of the month, moved 3 days earlier, at 09:00',
  ],
  [{ repeatInDay, onTime: 60 }, 'Daily at 09:00, then every 15 min until 17:30, for 1 min each'],
  [{ repetition: 'weekly', offTime: '06:00', offAfterDays: 3 }, 'Sundays, 09:00 to Wednesday 06:00'],
  [{ repetition: 'monthly', offTime: '18:00', offAfterDays: 1 }, 'Monthly on the 25th, 09:00 to 18:00 the next day'],
  [{ season: { from: '10-15', until: '04-15' } }, 'Daily at 09:00 for 30 min, from 15 Oct to 15 Apr'],
  [
    { repetition: { rrule: 'FREQ=MONTHLY;BYDAY=-1FR' }, roll: 'next' },
    'Every month on the last Friday at 09:00, or the workday after, for 30 min',
  ],
])('%j reads as "%s"', (keys, words) => {
  const [{ schedule, settings }] = modelWith(keys).blocks;
  expect(scheduleInWords(schedule, settings.repetition)).toBe(words);
});

test.each([
  [
    payday,
    '04-01',
    '06-01',
    ['04-25T09:00 Saturday, starts on Fri 24 Apr', '05-25T09:00 holiday, starts on Fri 22 May'],
  ],
  [payday, '05-22T09:00', '05-22T09:01', ['05-25T09:00 holiday, starts on Fri 22 May']],
  [
    { ...payday, exceptTriggers: ['2026-04-24T09:00'] },
    '04-01',
    '05-01',
    ['04-24T09:00 skipped', '04-25T09:00 Saturday, moved to Fri 24 Apr and skipped'],
  ],
  [
    { repetition: 'workdays', offsetDays: -1 },
    '05-21',
    '05-26',
    ['05-22T09:00 1 day earlier, starts on Thu 21 May', '05-24T09:00 holiday'],
  ],
  [{ repetition: 'workdays', season: { from: '06-01', until: '08-31' } }, '05-01', '05-30', []],
  [
    { repetition: 'hourly', exceptTriggers: ['2026-04-24T11:00', '2026-04-24T11:30'] },
    '04-01',
    '05-01',
    ['04-24T11:00 skipped'],
  ],
  [
    { ...payday, triggerDateTime: '2026-01-31T09:00' },
    '02-20',
    '03-05',
    ['03-01T09:00 no 31st, starts on Fri 27 Feb', '02-28T09:00 Saturday, starts on Fri 27 Feb'],
  ],
])('the ghosts of %j from %s to %s', (keys, from, to, wanted) => {
  const ghosts = ghostsOf(modelWith(keys).blocks[0], { from: at(from), to: at(to) }, 100);
  expect(ghosts.map(({ outlines, reason }) => `${clock.text(outlines[0].from).slice(5)} ${reason}`)).toEqual(wanted);
});

test('the table notes a roll, and before that a gap', () => {
  const model = modelWith(
    { triggerDateTime: '2026-03-21T02:30', repetition: 'weekly', roll: 'next' },
    { workdays: [0] },
  );
  expect([...listing(model, { from: at('03-20'), to: at('03-30') }).sources[0].notes.values()]).toEqual([
    { words: 'Moved: Saturday, starts on Sun 22 Mar', isClockTrouble: false },
    { words: 'Moved: no 02:30, starts at 03:30 CEST', isClockTrouble: true },
  ]);
});

test('findings and their fixes follow the steps', () => {
  const found = (keys, code) => findingsOf(modelWith(keys)).find((finding) => finding.code === code);
  expect(found({ ...payday, triggerDateTime: '2026-01-31T09:00' }, 'month-end').detail).toContain('Fri 27 Feb 2026');
  expect(found({ repetition: 'workdays', offsetDays: -1 }, 'first-trigger-moved')).toMatchObject({
    detail: 'The first trigger is on Sun 25 Jan 2026, 09:00.',
    fixes: [{ set: { triggerDateTime: '2026-01-26T09:00' } }],
  });
  const night = { triggerDateTime: '2026-01-01T02:30' };
  expect(found({ ...night, exceptTriggers: ['2026-03-29T02:30'] }, 'gap')).toBeUndefined();
  expect(found({ ...night, exceptTriggers: ['2026-07-01T02:30'] }, 'gap').fixes[0].set).toEqual({
    triggerDateTime: '2026-01-01T03:00',
    exceptTriggers: ['2026-07-01T03:00'],
  });
  expect(found({ repeatInDay }, 'self-overlap')).toBeDefined();
  const weekend = { triggerDateTime: '2026-01-02T18:00', repetition: 'weekly' };
  const [byClock, byLength] = [{ offTime: '06:00', offAfterDays: 3 }, { onTime: 60 * 3600 }];
  const fixed = (keys) => ({ ...keys, ...found({ ...weekend, ...keys }, 'window-crosses-change').fixes[0].set });
  expect([fixed(byClock), fixed(byLength)]).toEqual([byLength, byClock]);
});

test('Clock changes and the what-if keep the steps', () => {
  const model = modelWith({
    triggerDateTime: '2026-01-03T02:30',
    repetition: 'weekly',
    offsetDays: 1,
    offTime: '06:00',
    offAfterDays: 1,
    exceptTriggers: ['2026-10-25T02:30 CET'],
  });
  const [effect] = changeEffects(model, { zone: 'Europe/Berlin', at: at('03-29T03:00') });
  expect([effect.changing.words, effect.ordinary.words]).toEqual([
    '03:30 – 06:00 CEST (26 h 30 min)',
    '02:30 – 06:00 (27 h 30 min)',
  ]);
  expect(designUnder(model, { timezone: 'Asia/Tokyo', label: '' }).blocks[0].exceptTriggers).toEqual([
    '2026-10-25T02:30',
  ]);
});

test('what a ghost says has fired has, and every fix leaves a valid design', () => {
  fc.assert(
    fc.property(steppedScenes, ({ block, system }) => {
      const model = compileStrictly(steppedDesign(block, system));
      const { schedule, settings } = model.blocks[0];
      const ghosts = ghostsOf({ schedules: [schedule] }, model.system.span, 1000);
      expect(ghosts.flatMap(({ fired }) => fired).filter((one) => schedule.triggers.next(one) !== one)).toEqual([]);
      const findings = findingsOf(model);
      const words = [scheduleInWords(schedule, settings.repetition), ...ghosts.map(({ reason }) => reason)];
      expect([...words, ...findings.map(({ title, detail }) => title + detail)].join()).not.toMatch(
        /NaN|undefined|Infinity/,
      );
      for (const { set } of findings.flatMap(({ fixes }) => fixes).filter(({ kind }) => kind === 'set'))
        compileStrictly(steppedDesign({ ...block, ...set }, system));
    }),
    seeded(60),
  );
});
