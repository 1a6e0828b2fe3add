// Notes on the parts of a calendar that no design holds.
import { listWords, plural } from '../../../engine/support/text';
import type { Draft } from '../../reading/draft';
import { allOf, type Parsed } from '../syntax/components';

const MOST_STRAY_LINES = 20;
const PARTS = new Map([
  ['VTODO', 'A task'],
  ['VJOURNAL', 'A journal entry'],
  ['VFREEBUSY', 'A list of free and busy times'],
]);
const DETAILS = new Map([
  ['DESCRIPTION', 'descriptions'],
  ['LOCATION', 'places'],
  ['ATTENDEE', 'attendees'],
  ['ATTACH', 'attachments'],
  ['VALARM', 'reminders'],
]);

export function noteLeftOut({ calendars, strayLines }: Parsed, draft: Draft): void {
  for (const [index, line] of strayLines.slice(0, MOST_STRAY_LINES).entries()) {
    const more = index === MOST_STRAY_LINES - 1 ? strayLines.length - MOST_STRAY_LINES : 0;
    const others = more > 0 ? ` The same goes for ${plural(more, 'later line')}.` : '';
    draft.note('left out', line, `This line is not part of a calendar.${others}`);
  }
  const details = new Map<string, number>();
  for (const { children, isClosed, lines } of calendars) {
    if (!isClosed) draft.note('note', lines.last, 'There is no END:VCALENDAR, so the file may be cut short.');
    for (const part of children) {
      if (part.name === 'VTIMEZONE') continue;
      if (part.name !== 'VEVENT') {
        draft.note('left out', part.lines.first, `${PARTS.get(part.name) ?? 'This part'} is not an event.`);
        continue;
      }
      for (const { line } of allOf(part, 'EXRULE'))
        draft.note('left out', line, 'EXRULE is not supported, so the occurrences that it would drop are kept.');
      const inner = part.children.map(({ name, lines: { first } }) => ({ name, line: first }));
      for (const { name, line } of [...part.properties.filter(({ value }) => value !== ''), ...inner]) {
        const words = DETAILS.get(name);
        if (words && !details.has(words)) details.set(words, line);
      }
    }
  }
  if (details.size > 0)
    draft.note('left out', Math.min(...details.values()), `Schedules hold no ${listWords([...details.keys()], 'or')}.`);
}
