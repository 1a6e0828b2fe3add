import { expect, test } from 'vitest';
import { compileStrictly } from '../../engine/model/compile';
import { designOf } from '../../testing/designs';
import { AWKWARD_NAME, exported } from '../../testing/exports';
import { exportDesign } from '../exportDesign';

const morning = { triggerDateTime: '2020-01-01T08:00', onTime: 5400 };
const linesOf = (design, request) => exported('energyplus', design, request).text.trimEnd().split('\n');
const onDay = (lines, date) =>
  lines.filter((line) => line.startsWith(date) && !line.endsWith(',0')).map((line) => line.slice(11));

test.each([
  ['Europe/Berlin', '2026-01-15', '2026-07-15'],
  ['Australia/Sydney', '2026-07-15', '2026-01-15'],
  ['Europe/Dublin', '2026-01-15', '2026-07-15'],
])('in %s, 08:00 in summer is 07:00 in standard time', (timezone, winter, summer) => {
  const lines = linesOf(designOf([morning], { timezone }));
  expect([lines.length, lines[0], lines[1]]).toEqual([8761, 'standard time,s', '2026-01-01T00:00,0']);
  expect(onDay(lines, winter)).toEqual(['08:00,1', '09:00,0.5']);
  expect(onDay(lines, summer)).toEqual(['07:00,1', '08:00,0.5']);
});

test('a cell is the mean over its step, in the year in which the range starts', () => {
  const ramp = {
    id: 'ramp',
    type: 'profile',
    points: [
      [0, 0],
      [3600, 100],
    ],
  };
  const design = designOf([morning, ramp], { startDateTime: '2027-12-31', stopDateTime: '2029-01-01' }, [
    's > ramp.trigger',
  ]);
  const lines = linesOf(design, { from: 40 * 86_400, step: 1800, blocks: ['ramp'] });
  expect(lines).toHaveLength(1 + 2 * 8784);
  expect(onDay(lines, '2028-02-29').slice(0, 2)).toEqual(['08:00,25', '08:30,75']);
});

test.each([30, 420, 7200])('a step of %i s is refused', (step) => {
  expect(() => linesOf(designOf([morning]), { step })).toThrow('whole minutes that divide an hour');
});

test('says where standard time moves, and where the span is less than the year', () => {
  const { notes } = exported(
    'energyplus',
    designOf([morning], { timezone: 'Asia/Almaty', startDateTime: '2024-02-01' }),
  );
  expect(notes.join()).toMatch(/2024 in standard time, UTC\+6.*becomes UTC\+5.*not all of that year/);
});

test('the IDF objects read the columns, under names that EnergyPlus takes', () => {
  const blocks = [
    { ...morning, name: 'Open; late, too!' },
    { id: 'c', type: 'constant', value: 1, name: 'OPEN LATE TOO' },
    { id: 'd', type: 'constant', value: 1, name: AWKWARD_NAME },
  ];
  const model = compileStrictly({ ...designOf(blocks), name: 'Shop, east' });
  const { companion, fileName } = exportDesign('energyplus', model, { range: model.system.span });
  const objects = companion.text
    .replace(/!.*/g, '')
    .split(';')
    .slice(0, -1)
    .map((one) => one.split(',').map((field) => field.trim()));
  const [fraction, number, first, second, third] = objects;
  expect(fraction).toEqual(['ScheduleTypeLimits', first[2], '0', '1', 'Continuous']);
  expect(first).toEqual([
    'Schedule:File',
    'Open late too',
    fraction[1],
    fileName,
    '2',
    '1',
    '8760',
    'Comma',
    'No',
    '60',
    'No',
  ]);
  expect(second.slice(1, 5)).toEqual(['OPEN LATE TOO 2', number[1], 'shop-east.energyplus.csv', '3']);
  expect([objects.length, third.length, Buffer.byteLength(third[1]) <= 100]).toEqual([5, 11, true]);
});
