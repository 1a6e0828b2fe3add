/** Puts an apostrophe before text that a spreadsheet would run as a formula. Not for numbers, which may be negative. */
export function asSpreadsheetText(text: string): string {
  return /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/.test(text) ? `'${text}` : text;
}
