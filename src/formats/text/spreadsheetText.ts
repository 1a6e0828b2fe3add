/**
 * Text as one cell: in quotes if it holds one of `separators`, and behind an apostrophe if a spreadsheet would run it
 * as a formula. Not for numbers, which may be negative.
 */
export function textCell(text: string, separators = /[,;\t]/): string {
  const safe = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/.test(text) ? `'${text}` : text;
  return separators.test(safe) || /["\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}
