import { expect, test } from 'vitest';
import { compile } from './compile';

const rota = {
  id: 'rota',
  type: 'rota',
  startDate: '2026-01-01',
  pattern: 'D-',
  shifts: { D: { from: '06:00', to: '18:00' } },
  crews: [{ id: 'a' }, { id: 'b', offset: 1 }],
};
const not = { id: 'idle', type: 'not' };
const design = {
  format: 'schedule-designer',
  version: 2,
  system: { startDateTime: '2026-01-01T00:00', timezone: 'UTC' },
  blocks: [rota, not],
  connections: [{ from: 'rota.b', to: 'idle.u', note: 'an unknown key' }],
};

test('an edit that touches no wire or port keeps the wires, and their notes', () => {
  const before = compile(design);
  const after = compile({ ...design, blocks: [{ ...rota, pattern: 'DD--' }, not] }, before);
  expect(after.wires).toBe(before.wires);
  expect(after.wires).toHaveLength(1);
  expect(after.notes.map(({ code }) => code)).toEqual(['unknown-key']);
});

test.each([
  ['a port goes', [{ ...rota, crews: [{ id: 'a' }] }, not]],
  ['a block goes', [rota]],
  ['an id changes', [rota, { ...not, id: 'other' }]],
  ['a type changes', [rota, { ...not, type: 'constant' }]],
  ['the order changes', [not, rota]],
])('the wires are read again when %s', (_, blocks) => {
  const before = compile(design);
  const [kept, fresh] = [compile({ ...design, blocks }, before), compile({ ...design, blocks })];
  expect(kept.wires).not.toBe(before.wires);
  expect([kept.wires, kept.order, kept.problems]).toEqual([fresh.wires, fresh.order, fresh.problems]);
});

test('a faulty wire is told by the name that its block has now', () => {
  const faulty = { ...design, connections: [{ from: 'idle', to: 'idle.u' }] };
  const after = compile({ ...faulty, blocks: [rota, { ...not, name: 'Standby' }] }, compile(faulty));
  expect(after.problems[0].message).toContain('Standby');
});
