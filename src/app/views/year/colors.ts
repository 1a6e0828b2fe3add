import type { Model } from '../../../engine/model/model';
import { crewsOf } from '../../../engine/model/shownOutputs';
import { outputColor } from '../../parts/view/outputColor';
import { BLOCK_COLORS, blockColor } from '../../ui';

/** Crews share one picture here, so each after the first takes the next colour on from its rota's. */
export function colorInYear(model: Model, key: string): string {
  const output = model.outputs.get(key);
  // The picture can be older than the model.
  if (!output) return blockColor({ id: key });
  const block = model.blockById.get(output.block)!;
  const [own, place] = [outputColor(block), crewsOf(block).indexOf(output.port)];
  if (place <= 0) return own;
  return BLOCK_COLORS[(BLOCK_COLORS.findIndex(({ value }) => value === own) + place) % BLOCK_COLORS.length].value;
}
