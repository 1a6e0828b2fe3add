import fc from 'fast-check';
import { expect, test } from 'vitest';
import { modelOf, seeded } from '../../../testing/designs';
import { listWindows } from '../../signals/onOff';
import { readInstant } from '../../time/moment';
import { listing } from './listing';

function listed(model, fromText, toText) {
  const [from, to] = [fromText, toText].map((text) => readInstant(text, model.system.clock));
  return listing(model, { from, to });
}

const rowsOf = ({ starts, ends, owners, sources }) =>
  Array.from(starts, (start, row) => ({ block: sources[owners[row]].output, start, end: ends[row] }));

test("the rows are every block's windows, in order", () => {
  const intervals = fc.array(fc.integer({ min: 2000, max: 90_000 }), { maxLength: 7 });
  const holds = (repetitions) => {
    const model = modelOf(
      repetitions.map((repetition, i) => ({ id: `s${i}`, triggerDateTime: '2026-01-01', repetition })),
    );
    const table = listed(model, '2026-03-27', '2026-03-31');
    const expected = model.blocks.flatMap(({ id, schedule }) =>
      listWindows(schedule.output, table.from, table.to).flatMap((start, i, all) =>
        i % 2 === 0 ? [{ block: id, start, end: all[i + 1] }] : [],
      ),
    );
    expect(rowsOf(table)).toMatchObject(expected.sort((a, b) => a.start - b.start));
  };
  fc.assert(fc.property(intervals, holds), seeded(25));
});

test('the limit of rows holds for all blocks together', () => {
  const model = modelOf(['a', 'b'].map((id) => ({ id, triggerDateTime: '2026-01-01', repetition: 1, onTime: 0.5 })));
  expect(listed(model, '2026-01-01', '2026-02-01')).toMatchObject({ isPastLimit: true, sources: [] });
  expect(listed(model, '2026-01-01', '2026-01-02').starts.length).toBe(2 * 86_400);
});

test("a number's last value is the one just before the range ends", () => {
  const model = modelOf([{ triggerDateTime: '2026-01-01T08:00' }, { id: 'sum', type: 'sum' }], {}, ['s > sum.u']);
  expect(listed(model, '2026-01-01', '2026-01-01T08:30').numbers).toEqual([
    { output: 'sum', first: 0, last: 1, low: 0, high: 1 },
  ]);
});
