// Finds dates in text as people write them.
import { InputError } from '../../engine/support/errors';
import { LIMITS } from '../../engine/support/limits';
import { pad, quote } from '../../engine/support/text';
import { parseDate } from '../../engine/time/dateTimeText';
import type { Day } from '../../engine/time/units';
import { refuseTooManyHolidays, type DateOrder } from './reading';

/** Stands between the cells of a row, so that "Dec 25, 2026" is found even where its comma split it. */
export const CELL_BREAK = '\x1f';

export interface WrittenDate {
  text: string;
  start: number;
  end: number;
  year: number;
  /** Day and month; or, with a `separator`, two numbers in an order that is still to be settled. */
  parts: [number, number];
  separator?: string;
  /** Set if a time with an offset follows that is not midnight: its date depends on the zone. */
  isInstant: boolean;
}

/** English, German, French, Spanish, Italian, Portuguese and Dutch. */
const MONTHS = [
  'jan january januar jänner janv janvier ene enero gen gennaio janeiro januari',
  'feb february februar févr février febrero febbraio fev fevereiro februari',
  'mar march mär märz mrz mars marzo março mrt maart',
  'apr april avr avril abr abril aprile',
  'may mai mayo mag maggio maio mei',
  'jun june juni juin junio giu giugno junho',
  'jul july juli juil juillet julio lug luglio julho',
  'aug august août ago agosto augustus',
  'sep sept september septembre septiembre set settembre setembro',
  'oct october okt oktober octobre octubre ott ottobre out outubro',
  'nov november novembre noviembre novembro',
  'dec december dez dezember déc décembre dic diciembre dicembre dezembro',
].map((names) => names.split(' '));

const MONTH = `(?<month>${MONTHS.flat().join('|')})(?!\\p{L})\\.?`;
const DAY = '(?<day>\\d\\d?)(?:st|nd|rd|th|er)?';
const GAP = '[\\s./-]{0,3}';
const FORMS = [
  '(?<year>\\d{4})(?<mark>[-/.]) ?(?<month>\\d\\d?)\\k<mark> ?(?<day>\\d\\d?)',
  '(?<year>\\d{4}) ?[年년] ?(?<month>\\d\\d?) ?[月월] ?(?<day>\\d\\d?) ?[日일]',
  '(?<day>\\d\\d?)(?<separator>[-/.]) ?(?<month>\\d\\d?)\\k<separator> ?(?<year>\\d{4})',
  // With hyphens, a short year could as well come first.
  '(?<day>\\d\\d?)(?<separator>[/.])(?<month>\\d\\d?)\\k<separator>(?<year>\\d\\d)',
  `${DAY}${GAP}(?:of |de )?${MONTH}[,${CELL_BREAK}]?${GAP}(?:de )?(?<year>\\d{4})`,
  `${DAY}[ -]?${MONTH}[ -]?(?<year>\\d\\d)(?![,:]\\s?\\d)`,
  `${MONTH}${GAP}${DAY}[\\s,/${CELL_BREAK}-]{1,3}(?<year>\\d{4})`,
  `(?<year>\\d{4})${GAP}${MONTH}${GAP}${DAY}`,
  '(?<year>(?:19|2\\d)\\d\\d)(?<month>0[1-9]|1[0-2])(?<day>[0-3]\\d)',
];
const TIME =
  '(?:[T ](?<time>\\d\\d?:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?)(?: ?[AP]M)?(?<offset>Z|[+-]\\d\\d:?\\d\\d(?![\\d.-]))?)?';
const PATTERNS = FORMS.map((form) => new RegExp(`(?<![\\p{L}\\d])${form}(?!\\d)${TIME}`, 'giu'));

/** Some of a date, such as "25.12." or "Dec 25": a row with this in it is not a mere title. */
export const PART_OF_DATE = new RegExp(
  `\\d[-/.]\\d\\d?[-/.]|(?<!\\d)\\d\\d?[/.]\\d\\d?(?!\\d)|(?<!\\d)\\d\\d?\\.?[ -]?(${MONTHS.flat().join('|')})(?!\\p{L})|(?<!\\p{L})${MONTH} \\d\\d?(?!\\d)|(^|${CELL_BREAK})\\d{5}($|${CELL_BREAK})`,
  'iu',
);

function fromMatch({ 0: text, index, groups }: RegExpExecArray): WrittenDate {
  const { year, month, day, separator, time, offset } = groups!;
  const century = year.length > 2 ? 0 : Number(year) < 70 ? 2000 : 1900;
  const monthNumber = /\d/.test(month)
    ? Number(month)
    : 1 + MONTHS.findIndex((names) => names.includes(month.toLowerCase()));
  return {
    text: text.replaceAll(CELL_BREAK, ', '),
    start: index,
    end: index + text.length,
    year: century + Number(year),
    parts: [Number(day), monthNumber],
    separator,
    isInstant: offset !== undefined && /[1-9]/.test(time),
  };
}

export function findDates(row: string): WrittenDate[] {
  if (!/\d/.test(row)) return [];
  // Each replacement is one letter for one, so positions hold.
  const plain = row.replace(/[\u00a0\u2009\u202f]/g, ' ').replace(/[\u2010-\u2013\u2212]/g, '-');
  const found: WrittenDate[] = [];
  for (const pattern of PATTERNS)
    for (const match of plain.matchAll(pattern))
      if (found.push(fromMatch(match)) > 2 * LIMITS.holidays) refuseTooManyHolidays();
  const dates: WrittenDate[] = [];
  for (const date of found.sort((a, b) => a.start - b.start || b.end - a.end))
    if (date.start >= (dates.at(-1)?.end ?? 0)) dates.push(date);
  return dates;
}

/** The only order in which a date can be read, if there is just one. */
export function evidentOrder({ separator, parts: [a, b] }: WrittenDate): DateOrder | undefined {
  if (!separator || a > 12 === b > 12) return undefined;
  return a > 12 ? 'dmy' : 'mdy';
}

export function isAmbiguous({ separator, parts: [a, b] }: WrittenDate): boolean {
  return separator !== undefined && a !== b && [a, b].every((part) => part >= 1 && part <= 12);
}

export function dayIn(order: DateOrder, { text, year, parts, separator, isInstant }: WrittenDate): Day {
  if (isInstant)
    throw new InputError(`${quote(text)} is an instant, whose date depends on the zone. Write the date alone.`);
  const [day, month] = separator && order === 'mdy' ? parts.toReversed() : parts;
  const iso = `${pad(year, 4)}-${pad(month)}-${pad(day)}`;
  try {
    return parseDate(iso);
  } catch (error) {
    throw new InputError((error as InputError).message.replace(quote(iso), () => quote(text)));
  }
}
