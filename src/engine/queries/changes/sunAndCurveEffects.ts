// What a change of the system's clock does to daylight, and to a curve that repeats.
import type { ModelBlock } from '../../model/model';
import { firstEvent } from '../../signals/events';
import { risesOf } from '../../signals/onOff';
import type { OnOff } from '../../signals/types';
import { DAY, MINUTE } from '../../time/units';
import { clockTimeInWords, timeInWords } from '../../words/time';
import type { Effect, Scene } from './effect';

function wordsFor(
  block: ModelBlock,
  { clock, change, steady, wording }: Scene,
): [changing: string, ordinary: string] | [] {
  if (block.isDisabled || block.problems.length > 0) return [];
  if (block.type === 'profile' && block.settings.repeats) {
    const [from, to] = [change.wallBefore, change.wallAfter]
      .sort((a, b) => a - b)
      .map((wall) => timeInWords(wall, wording));
    return [`The curve from ${from} to ${to} ${change.shift > 0 ? 'is left out' : 'plays twice'}.`, ''];
  }
  if (block.type !== 'daylight') return [];
  const rise = firstEvent(risesOf(block.outputs.y as OnOff, change.at), change.at, change.at + DAY);
  if (rise === undefined) return [];
  const minute = rise + Math.round(clock.wallAt(rise) / MINUTE) * MINUTE - clock.wallAt(rise);
  return [`Light from ${clockTimeInWords(clock, minute, wording)}`, timeInWords(steady.wallAt(minute), wording)];
}

export function sunAndCurveEffects(block: ModelBlock, scene: Scene): Effect[] {
  const [changing, ordinary = ''] = wordsFor(block, scene);
  if (!changing) return [];
  const runs = { changing: { words: changing, bars: [] }, ordinary: { words: ordinary, bars: [] } };
  return [{ block: block.id, isTrouble: false, ...runs, choices: [] }];
}
