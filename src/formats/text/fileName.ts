const LONGEST_NAME = 60;
/** Windows takes these for devices, whatever extension follows. */
const RESERVED = /^(con|prn|aux|nul|(com|lpt)[\d¹²³])$/;

/** "Crew A" gives "crew-a.ics". */
export function fileNameFor(name: string | undefined, extension: string): string {
  const words = String(name ?? '')
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['design'];
  const stem = [...words.join('-')].slice(0, LONGEST_NAME).join('');
  return `${stem.replace(RESERVED, '$&_')}.${extension}`;
}
