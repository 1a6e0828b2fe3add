import { InputError } from '../../support/errors';
import { listWords } from '../../support/text';

/** The lines that stand beside a rule in a calendar, and where a schedule has them. */
const ADVICE = {
  DTSTART: 'the first trigger (triggerDateTime) takes its place',
  EXDATE: 'skipped dates go in exceptDates or exceptTriggers',
  RDATE: 'extra dates go in extraTriggers',
  DTEND: 'onTime or offTime ends the window',
  DURATION: 'onTime is the length',
};

const ANY_OTHER = new RegExp(Object.keys(ADVICE).join('|'), 'i');

export function refuseOtherLines(text: string): void {
  if (!ANY_OTHER.test(text)) return;
  const found = Object.entries(ADVICE).filter(([name]) => text.toUpperCase().includes(name));
  const advice = found.map(([, words]) => words).join('; ');
  throw new InputError(`Leave ${listWords(found.map(([name]) => name))} out: ${advice}.`);
}
