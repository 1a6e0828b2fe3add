import { readdirSync, readFileSync } from 'node:fs';
import { compileStrictly } from '../engine/model/compile';
import { exportDesign } from '../formats/exportDesign';

export const AWKWARD_NAME = '=SUM(A1); "Früh", \\ <script>alert(1)</script>\nночь 夜勤 🌙 */ // ' + 'ü'.repeat(60);

/** An export's whole text and its notes. `from`, `to` and `step` are in simulation seconds. */
export function exported(format, design, { from, to, step, ...rest }: Record<string, never> = {}) {
  const model = compileStrictly(design);
  const { span, toInstant } = model.system;
  const range = {
    from: from === undefined ? span.from : toInstant(from),
    to: to === undefined ? span.to : toInstant(to),
  };
  const { text, notes, fileName } = exportDesign(format, model, {
    range,
    ...rest,
    step: step && step * 1e6,
  });
  return { text: [...text].join(''), notes: notes.map(({ block, message }) => `${block ?? ''}: ${message}`), fileName };
}

/** The cases whose results were worked out by a separate implementation. */
export function validCases() {
  const folder = new URL('../../test/fixtures/cases/', import.meta.url);
  return readdirSync(folder)
    .flatMap((file) => readFileSync(new URL(file, folder), 'utf8').trim().split('\n'))
    .map((line) => JSON.parse(line))
    .filter((one) => !one.expect.invalid);
}
