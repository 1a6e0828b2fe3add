// Every sentence that the product says about random designs. SENTENCES=FILE writes them out, to be read.
import { writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { designUnder } from '../../engine/edit/whatIf';
import { compile } from '../../engine/model/compile';
import { findingsOf } from '../../engine/model/findings';
import { changeEffects } from '../../engine/queries/changes/changeEffects';
import { stretchInWords } from '../../engine/queries/changes/changeWords';
import { ghostsOf } from '../../engine/queries/lane/ghosts';
import { compare } from '../../engine/queries/compare/comparison';
import { withinBudget } from '../../engine/signals/work';
import { attempt } from '../../engine/support/attempt';
import { seeded } from '../../testing/designs';
import { inZone } from '../../testing/whatIfs';
import { wordyDesign } from '../../testing/wordyDesigns';
import { faultInWords } from './faultWords';
import { summaryOf } from './kinds';

// The blocks' folders hold their editors too, which expect a browser.
vi.mock('comlink', () => ({ expose() {} }));
vi.hoisted(() => vi.stubGlobal('navigator', { userAgent: '' }));

const MOST_STEPS = 100_000;

const BAD_SHAPES = {
  'a value that is none': /undefined|NaN|Infinity|\bnull\b|\[object/,
  'a raw key': /\b[a-z]+[A-Z][a-z]+|blocks\[|the input [a-z]\b/,
  'a doubled word': /\b([a-z]+) \1\b/i,
  'stray spaces or marks': /^[ ,]|[ ,]$| {2}| [,.]|,,|\.\./,
  'a time instead of itself': /(?<![\d:])(\d\d:\d\d)(?: [\w+-]+)? instead of \1(?! on|:)/,
  'a length instead of itself': /(?:lasts|Mean) (.+) instead of \1(?:\.?$|;)/,
  'a unit without its count': /\d \w+s(?:,| and) (?:year|month|week|workday|day|hour|minute)\b/,
  'a day that is several at once': /if it is the [\w, -]*(?:st|nd|rd|th) and (?:\d+[a-z]|[\w-]*last)/,
  'a day taken back': /Every day on|on any day/,
  'bare hours': /\bhours? \d/,
  'a wrong plural': /(?<![\d.,:])1 (?:day|week|trigger|time|window|point)s\b/,
};

function sentencesOf(design) {
  const model = compile(design);
  const { clock, span } = model.system;
  const lightly = (work) => withinBudget(MOST_STEPS, work) ?? [];
  const changes = clock.changes(span.from, span.to);
  const { schedule } = model.blocks[0];
  return {
    card: model.blocks.filter((block) => block.problems.length === 0).map((block) => summaryOf(block, {})),
    fault: model.blocks.flatMap((block) => faultInWords(block) ?? []),
    finding: lightly(() => findingsOf(model)).flatMap(({ title, detail, fixes }) => [
      `${title}. ${detail}`,
      ...fixes.map(({ label }) => label),
    ]),
    ghost: schedule ? lightly(() => ghostsOf({ schedules: [schedule] }, span, 3)).map(({ reason }) => reason) : [],
    change: changes.flatMap((change) => [
      stretchInWords(change, {}),
      ...lightly(() => changeEffects(model, { zone: clock.zone.name, at: change.at })).flatMap(
        ({ changing, ordinary, choices }) => [changing, ordinary, ...choices].map(({ words }) => words).filter(Boolean),
      ),
    ]),
    whatIf: lightly(() =>
      attempt(() => compare(model, compile(designUnder(model, inZone('Europe/London')))).differences),
    ).flatMap(({ sentences, totals }) => [...sentences, ...totals]),
  };
}

test('no sentence has one of the known bad shapes', () => {
  const { seed, numRuns } = seeded(40);
  const said = new Map();
  for (const design of fc.sample(wordyDesign, { seed, numRuns })) {
    for (const [kind, sentences] of Object.entries(sentencesOf(design)))
      for (const sentence of sentences) said.set(sentence, kind);
  }
  if (process.env.SENTENCES)
    writeFileSync(
      process.env.SENTENCES,
      [...said]
        .map(([sentence, kind]) => `${kind}: ${sentence}\n`)
        .sort()
        .join(''),
    );
  expect(new Set(said.values()).size).toBe(6);
  const bad = Object.entries(BAD_SHAPES).flatMap(([name, shape]) =>
    [...said.keys()].filter((sentence) => shape.test(sentence)).map((sentence) => `${name}: ${sentence}`),
  );
  expect(bad).toEqual([]);
});
