import { expect, test } from 'vitest';
import { compileStrictly } from '../engine/model/compile';
import { version2 } from '../testing/designs';
import { crewCalendars } from './crewCalendars';

const rota = {
  id: 'rota',
  type: 'rota',
  startDate: '2026-01-01',
  pattern: 'D-',
  shifts: { D: { from: '06:00', to: '18:00' } },
  crews: [{ id: 'a', name: 'Früh/1' }, { id: 'b', name: 'früh 1', offset: 1 }, { id: 'c' }],
};
const model = compileStrictly(
  version2([rota, { id: 'open', type: 'hours', periods: [{ from: '08:00', to: '17:00' }] }]),
);
const range = model.system.span;

test('each crew has a file of its own, even where names are alike', () => {
  const files = [...crewCalendars(model, { range })];
  expect(
    files.map(({ fileName, text }) => [fileName, ...new Set([...text].join('').match(/(?<=SUMMARY:).*/g))]),
  ).toEqual([
    ['früh-1.ics', 'Früh/1'],
    ['früh-1.2.ics', 'früh 1'],
    ['crew-c.ics', 'Crew c'],
  ]);
  expect(() => [...crewCalendars(model, { range, blocks: ['open'] })]).toThrow('There is no crew');
});

test('no file has a name that Windows reserves', () => {
  const crews = ['CON', 'con', 'Aux.', 'COM1', 'LPT²', 'Connie'].map((name, index) => ({ id: `c${index}`, name }));
  const files = [...crewCalendars(compileStrictly(version2([{ ...rota, crews }])), { range })];
  expect(files.map(({ fileName }) => fileName).join(' ')).toBe(
    'con_.ics con_.2.ics aux_.ics com1_.ics lpt²_.ics connie.ics',
  );
});
