import { isAlarm } from '../../blocks/registry';
import type { Finding } from '../../design/finding';
import type { Design } from '../../design/types';
import { findingsOf } from '../../model/findings';
import type { Model, ModelBlock } from '../../model/model';
import { outputTitle, outputUnit } from '../../model/outputLabel';
import { crewsOf, isRedundant } from '../../model/shownOutputs';
import { inShares, withinBudget } from '../../signals/work';
import { BUDGET } from '../../support/budgets';
import { Clock } from '../../time/clock';
import { justBefore, type Range } from '../../time/units';
import type { Wording } from '../../words/time';
import { figuresOf, type Figures } from './difference';
import { patternInWords, sumInWords, totalsInWords } from './differenceWords';
import { modelBefore, outputPair } from './outputPairs';
import type { Telling } from './patternWords';

export interface Difference {
  output: string;
  block: string;
  name: string;
  /** Missing if the output is too dense to be compared. */
  figures?: Figures;
  sentences: string[];
  totals: string[];
  /** Whether it is a check that fails at times when it did not. */
  failsAnew: boolean;
  /** Whether it only repeats another output of its block. */
  isRedundant: boolean;
}

/** A finding with its block's name, as the block may be gone. */
export type NamedFinding = Finding & { name?: string };

export interface Comparison {
  differences: Difference[];
  came: NamedFinding[];
  went: NamedFinding[];
}

interface Options extends Wording {
  /** By default the later design's span. */
  range?: Range;
  /** Under other clock rules the same dates are other instants. Each total is then that of its own design's span. */
  byOwnSpans?: boolean;
}

function verbOf(block: ModelBlock, port: string): Telling['verb'] {
  if (isAlarm(block)) return 'fails';
  if (block.crewPlans && crewsOf(block).includes(port)) return 'works';
  return block.triggers || block.outputs[port].kind === 'event' ? 'runs' : 'is on';
}

function differenceOf(
  before: Model,
  after: Model,
  key: string,
  range: Range,
  options: Options,
): Difference | undefined {
  const holder = after.outputs.has(key) ? after : before;
  const output = holder.outputs.get(key)!;
  const pair = outputPair(before, after, key);
  const name = outputTitle(holder, output);
  const verb = verbOf(holder.blockById.get(output.block)!, output.port);
  const about = { output: key, block: output.block, name, isRedundant: isRedundant(holder, output) };
  const { clock } = after.system;

  const dates = [clock.dayAt(range.from), clock.dayAt(justBefore(range.to))] as const;
  const clocks = { before: new Clock(before.system.clock.zone, clock.scale), after: clock };
  const telling = { name, verb, clocks, dates, wording: options };
  const fate = holder === before ? 'removed' : before.outputs.has(key) ? undefined : 'new';

  const found = withinBudget(BUDGET.comparedOutput, () => {
    const figures = figuresOf(pair, range, options.byOwnSpans ? before.system.span : range);
    return {
      figures,
      pattern: figures && (fate ? [`${name} is ${fate}.`] : patternInWords(pair, figures, range, telling)),
    };
  });
  if (!found) {
    const sentences = [`${name} may differ: it is too dense to compare over so long a time.`];
    return { ...about, sentences, totals: [], failsAnew: false };
  }
  const { figures, pattern } = found;
  return (
    figures && {
      ...about,
      figures,
      sentences: pattern ?? [sumInWords(figures, telling)],
      totals: totalsInWords(figures, outputUnit(holder, output), pattern !== undefined && !options.byOwnSpans),
      failsAnew: verb === 'fails' && (figures.onTime?.gained ?? 0) > 0,
    }
  );
}

/** The outputs whose results differ, in the later design's order and then those that it lacks. */
function differencesOf(before: Model, after: Model, options: Options): Difference[] {
  const range = options.range ?? after.system.span;
  const keys = range.from < range.to ? [...new Set([...after.outputs.keys(), ...before.outputs.keys()])] : [];
  const differences: Difference[] = [];
  inShares(keys.length, (index) => {
    const difference = differenceOf(before, after, keys[index], range, options);
    if (difference) differences.push(difference);
  });
  // A block of which nothing else would be told is told by its redundant output.
  const told = new Set(differences.filter((one) => !one.isRedundant).map(({ block }) => block));
  return differences.map((one) => (one.isRedundant && !told.has(one.block) ? { ...one, isRedundant: false } : one));
}

/** Findings are matched by their cause, not by their words, which hold names and times. */
function onlyIn(findings: readonly NamedFinding[], others: readonly Finding[]): NamedFinding[] {
  const causeOf = ({ block, code, rule, severity }: Finding): string => `${block} ${code} ${rule} ${severity}`;
  const left = new Map<string, number>();
  for (const cause of others.map(causeOf)) left.set(cause, (left.get(cause) ?? 0) + 1);
  return findings.filter((finding) => {
    const count = left.get(causeOf(finding)) ?? 0;
    left.set(causeOf(finding), count - 1);
    return count <= 0;
  });
}

/** What changed from one model to another: in the results, and in the findings that are not kept as intended. */
export function compare(before: Model, after: Model, options: Options = {}): Comparison {
  const { range = after.system.span, byOwnSpans, hour12 } = options;
  const [old, now] = [before, after].map((model) =>
    findingsOf(model, byOwnSpans ? model.system.span : range, { hour12 })
      .filter(({ accepted }) => !accepted)
      .map((finding) => ({ ...finding, name: model.blockById.get(finding.block ?? '')?.label })),
  );
  return { differences: differencesOf(before, after, options), came: onlyIn(now, old), went: onlyIn(old, now) };
}

export function comparison(model: Model, { before, ...options }: Options & { before: Design }): Comparison {
  return compare(modelBefore(before, model), model, options);
}
