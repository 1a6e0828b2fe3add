// Cells that were meant as dates and cannot be read, so that their rows do not pass for headings or footers.
import { anyWord } from '../sheet/dateWords';
import type { DateCell } from './dateCell';

/** "4.2.1 Days off" is a numbered heading. */
const WORDLESS = /^((?=[^ ]*\d{3}|[^ ]*$)\d+([-./])\d+\2\d+|\d{8}$|tb[acd]$)/i;
const WITH_MONTH = [
  /^(\p{L}+,? )?\d\d?(st|nd|rd|th|\.)?[ -]\p{L}{3,}\.?(,?[ -]\d{4}|$)/u,
  /^(\p{L}+,? )?\p{L}{3,}\.? \d\d?(st|nd|rd|th)?,? \d{4}/u,
];
/** "Term 1, 2026" and "12 holidays 2026" are headings. */
const COUNTED =
  anyWord(`term semester trimester quarter half week year part page phase plant site line shift region zone
  version holidays days feiertage tage`);

/** A month may be mistyped only in a form that other cells of the `table` have. */
export function mistypedDateTest(table: ReadonlyMap<string, DateCell>): (cell: string) => boolean {
  const dated = [...table].flatMap(([cell, { ranges }]) => (ranges.length > 0 ? cell : []));
  const forms = WITH_MONTH.filter((form) => dated.some((cell) => form.test(cell)));
  return (cell) =>
    WORDLESS.test(cell) || forms.flatMap((form) => form.exec(cell)?.[0] ?? []).some((date) => !COUNTED.test(date));
}
