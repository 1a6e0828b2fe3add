import { expect, test } from 'vitest';
import { compileStrictly } from '../model/compile';
import { listWindows } from '../signals/onOff';
import { mergeDesign } from './mergeDesign';

const shift = { id: 'shift', type: 'schedule', name: 'Shift', triggerDateTime: '2026-01-01T02:30', onTime: 3600 };
const designIn = (timezone, blocks, system = {}, connections = []) => ({
  format: 'schedule-designer',
  version: 2,
  system: { startDateTime: '2026-01-01T00:00Z', timezone, ...system },
  blocks,
  connections,
});

/** Merges, and expects every block of both to be on when it was. */
function merged(...designs) {
  const [target, added] = designs.map((design) => compileStrictly(design));
  const merge = mergeDesign(target, added, { x: 0, y: 500 });
  const { from, to } = target.system.span;
  const windows = ({ blocks }) => blocks.map(({ outputs }) => listWindows(outputs.y, from, to));
  expect(windows(compileStrictly(merge.design))).toEqual([...windows(target), ...windows(added)]);
  return merge;
}

test('ids are made unique, and wires, places and times are kept', () => {
  const blocks = [
    { ...shift, position: { x: 100, y: -50 } },
    { id: 'off', type: 'not', position: { x: 400, y: 0 } },
    { ...shift, id: 'tokyo', triggerTimezone: 'Asia/Tokyo' },
    { id: 'open', type: 'hours', periods: [{ from: '09:00', to: '17:00' }] },
  ];
  const added = designIn('America/New_York', blocks, {}, [{ from: 'shift', to: 'off.u' }]);
  const { design, notes } = merged(designIn('Europe/Berlin', [shift]), added);
  expect(design.connections).toEqual([{ from: 'shift2', to: 'off.u' }]);
  expect(design.blocks.slice(1, 3).map(({ position }) => position)).toEqual([
    { x: 0, y: 500 },
    { x: 300, y: 550 },
  ]);
  expect(notes).toEqual([]);
});

test.each([
  ['Plant', { Plant: { base: 'Asia/Tokyo' } }, ['Plant']],
  ['Plant', { Plant: { base: 'Europe/Berlin' } }, ['Plant', 'Plant 2']],
  ['Europe/Berlin', undefined, ['Europe/Berlin 2']],
])('an own zone %s beside %j gives %j', (name, zones, names) => {
  const added = designIn(name, [shift], { zones: { [name]: { base: 'Asia/Tokyo' } } });
  expect(Object.keys(merged(designIn(name, [shift], { zones }), added).design.system.zones)).toEqual(names);
});

test('holidays come along unless they would displace the design’s, which is said', () => {
  const added = designIn('UTC', [{ ...shift, repetition: 'workdays' }], { holidays: ['2026-05-01'] });
  expect(merged(designIn('UTC', [shift]), added).notes).toEqual([expect.stringContaining('now this design’s')]);
  const target = designIn('UTC', [], { holidays: ['2026-12-25'] });
  const { design, notes } = mergeDesign(compileStrictly(target), compileStrictly(added), { x: 0, y: 0 });
  expect([design.system, notes]).toEqual([target.system, [expect.stringContaining('differ from the file’s')]]);
});
