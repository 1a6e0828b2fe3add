// Calendars have no property for regions or kinds of day, so their makers put these into the description.
import { monthNamed } from '../../../../engine/time/dateWords';

const KIND = /^[^,]{3,40}?(?= [-–—] |[:.;](?: |$)| \(| (?:in|en|em|à|в) \p{Lu}|$)/mu;
const PLACE = "\\p{Lu}[\\p{L}\\d'’-]*(?: (?:\\p{Ll}{2,3} )?\\p{Lu}[\\p{L}'’-]*)*";
const REGIONS = new RegExp(
  `(?:(?:^[^.\\n]{0,40} |(?:[Oo]nly|[Nn]ur|holiday|Feiertag|observed) |^)(?:[Ii]n|en|em|à|в):?|(?:[Rr]egion|[Ss]tate|[Aa]pplies to|[Ll]änder)\\p{L}*:) (?:the )?(${PLACE}(?:, ?${PLACE})*)(?: only)?(?=[.;]| \\(|$)`,
  'mu',
);

/** What the whole calendar is named after is no region of it. */
function regionsIn(description: string, calendarName: string): string {
  const regions = REGIONS.exec(description)?.[1] ?? '';
  return monthNamed(regions) || calendarName.includes(regions) ? '' : regions.replace(/ (and|und|et|y) /g, ', ');
}

/** The columns that "Regional holiday - …" and "Public holiday in Bavaria, Saxony" give, if there are any. */
export function columnsIn(descriptions: readonly string[], calendarName: string): [title: string, cells: string[]][] {
  const firstLines = descriptions.map((text) => text.split('\n')[0].trim());
  const [kinds, regions] = [
    firstLines.map((line) => KIND.exec(line)?.[0] ?? ''),
    descriptions.map((text) => regionsIn(text, calendarName)),
  ];
  const lines = [...new Set(firstLines)].filter(Boolean);
  const named = lines.flatMap((line) => KIND.exec(line) ?? []);
  // Kinds are shared by descriptions, or end in the same word. The first words of mere prose do neither.
  const hasKinds =
    named.some((kind) => !lines.includes(kind) || named.indexOf(kind) < named.lastIndexOf(kind)) &&
    2 * named.length > lines.length &&
    (new Set(named).size <= Math.max(named.length / 2, Math.min(3, named.length - 1)) ||
      new Set(named.map((kind) => kind.toLowerCase().split(' ').at(-1))).size === 1);
  const columns: [string, string[]][] = [
    ['Description kind', hasKinds ? kinds : []],
    ['Description region', regions],
  ];
  return columns.filter(([, cells]) => cells.some(Boolean));
}
