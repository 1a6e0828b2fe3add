const LONGEST_NAME = 60;

/** "Crew A" gives "crew-a.ics". */
export function fileNameFor(name: string | undefined, extension: string): string {
  const words = String(name ?? '')
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['design'];
  return `${[...words.join('-')].slice(0, LONGEST_NAME).join('')}.${extension}`;
}
