import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { DesignError, openDesign } from '../src/engine';
import { exported } from '../src/testing/exports';

// Designs with results worked out by a separate implementation, on Python's zoneinfo and dateutil.
const folder = new URL('./fixtures/cases/', import.meta.url);

function expectClose(got, wanted, slack) {
  expect(got.length).toBe(wanted.length);
  expect(got.map((value, i) => (Math.abs(value - wanted[i]) <= slack ? wanted[i] : value))).toEqual(wanted);
}

function checkResults({ design, from, to, at, expect: wanted, readable }) {
  const opened = openDesign(design);
  const totalsText = wanted.totals && exported('totals', design, wanted.totals).text;
  for (const [id, triggers] of Object.entries(wanted.triggers)) {
    const got = [...opened.triggers(id, from, to)];
    expectClose(got, triggers, 5e-6);
    for (const [i, t] of got.slice(1, 20).entries()) {
      expect([opened.next(id, got[i]), opened.previous(id, t)]).toEqual([t, got[i]]);
    }
    for (const [i, text] of (readable?.[id] ?? []).entries()) expect(opened.toTime(text)).toBe(got[i]);
  }
  for (const [id, windows] of Object.entries(wanted.windows)) {
    expectClose(
      opened.windows(id, from, to).flatMap(({ t0, t1 }) => [t0, t1]),
      windows.flat(),
      wanted.slack ?? 5e-6,
    );
  }
  for (const [i, values] of wanted.values.entries()) {
    for (const [key, value] of Object.entries(values)) {
      const isIntegral = design.blocks.find((block) => block.id === key)?.type === 'integrator';
      if (typeof value === 'boolean') expect(opened.valueAt(key, at[i])).toBe(value);
      else expectClose([opened.valueAt(key, at[i])], [value], isIntegral ? 1e-9 + 1e-6 * Math.abs(value) : 1e-5);
    }
  }
  for (const [row, total] of Object.entries(wanted.totals?.rows ?? {})) {
    const [period, output] = row.split(' ');
    const listed = opened.totals(output, wanted.totals.by).find((one) => one.period === period);
    const [hours, integral] = new RegExp(`^${period},${output},(.*)`, 'm').exec(totalsText)[1].split(',');
    const got = [listed.hours ?? listed.integral, Number(hours || integral)];
    expectClose(got, [total, total], 1e-5 + 1e-6 * Math.abs(total));
  }
  const findings = opened.findings(from, to);
  for (const [id, codes] of Object.entries(wanted.clockFindings ?? {})) {
    expect(['gap', 'overlap'].filter((code) => findings.some((one) => one.block === id && one.code === code))).toEqual(
      codes,
    );
  }
  expect(findings.some((one) => one.severity === 'error')).toBe(wanted.status === 1);
}

describe.each(readdirSync(folder))('%s', (file) => {
  const cases = readFileSync(new URL(file, folder), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  test.each(cases)('$name', (one) => {
    if (!one.expect.invalid) return checkResults(one);
    expect(() => openDesign(one.design)).toThrow(DesignError);
    for (const word of one.expect.invalid) expect(() => openDesign(one.design)).toThrow(word);
  });
});
