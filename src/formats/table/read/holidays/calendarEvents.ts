// Holiday calendars break RFC 5545 in small ways that strict parsers refuse, and a fault must name its line.

export interface CalendarEvent {
  line: number;
  /** The values of each property, by its name in capitals. */
  values: Map<string, string[]>;
  isClosed: boolean;
}

function unfold(text: string): { line: number; content: string }[] {
  const lines: { line: number; content: string }[] = [];
  text.split('\n').forEach((content, index) => {
    if (/^[ \t]/.test(content) && lines.length > 0) lines[lines.length - 1].content += content.slice(1);
    else if (content) lines.push({ line: index + 1, content });
  });
  return lines;
}

export function readEvents(text: string): CalendarEvent[] {
  const events: CalendarEvent[] = [];
  let isInAlarm = false;
  for (const { line, content } of unfold(text)) {
    // A quoted parameter may hold a colon.
    const colon = content.replace(/"[^"]*"/g, (quoted) => '_'.repeat(quoted.length)).indexOf(':');
    if (colon < 0) continue;
    const [name, value] = [content.slice(0, colon).split(';')[0].trim().toUpperCase(), content.slice(colon + 1).trim()];
    const part = name === 'BEGIN' || name === 'END' ? value.toUpperCase() : undefined;
    const event = events.at(-1);
    if (part === 'VALARM' || part === 'VEVENT') isInAlarm = part === 'VALARM' && name === 'BEGIN';
    if (part === 'VEVENT' && name === 'BEGIN') events.push({ line, values: new Map(), isClosed: false });
    else if (!event || event.isClosed || isInAlarm || value === '') continue;
    else if (part === 'VEVENT') event.isClosed = true;
    else if (event.values.has(name)) event.values.get(name)!.push(value);
    else event.values.set(name, [value]);
  }
  return events;
}

/** A text property without its escapes. Some programs escape more than they should. */
export function textOf({ values }: CalendarEvent, name: string): string {
  const text = values.get(name)?.join(', ') ?? '';
  return text.replace(/\\([\\;,:"'nN])/g, (_, letter) => (/n/i.test(letter) ? '\n' : letter)).trim();
}
