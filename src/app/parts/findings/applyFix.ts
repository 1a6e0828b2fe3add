import type { Finding, Fix } from '../../../engine/design/finding';
import { accept, fixLike, reopen, withFix, type Cause } from '../../../engine/edit/accept';
import { isSchedule } from '../../../engine/edit/schedule/occurrence';
import type { ModelBlock } from '../../../engine/model/model';
import { plural } from '../../../engine/support/text';
import { scheduleInWords } from '../../../engine/words/schedule';
import { getModel } from '../../state/results';
import { edit, usePreferences } from '../../state/stores';
import { extendHolidays } from '../../state/stores/extendHolidays';
import { toastWithUndo } from '../../state/stores/toastWithUndo';
import { strategyChangeInWords } from './strategyWords';

function sentenceOf(block: ModelBlock | undefined): string | undefined {
  if (!isSchedule(block)) return undefined;
  return scheduleInWords(block.schedule, block.settings.repetition, usePreferences.getState());
}

export function applyFix(cause: Cause, fix: Fix): void {
  const { block: id, code } = cause;
  if (fix.kind === 'extend-holidays') return extendHolidays(fix.fromYear, fix.toYear);
  if (id === undefined) return;
  const before = getModel().blockById.get(id);
  edit((design) => withFix(design, cause, fix));
  const after = getModel().blockById.get(id);
  if (!after || after === before) return;
  const sentence = sentenceOf(after);
  if ('strategy' in fix.set && after.schedule && (code === 'gap' || code === 'overlap'))
    toastWithUndo(`${after.label} ${strategyChangeInWords(code, after.schedule.strategy)}.`);
  else if (sentence && sentence !== sentenceOf(before)) toastWithUndo(`${after.label} is now “${sentence}”.`);
  else toastWithUndo(`${after.label}: “${fix.label}” is applied.`);
}

/** Makes the first finding's choice in each of them, in one undo step. */
export function applyFixToAll(findings: readonly Finding[], fix: Fix): void {
  if (findings.length === 1 || fix.kind !== 'set') return applyFix(findings[0], fix);
  const fixes = findings.flatMap((finding) => {
    const own = fixLike(fix, finding);
    return own ? { finding, own } : [];
  });
  edit((start) => fixes.reduce((design, { finding, own }) => withFix(design, finding, own), start));
  const left = findings.length - fixes.length;
  const rest = left > 0 ? ` It does not fit ${plural(left, 'other')}.` : '';
  toastWithUndo(`That choice is made in ${plural(fixes.length, 'block')}.${rest}`);
}

export function keepFindings(findings: readonly Finding[]): void {
  edit((design) => findings.reduce(accept, design));
  const where = findings.length > 1 ? ` in ${plural(findings.length, 'block')}` : '';
  toastWithUndo(`Kept as intended${where}. It stays listed, and can be reopened.`);
}

export function reopenFinding(finding: Finding): void {
  edit((design) => reopen(design, finding));
}
