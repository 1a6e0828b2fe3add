/** For display only: no line breaks between a number and its unit. */
export function keepUnits(text: string): string {
  return text.replace(/((?:^|[ (])[\d.,]*\d|\d(?= [AP]M)) /g, '$1\u00a0');
}
