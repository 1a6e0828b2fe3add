import { isAlarm } from '../../../engine/blocks/registry';
import type { ModelBlock } from '../../../engine/model/model';
import { blockColor } from '../../ui';

/** The light theme's `--error`, spelt out because canvases and exported pictures cannot read a variable. */
const FAILURE = '#dc2626';

/** What a block's signal is drawn in. */
export function outputColor(block: ModelBlock): string {
  return isAlarm(block) ? FAILURE : blockColor(block.raw);
}
