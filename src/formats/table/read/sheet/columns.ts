// Columns: their titles, the roles that the user gave them, and filters.
import { capitalise, listWords, quote } from '../../../../engine/support/text';
import { anyWord } from './dateWords';
import type { Answer, Choices, Column, Question, Row } from './reading';

/** Enough for a value at each minute of a day. */
export const MOST_COLUMNS = 1500;
const MOST_VALUES = 500;
const MOST_QUOTED = 4;
/** With a longer one, a cell is prose and no list. */
const LONGEST_PART = 60;
export const EVERYWHERE =
  /^(|\*|-|alle?( (regions|states|sites|\S*länder|kantone))?|any|national|nationwide|bundesweit|null|n\/?a)$/i;

/** What to call a column in a message. */
export function columnInWords(titles: readonly string[], index: number): string {
  return `column ${titles[index] ? quote(titles[index]) : index + 1}`;
}

export function quoteSome(values: readonly string[]): string {
  const more = values.length > MOST_QUOTED ? [`${values.length - MOST_QUOTED} more`] : [];
  return listWords([...values.slice(0, MOST_QUOTED).map(quote), ...more]);
}

/** One for each column that the header or a row has. */
export function titlesOf(header: readonly string[] = [], rows: readonly Row[]): string[] {
  const width = rows.reduce((widest, { cells }) => Math.max(widest, cells.findLastIndex(Boolean) + 1), 1);
  const length = Math.min(MOST_COLUMNS, Math.max(width, header.findLastIndex(Boolean) + 1));
  return Array.from({ length }, (_, index) => header[index]?.replace(/\s+/g, ' ') ?? '');
}

/** "isOffDay" and "start_date" as words. */
export function wordsOf(title: string): string {
  return title
    .replace(/(?<=\p{Ll})(?=\p{Lu})|[_.-]/gu, ' ')
    .trim()
    .toLowerCase();
}

/** -1 if there is none of that number or title. */
export function columnNamed(key: string, titles: readonly string[]): number {
  if (/^[1-9]\d*$/.test(key) && Number(key) <= titles.length) return Number(key) - 1;
  return titles.findIndex((title) => title.toLowerCase() === key.trim().toLowerCase());
}

function byColumn<T>(chosen: Record<string, T> = {}, titles: readonly string[]): (T | undefined)[] {
  const found: (T | undefined)[] = titles.map(() => undefined);
  for (const [key, value] of Object.entries(chosen))
    if (columnNamed(key, titles) >= 0) found[columnNamed(key, titles)] = value;
  return found;
}

/** For each column, the role that the user gave it. Values to keep make it a filter. */
export function chosenRoles<Role extends string>(
  { roles, kept }: Choices,
  titles: readonly string[],
  known: readonly Role[],
): (Role | 'filter' | undefined)[] {
  const filters = byColumn(kept, titles);
  return byColumn(roles, titles).map(
    (chosen, index) => known.find((role) => role === chosen) ?? (filters[index] ? 'filter' : undefined),
  );
}

export function roleAnswer(label: string, roles: Record<number, string>): Answer {
  const entries = Object.entries(roles).map(([index, role]) => [Number(index) + 1, role]);
  return { label, choices: { roles: Object.fromEntries(entries) } };
}

export function filterAnswer(label: string, index: number, values: string[]): Answer {
  return { label, choices: { roles: { [index + 1]: 'filter' }, kept: { [index + 1]: values } } };
}

export const REGION_TITLE = anyWord(`regions? région región states? jurisdictions? country countries county counties
  divisions? subdivisions? cantons? kanton provinces? provincia territory territories bundesland bundesländer land pays país
  pais estado uf comunidad municipio locale location city exchange market nation zone 地区 地區 지역 регион страна`);

/**
 * Gives what takes a column's cells apart, as a cell may list several values. A region that is left empty, or called
 * "all", is every region. So is "NA", unless it stands among other codes: it is Namibia, or North America.
 */
export function partsReader(
  rows: readonly Row[],
  index: number,
  title: string,
): (cell: string) => string[] | undefined {
  const isRegion = REGION_TITLE.test(wordsOf(title));
  const hasCodes =
    isRegion && rows.every(({ cells }) => /^[A-Z]{0,5}$/.test(cells[index] ?? '') || EVERYWHERE.test(cells[index]));
  return (cell) => {
    if (isRegion && EVERYWHERE.test(cell) && !(hasCodes && cell === 'NA')) return undefined;
    const parts = cell.split(/[|,;]/).map((part) => part.trim().replace(/^\[?['"]?|['"]?\]?$/g, ''));
    return parts.some((part) => part.length > LONGEST_PART) ? [cell] : parts;
  };
}

/** How many rows have each value. */
export function valuesIn(rows: readonly Row[], index: number, title: string): Map<string, number> {
  const counts = new Map<string, number>();
  const partsOf = partsReader(rows, index, title);
  for (const { cells } of rows)
    for (const part of new Set(partsOf(cells[index] ?? ''))) counts.set(part, (counts.get(part) ?? 0) + 1);
  return counts;
}

export interface Layout<Role extends string> {
  columns: Column<Role>[];
  /** Why the filters leave a row out, if they do. */
  whyFiltered(row: Row): string | undefined;
}

export function layoutOf<Role extends string>(
  titles: readonly string[],
  roles: readonly Role[],
  rows: readonly Row[],
  choices: Choices,
): Layout<Role> {
  const kept = byColumn(choices.kept, titles).map((values, index) =>
    values && roles[index] === 'filter' ? new Set(values.map((value) => value.toLowerCase())) : undefined,
  );
  const isKept = (index: number, value: string): boolean => kept[index]?.has(value.toLowerCase()) ?? true;
  const columns = titles.map((title, index): Column<Role> => {
    if (roles[index] !== 'filter') return { title, role: roles[index] };
    const values = [...valuesIn(rows, index, title)].slice(0, MOST_VALUES);
    return {
      title,
      role: roles[index],
      values: values.map(([value, count]) => ({ value, count, isKept: isKept(index, value) })),
    };
  });
  const filters = kept.flatMap((values, index) =>
    values ? { index, partsOf: partsReader(rows, index, titles[index]) } : [],
  );
  function whyFiltered({ cells }: Row): string | undefined {
    const failed = filters.find(({ index, partsOf }) => {
      const cell = cells[index] ?? '';
      return !isKept(index, cell) && partsOf(cell)?.some((part) => isKept(index, part)) === false;
    });
    if (!failed) return undefined;
    const doubt = cells[failed.index] === 'NA' ? ' "NA" is read as a code; if it means everywhere, keep it too.' : '';
    return `Left out by the filter on ${columnInWords(titles, failed.index)}.${doubt}`;
  }
  return { columns, whyFiltered };
}

/** Asks which of a column's values count. `what` is what they seem to be: "regions". Each answer also keeps `always`. */
export function filterQuestion(
  titles: readonly string[],
  index: number,
  values: string[],
  what: string,
  always: string[] = [],
): Question {
  const answers = values
    .slice(0, MOST_VALUES)
    .map((value) => filterAnswer(value || '(empty)', index, [value, ...always]));
  return {
    topic: `column ${index + 1}`,
    column: index,
    text: `${capitalise(columnInWords(titles, index))} seems to hold ${what}: ${quoteSome(values)}. Which rows count?`,
    answers: [...answers, roleAnswer('All rows', { [index]: 'ignore' })],
  };
}
