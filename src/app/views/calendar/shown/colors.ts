import { isAlarm } from '../../../../engine/blocks/registry';
import type { Model } from '../../../../engine/model/model';
import { crewsOf } from '../../../../engine/model/shownOutputs';
import { outputColor } from '../../../parts/view/outputColor';
import { BLOCK_COLORS, blockColor } from '../../../ui';

/** Crews share one picture here, so each after the first takes the next colour on from its rota's. */
function wishedColor(model: Model, key: string): string {
  const output = model.outputs.get(key);
  // The picture can be older than the model.
  if (!output) return blockColor({ id: key });
  const block = model.blockById.get(output.block)!;
  const [own, place] = [outputColor(block), crewsOf(block).indexOf(output.port)];
  if (place <= 0) return own;
  return BLOCK_COLORS[(BLOCK_COLORS.findIndex(({ value }) => value === own) + place) % BLOCK_COLORS.length].value;
}

const OTHER_REDS = ['#9a3412', '#fb7185'];
const GOLDEN_RATIO = 0.618034;

/** For when the palette is used up: hues that lie far apart, and short of the red of a failure. */
function furtherColor(index: number): string {
  const hue = 35 + 280 * ((index * GOLDEN_RATIO) % 1);
  const channel = (own: number): string => {
    const level = (index % 2 ? 160 : 130) + 85 * Math.cos(((hue - own) * Math.PI) / 180);
    return Math.round(level).toString(16);
  };
  return `#${[0, 120, 240].map(channel).join('')}`;
}

/** A colour for each output of one picture. Where two would have the same, the later takes one that is free. */
export function colorsOf(model: Model, keys: readonly string[]): string[] {
  const wished = keys.map((key) => wishedColor(model, key));
  const taken = new Set(wished);
  const palette = BLOCK_COLORS.map(({ value }) => value);
  let further = 0;
  return wished.map((color, index) => {
    if (wished.indexOf(color) === index) return color;
    const block = model.blockById.get(model.outputs.get(keys[index])?.block ?? '');
    const free = (block && isAlarm(block) ? OTHER_REDS : palette).find((each) => !taken.has(each));
    if (free) taken.add(free);
    return free ?? furtherColor(further++);
  });
}
