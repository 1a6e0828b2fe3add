import type { Finding, Fix } from '../../../engine/design/finding';
import { isSchedule } from '../../../engine/edit/schedule/occurrence';
import type { ModelBlock } from '../../../engine/model/model';
import { scheduleInWords } from '../../../engine/words/schedule';
import { getModel } from '../../state/results';
import { edit, updateBlock, usePreferences } from '../../state/stores';
import { extendHolidays } from '../../state/stores/extendHolidays';
import { toastWithUndo } from '../../state/stores/toastWithUndo';
import { strategyChangeInWords } from './strategyWords';

function sentenceOf(block: ModelBlock | undefined): string | undefined {
  if (!isSchedule(block)) return undefined;
  return scheduleInWords(block.schedule, block.settings.repetition, usePreferences.getState());
}

export function applyFix({ block: id, code }: Pick<Finding, 'block' | 'code'>, fix: Fix): void {
  if (fix.kind === 'extend-holidays') return extendHolidays(fix.fromYear, fix.toYear);
  if (id === undefined) return;
  const before = getModel().blockById.get(id);
  edit((design) => updateBlock(design, id, fix.set));
  const after = getModel().blockById.get(id);
  if (!after || after === before) return;
  const sentence = sentenceOf(after);
  if ('strategy' in fix.set && after.schedule && (code === 'gap' || code === 'overlap'))
    toastWithUndo(`${after.label} ${strategyChangeInWords(code, after.schedule.strategy)}.`);
  else if (sentence && sentence !== sentenceOf(before)) toastWithUndo(`${after.label} is now “${sentence}”.`);
  else toastWithUndo(`${after.label}: “${fix.label}” is applied.`);
}
