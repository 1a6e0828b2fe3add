// Addresses in the manual, which scripts/manual.mjs builds from docs.
import type { BlockType } from '../../../engine/blocks/registry';
import type { FindingCode } from '../../../engine/design/codes';

export const GUIDE = 'help/guide.html';
const FORMAT = 'help/design-format.html';

/** The other types have a row in the format's table. */
const SECTIONS: Partial<Record<BlockType, string>> = {
  schedule: `${GUIDE}#make-a-schedule`,
  hours: `${GUIDE}#weekly-hours`,
  rota: `${GUIDE}#rotas`,
  daylight: `${FORMAT}#daylight`,
  duty: `${FORMAT}#duty`,
};

export function placeOfBlock(type: BlockType): string {
  return SECTIONS[type] ?? `${FORMAT}#type-${type}`;
}

export function placeOfFinding(code: FindingCode): string {
  return `help/clock-changes.html#code-${code}`;
}
