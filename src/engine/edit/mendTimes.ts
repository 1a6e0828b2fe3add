// A change of zone or time scale can leave text that was valid without a meaning. This finds it a new one.
import type { DesignProblem } from '../design/place';
import type { Design } from '../design/types';
import { compile } from '../model/compile';
import { attempt } from '../support/attempt';
import { InputError } from '../support/errors';
import { formatDate, formatWall, parseDateTime } from '../time/dateTimeText';
import { dayOf } from '../time/units';
import { stepsOf, withValueAt } from '../design/keyPaths';

export interface Mend {
  /** Such as "the start" or "the first trigger of Backup". */
  what: string;
  from: string;
  /** Undefined if it was removed. */
  to: string | undefined;
}

const NAMES: Record<string, string> = {
  startDateTime: 'the start',
  stopDateTime: 'the stop',
  triggerDateTime: 'the trigger',
  endDateTime: 'the end',
  extraTriggers: 'an extra trigger',
  exceptTriggers: 'a skipped trigger',
  zones: 'a change of zone',
};
const ZONE_CHANGE = /^zones\.(.*)\.changes\[(\d+)\]\.from$/;

function problemsOf(design: Design): readonly DesignProblem[] {
  // Holidays and make-up days are plain dates, and there may be 50,000.
  return compile({ ...design, system: { ...design.system, holidays: undefined, extraWorkdays: undefined } }).problems;
}

function stepsTo({ path, key }: DesignProblem): (string | number)[] {
  // A zone's name may hold dots and brackets.
  const change = ZONE_CHANGE.exec(key);
  return change ? ['system', 'zones', change[1], 'changes', Number(change[2]), 'from'] : stepsOf(path);
}

/** The same wall time if it can be, else the nearest that exists. The text itself if there is nothing to try. */
function respelt(text: string, { key, suggestions: [first, second] = [] }: DesignProblem): string | undefined {
  const written = attempt(() => parseDateTime(text));
  if (!written) return text;
  // As the default strategy does: the first of an overlap, the later of a gap.
  if (first && second) return parseDateTime(first).wall === parseDateTime(second).wall ? first : second;
  if (written.zone) return text.replace(/\s*\[.*/, '');
  if (written.isLeapSecond) return text.replace(/(\d:\d\d):60/, '$1:59');
  if (written.abbreviation) return written.isDateOnly ? formatDate(dayOf(written.wall)) : formatWall(written.wall);
  return key === 'stopDateTime' || key === 'endDateTime' ? undefined : text;
}

function mendOf(design: Design, problem: DesignProblem): Mend | undefined {
  const name = NAMES[stepsOf(problem.key.replace(/^changes\[\d+\]\./, ''))[0]];
  const steps = stepsTo(problem);
  const from = steps.reduce<unknown>((holder, step) => (holder as Record<string, unknown> | undefined)?.[step], design);
  if (!name || typeof from !== 'string') return undefined;
  const to = respelt(from, problem);
  const block = steps[0] === 'blocks' ? design.blocks?.[Number(steps[1])] : undefined;
  return to === from ? undefined : { what: block ? `${name} of ${block.name || block.id}` : name, from, to };
}

/**
 * `after`, with each date-time that was valid in `before` valid again. Throws an `InputError` if the system would be
 * left with a fault, since such a design could not be opened again.
 */
export function mendTimes(before: Design, after: Design): { design: Design; mends: Mend[] } {
  const old = new Set(problemsOf(before).map((problem) => problem.path));
  const mends = new Map<string, Mend>();
  let design = after;
  for (;;) {
    const fresh = problemsOf(design).filter((problem) => !old.has(problem.path));
    // The rest is read by the system, so it waits; and the start is read before the stop.
    const ofSystem = fresh.find((problem) => problem.path.startsWith('system.'));
    const unmended = design;
    for (const problem of ofSystem ? [ofSystem] : fresh) {
      const mend = mendOf(design, problem);
      if (!mend) continue;
      design = withValueAt(design, stepsTo(problem), mend.to) as Design;
      mends.set(problem.path, { ...mend, from: mends.get(problem.path)?.from ?? mend.from });
    }
    if (design !== unmended) continue;
    if (ofSystem) throw new InputError(ofSystem.message);
    return { design, mends: [...mends.values()] };
  }
}
