// JSON lists to rows and cells. Each service nests its records differently, so they are looked for.
import { parseTree, type Node } from 'jsonc-parser';
import { lastAtOrBefore } from '../../../../engine/support/sorted';
import { parseJson } from '../../../text/jsonText';
import { MOST_COLUMNS } from './columns';
import { refuseManyRows } from './delimited';
import type { Row, Sheet } from './reading';

type Cells = [title: string, text: string][];

/** The title of the column that holds the keys under which lists are filed, as "scotland" or "2026". */
export const GROUP_TITLE = 'group';
const DATE = /^(\d{4}[-/.]\d\d?[-/.]\d|\d\d?[-/.]\d\d?[-/.]\d\d|(19|20)\d\d[01]\d[0-3]\d$|\d\d-\d\d$)/;
const OWN_DATE = /date|datum|fecha|^(start|end|from|to|day|month)$/i;

function entriesOf({ children = [] }: Node): [string, Node][] {
  return children.map(({ children: pair }) => [pair![0].value, pair![1]]);
}

function isDate(node: Node): boolean {
  return !node.children && DATE.test(String(node.value));
}

function isRecord(node: Node): boolean {
  if (node.type === 'array') return node.children!.some(isDate);
  const isDated = ([key, value]: [string, Node]): boolean =>
    isDate(value) || (OWN_DATE.test(key) && (value.type === 'object' ? isRecord(value) : !value.children));
  return node.type === 'object' && entriesOf(node).some(isDated);
}

/** Whether records lie somewhere inside it. */
function isList(node: Node): boolean {
  if (node.type === 'array') return node.children!.some((item) => isDate(item) || isRecord(item) || isList(item));
  const isStart = ([key, value]: [string, Node]): boolean => /^(start|from|begin)/i.test(key) && isDate(value);
  // A holiday may list dates of its own, such as its make-up days.
  const isDates = (value: Node): boolean => value.type === 'array' && value.children!.every(isDate);
  const hasStart = node.type === 'object' && entriesOf(node).some(isStart);
  const holds = ([key, value]: [string, Node]): boolean =>
    DATE.test(key) || (isList(value) && !(hasStart && isDates(value))) || (isRecord(value) && !isRecord(node));
  return node.type === 'object' && entriesOf(node).some(holds);
}

/** Of names in several languages, the first is taken. Other lists become one cell. */
function cellsOf(node: Node, title: string): Cells {
  if (node.type === 'object')
    return entriesOf(node).flatMap(([key, value]) => cellsOf(value, title ? `${title}.${key}` : key));
  if (node.type !== 'array') return [[title, String(node.value ?? '').trim()]];
  const items = node.children!.map((item) => cellsOf(item, ''));
  const translation = items[0]?.find(([key]) => key === 'text');
  const labelOf = (cells: Cells): string => (cells.find(([key]) => /code|name/i.test(key)) ?? cells[0])?.[1] ?? '';
  return [[title, translation?.[1] ?? items.map(labelOf).join(', ')]];
}

export function readJsonRows(text: string): Sheet {
  parseJson(text);
  const lineStarts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  const titles = new Map<string, number>();
  const rows: Row[] = [];

  function add({ offset }: Node, entries: Cells): void {
    const cells: string[] = [];
    for (const [title, cell] of entries) {
      if (!titles.has(title) && titles.size < MOST_COLUMNS) titles.set(title, titles.size);
      if (titles.has(title)) cells[titles.get(title)!] = cell;
    }
    const line = lastAtOrBefore(lineStarts, offset) + 1;
    if (cells.some(Boolean)) refuseManyRows(rows.push({ line, cells: Array.from(cells, (cell) => cell ?? '') }));
  }

  function addItem(item: Node, around: Cells): void {
    const isTuple = item.type === 'array' && !item.children!.some((part) => part.children);
    if (isTuple) add(item, [...item.children!.flatMap((part, index) => cellsOf(part, `${index + 1}`)), ...around]);
    else if (isList(item)) walk(item, around);
    else add(item, [...cellsOf(item, item.children ? '' : 'date'), ...around]);
  }

  function walk(node: Node, around: Cells): void {
    if (node.type === 'array') return node.children!.forEach((item) => addItem(item, around));
    const entries = entriesOf(node);
    const lists = entries.filter(([key, value]) => !DATE.test(key) && isList(value));
    const isOuter = lists.length > 0 || entries.some(([key]) => DATE.test(key));
    // What stands beside a list, such as its country or year, holds for each of its records.
    const own = entries.filter(([key, value]) => isOuter && !value.children && !isDate(value) && !DATE.test(key));
    const inner: Cells = [...around, ...own.flatMap(([key, value]) => cellsOf(value, `list ${key}`))];
    const depth = around.filter(([title]) => title.startsWith(GROUP_TITLE)).length;
    const group = depth > 0 ? `${GROUP_TITLE} ${depth + 1}` : GROUP_TITLE;
    for (const [key, value] of entries) {
      if (DATE.test(key))
        add(value, [['date', key], ...cellsOf(value, value.type === 'object' ? '' : 'name'), ...inner]);
      else if (isList(value)) walk(value, lists.length > 1 ? [...inner, [group, key]] : inner);
      else if (!isOuter && (isRecord(value) || isDate(value)))
        add(value, [['name', key], ...cellsOf(value, value.children ? '' : 'date'), ...around]);
    }
  }

  const root = parseTree(text)!;
  const hasTitles = root.type === 'object' && entriesOf(root).some(([key]) => OWN_DATE.test(key));
  if (hasTitles && !isList(root)) addItem(root, []);
  else walk(root, []);
  return { rows, titles: [...titles.keys()], decimalMark: '.' };
}
