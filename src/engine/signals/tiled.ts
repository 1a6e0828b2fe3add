import { DAY, mod, type Instant } from '../time/units';
import { appendWindow } from './onOff';
import { lengthHolding } from './stretches';
import type { OnOff } from './types';

const EDGES_IN_TILE = 16;
const LONGEST_TILE = 32 * DAY;
const MOST_TILES_READ = 4;
const MOST_TILES_KEPT = 256;

/**
 * The same signal, for a reader that looks around each range that it is asked for. Short ranges are cut from fixed tiles
 * of time, which are kept: in a chain of such readers, the looks would otherwise multiply with each link.
 */
export function tiled(input: OnOff): OnOff {
  const length = Math.min(LONGEST_TILE, lengthHolding(input, EDGES_IN_TILE));
  const tiles = new Map<Instant, readonly Instant[]>();
  function tileAt(start: Instant): readonly Instant[] {
    const tile = tiles.get(start) ?? input.windows(start, start + length);
    if (tiles.size >= MOST_TILES_KEPT) tiles.clear();
    tiles.set(start, tile);
    return tile;
  }
  return {
    ...input,
    windows(from, to) {
      if (!(to - from < MOST_TILES_READ * length)) return input.windows(from, to);
      const found: Instant[] = [];
      for (let start = from - mod(from, length); start < to; start += length) {
        const tile = tileAt(start);
        for (let i = 0; i < tile.length; i += 2)
          appendWindow(found, Math.max(from, tile[i]), Math.min(to, tile[i + 1]));
      }
      return found;
    },
  };
}
