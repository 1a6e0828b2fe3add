/** The size of the chart's text, in pixels. */
const FONT_SIZE = 11;

function emsOf(character: string): number {
  if (character > '\u2e7f') return 1.05;
  if (' .,:·ijlI'.includes(character)) return 0.3;
  if ('frt'.includes(character)) return 0.41;
  if ('mwMW→…'.includes(character)) return 0.98;
  return character >= 'a' && character <= 'z' ? 0.61 : 0.68;
}

/** A slightly generous estimate. Measuring would force a layout for each label in each frame. */
export function textWidth(text: string): number {
  let ems = 0;
  for (const character of text) ems += emsOf(character);
  return ems * FONT_SIZE;
}

/** The first of the texts that fits. */
export function firstFitting(texts: readonly string[], room: number): string | undefined {
  return texts.find((text) => textWidth(text) <= room);
}

/** The text, cut short with an ellipsis if it is wider than `room`. */
export function cutToFit(text: string, room: number): string {
  if (textWidth(text) <= room) return text;
  let [kept, left] = ['', room - textWidth('…')];
  for (const character of text) {
    if ((left -= textWidth(character)) < 0) break;
    kept += character;
  }
  return `${kept.trimEnd()}…`;
}
