/** By the name, or by how the text starts. */
export function looksLikeCalendar(text: string, fileName = ''): boolean {
  return /\.(ics|ical|icalendar)$/i.test(fileName) || /^\s*BEGIN:VCALENDAR\s*$/im.test(text.slice(0, 1000));
}
