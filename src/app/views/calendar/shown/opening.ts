import type { Model, Output } from '../../../../engine/model/model';
import { shownOutputs } from '../../../../engine/model/shownOutputs';
import { groupDigits, plural } from '../../../../engine/support/text';

/** More than these in one picture cannot be told apart. */
const MOST_TOGETHER = 8;

/** The part of a large design that is shown until something else is chosen. */
export interface Opening {
  keys: string[];
  label: string;
  /** Says that it is only a part. */
  note: string;
}

const canShare = ({ signal }: Output): boolean => signal.kind !== 'number';

/** The selected blocks, or else the first. Undefined if the design is small enough to be shown whole. */
export function openingOf(model: Model, selection: readonly string[]): Opening | undefined {
  const all = shownOutputs(model);
  const sharing = all.filter(canShare);
  if (sharing.length <= MOST_TOGETHER) return undefined;
  const selected = all.filter(({ block }) => selection.includes(block));
  const wanted = selected.length > 0 ? selected : sharing.filter(({ block }) => block === sharing[0].block);
  const shown = wanted.some(canShare) ? wanted.filter(canShare).slice(0, MOST_TOGETHER) : wanted.slice(0, 1);
  const blocks = new Set(shown.map(({ block }) => block));
  const isCut = wanted.filter(canShare).length > shown.length || wanted.some(({ block }) => !blocks.has(block));
  const which = selected.length > 0 ? 'the selection' : `one of ${groupDigits(model.blocks.length)} blocks`;
  return {
    keys: shown.map(({ key }) => key),
    label: blocks.size === 1 ? model.blockById.get(shown[0].block)!.label : plural(blocks.size, 'selected block'),
    note: `Showing ${isCut ? 'part of ' : ''}${which}`,
  };
}
