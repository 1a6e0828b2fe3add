// The outer syntax of iCalendar. It is ours because ical.js keeps no line numbers, and gives up at the first bad line.
import { LIMITS } from '../../../engine/support/limits';
import { refuse } from '../../../engine/support/errors';
import type { Lines } from '../../reading/reading';

export interface Property {
  /** In capitals, as are the names of the parameters. */
  name: string;
  parameters: ReadonlyMap<string, string>;
  value: string;
  line: number;
}

export interface Component {
  name: string;
  properties: Property[];
  children: Component[];
  lines: Lines;
  /** False if the file ends, or its parent does, before its END line. */
  isClosed: boolean;
}

export interface Parsed {
  calendars: Component[];
  /** The lines that are no property of a calendar. */
  strayLines: number[];
}

const NAME = /^[A-Za-z][\w.-]*/;
const PARAMETER = /;\s*([\w-]+)(?:=([^";:]*(?:"[^"]*"[^";:]*)*))?/y;
/** These stand right inside the calendar, whatever was left open before them. */
const OUTERMOST = /^V(EVENT|TODO|JOURNAL|TIMEZONE)$/;
const NO_PARAMETERS = new Map<string, string>();

function* unfolded(text: string): Generator<{ text: string; line: number }> {
  let open: { text: string; line: number } | undefined;
  for (const [index, line] of text.split(/\r*\n|\r/).entries()) {
    if (line === '') continue;
    if (open && /^[ \t]/.test(line)) open.text += line.slice(1);
    else {
      if (open) yield open;
      open = { text: line.trimStart(), line: index + 1 };
    }
  }
  if (open) yield open;
}

function toProperty(text: string, line: number): Property | undefined {
  const [name] = NAME.exec(text) ?? [];
  if (!name) return undefined;
  let parameters = NO_PARAMETERS;
  let position = name.length;
  while (text[position] === ';') {
    PARAMETER.lastIndex = position;
    const match = PARAMETER.exec(text);
    position = match ? PARAMETER.lastIndex : position + 1;
    if (parameters === NO_PARAMETERS) parameters = new Map();
    if (match) parameters.set(match[1].toUpperCase(), (match[2] ?? '').replaceAll('"', '').trim());
  }
  if (text[position] !== ':') return undefined;
  return { name: name.toUpperCase(), parameters, value: text.slice(position + 1).trim(), line };
}

export function parseComponents(text: string): Parsed {
  const parsed: Parsed = { calendars: [], strayLines: [] };
  const open: Component[] = [];
  for (const { text: content, line } of unfolded(text)) {
    const property = toProperty(content, line);
    const name = property?.value.toUpperCase() ?? '';
    for (const component of open) component.lines.last = line;
    const depth = open.findLastIndex((component) => component.name === name);
    // Events are also pasted without their calendar, or added after its end.
    if (property?.name === 'BEGIN' && name === 'VEVENT' && open.length === 0) {
      open.push({
        name: 'VCALENDAR',
        properties: [],
        children: [],
        lines: { first: line, last: line },
        isClosed: true,
      });
      parsed.calendars.push(open[0]);
    }
    if (property?.name === 'BEGIN' && (open.length > 0 || name === 'VCALENDAR')) {
      // Nothing holds its own kind, so the last one has lost its END.
      if (depth >= 0) open.length = depth;
      if (OUTERMOST.test(name)) open.length = 1;
      if (open.length >= LIMITS.nesting) refuse(`line ${line}`, `Parts may be nested ${LIMITS.nesting} deep at most.`);
      const component = { name, properties: [], children: [], lines: { first: line, last: line }, isClosed: false };
      (open.at(-1)?.children ?? parsed.calendars).push(component);
      open.push(component);
    } else if (property?.name === 'END' && depth >= 0) {
      open[depth].isClosed = true;
      open.length = depth;
    } else if (property && property.name !== 'END' && open.length > 0) open.at(-1)!.properties.push(property);
    else if (content.trim() !== '') parsed.strayLines.push(line);
  }
  return parsed;
}

export function allOf({ properties }: Component, name: string): Property[] {
  return properties.filter((property) => property.name === name && property.value !== '');
}

export function firstOf({ properties }: Component, name: string): Property | undefined {
  return properties.find((property) => property.name === name && property.value !== '');
}

/** Some programs escape more than they should. */
export function unescaped(value: string): string {
  return value.replace(/\\([\\;,:"'nN])/g, (_, letter: string) => (/n/i.test(letter) ? '\n' : letter)).trim();
}

/** A text property on one line. */
export function textOf(component: Component, name: string): string | undefined {
  const property = firstOf(component, name);
  return property && unescaped(property.value).replaceAll('\n', ' ');
}
