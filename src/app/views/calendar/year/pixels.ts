import { CELLS_PER_DAY, type YearGrid } from '../../../../engine/queries/year/yearGrid';
import type { YearPicture } from '../../../../engine/queries/year/yearPicture';

/** A day is two pixels wide, so that the two passes of a doubled stretch can lie side by side. */
export const PIXELS_PER_DAY = 2;
/** Even a moment of on-time in a cell shows. */
const FAINTEST_ON = 0.45;
/** A block that others lie on is paler, so that they stand out from it whatever their colours. */
const BENEATH = 0.5;

function opacityOf(value: number, { scale }: YearPicture): number {
  if (!scale) return value > 0 ? FAINTEST_ON + (1 - FAINTEST_ON) * value : 0;
  return scale.high > scale.low ? (value - scale.low) / (scale.high - scale.low) : Number(value !== 0) / 2;
}

/** RGBA rows, from midnight down. What is off stays clear, so the picture suits both themes. `colors` are `#rrggbb`. */
export function pixelsOf(grid: YearGrid, picture: YearPicture, colors: readonly string[]): Uint8ClampedArray {
  const width = grid.dayCount * PIXELS_PER_DAY;
  const pixels = new Uint8ClampedArray(4 * width * CELLS_PER_DAY);
  const channels = colors.map((color) => [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16)));
  let furthest = -1;
  grid.cells.forEach((cell, slice) => {
    const isSecondPass = cell <= furthest;
    furthest = Math.max(furthest, cell);
    const color = channels[picture.owners[slice]];
    if (cell < 0 || !color) return;
    const left = (cell % CELLS_PER_DAY) * width + Math.floor(cell / CELLS_PER_DAY) * PIXELS_PER_DAY;
    const opacity = opacityOf(picture.values[slice], picture) * (picture.covered[picture.owners[slice]] ? BENEATH : 1);
    for (let pixel = left + Number(isSecondPass); pixel < left + PIXELS_PER_DAY; pixel++) {
      pixels.set(color, 4 * pixel);
      pixels[4 * pixel + 3] = 255 * opacity;
    }
  });
  return pixels;
}
