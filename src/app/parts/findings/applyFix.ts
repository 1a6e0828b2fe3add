import type { Finding, Fix } from '../../../engine/design/finding';
import { accept, fixLike, reopen, withChoice, withFix, type Cause } from '../../../engine/edit/accept';
import { isSchedule } from '../../../engine/model/eras';
import { meetings } from '../../../engine/model/meetings';
import type { ModelBlock } from '../../../engine/model/model';
import { newerInDesign, unreadIn } from '../../../engine/model/version';
import { listWords, plural, quote } from '../../../engine/support/text';
import { scheduleInWords } from '../../../engine/words/schedule';
import { getModel } from '../../state/results';
import { edit, usePreferences } from '../../state/stores';
import { extendHolidays } from '../../state/stores/extendHolidays';
import { toastWithUndo } from '../../state/stores/toastWithUndo';
import { strategyChangeInWords } from './strategyWords';

const MOST_MEETINGS_TOLD = 3;

function sentenceOf(block: ModelBlock | undefined): string | undefined {
  if (!isSchedule(block)) return undefined;
  return scheduleInWords(block.schedule, block.settings.repetition, usePreferences.getState());
}

/** Accepting may need a later version, which also reads the keys that lay unread in the design. */
function teller(): (message: string) => void {
  const { design, system } = getModel();
  return (message) => {
    const { version } = getModel().system;
    const woken = unreadIn(system.version, newerInDesign(design)).filter((part) => part.version <= version);
    const keys = [...new Set(woken.map(({ key }) => key))].map(quote);
    const effect = `The design is now of version ${version}, in which ${listWords(keys)} ${keys.length > 1 ? 'take' : 'takes'} effect.`;
    toastWithUndo(keys.length > 0 ? `${message} ${effect}` : message);
  };
}

export function applyFix(cause: Cause, fix: Fix): void {
  const { block: id, code } = cause;
  if (fix.kind === 'extend-holidays') return extendHolidays(fix.fromYear, fix.toYear);
  if (fix.kind === 'wire') return edit((design) => withChoice(design, [], fix));
  if (id === undefined) return;
  const earlier = getModel();
  const before = earlier.blockById.get(id);
  const tell = teller();
  edit((design) => withFix(design, cause, fix));
  const after = getModel().blockById.get(id);
  if (!after || after === before) return;
  const sentence = sentenceOf(after);
  if (fix.others) {
    const moved = [id, ...Object.keys(fix.others)];
    const what =
      moved.length > 1 ? `${plural(moved.length, 'job')} are moved.` : `${after.label} is now “${sentence}”.`;
    const met = meetings(earlier, getModel(), moved).map(({ words }) => words);
    const untold = met.length - MOST_MEETINGS_TOLD;
    const more = untold > 0 ? [`And ${plural(untold, 'more job')}: the job file’s export lists all.`] : [];
    tell([what, ...met.slice(0, MOST_MEETINGS_TOLD), ...more].join(' '));
  } else if ('strategy' in fix.set && after.schedules && (code === 'gap' || code === 'overlap'))
    tell(`${after.label} ${strategyChangeInWords(code, after.schedules[0].strategy)}.`);
  else if (sentence && sentence !== sentenceOf(before)) tell(`${after.label} is now “${sentence}”.`);
  else tell(`${after.label}: “${fix.label}” is applied.`);
}

/** Makes the first finding's choice in each of them, in one undo step. */
export function applyFixToAll(findings: readonly Finding[], fix: Fix): void {
  if (findings.length === 1 || fix.kind !== 'set') return applyFix(findings[0], fix);
  const fixes = findings.filter((finding) => fixLike(fix, finding));
  const tell = teller();
  edit((design) => withChoice(design, findings, fix));
  const left = findings.length - fixes.length;
  const rest = left > 0 ? ` It does not fit ${plural(left, 'other')}.` : '';
  tell(`That choice is made in ${plural(fixes.length, 'block')}.${rest}`);
}

export function keepFindings(findings: readonly Finding[]): void {
  const tell = teller();
  edit((design) => findings.reduce(accept, design));
  const where = findings.length > 1 ? ` in ${plural(findings.length, 'block')}` : '';
  tell(`Kept as intended${where}. It stays listed, and can be reopened.`);
}

export function reopenFinding(finding: Finding): void {
  edit((design) => reopen(design, finding));
}
