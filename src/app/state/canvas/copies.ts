import type { Fragment } from '../../../engine/edit/fragments';
import { compile } from '../../../engine/model/compile';
import type { Position } from '../../../engine/design/types';
import { freeShift } from '../../../engine/layout/freeShift';
import { boundsOf, cardAt, shifted } from '../../../engine/layout/geometry';
import { blockColor, leastUsedColor } from '../../ui/colors';
import { getModel } from '../results';
import { getCards } from './cards';

/** Moves copies, as a group, into free space. One whose original is in the design takes another colour. */
export function setApart(fragment: Fragment): Fragment {
  const [model, cards] = [getModel(), getCards()];
  const places = new Map(
    compile({ ...model.design, ...fragment }, model).blocks.flatMap(({ id, settings, ports }) => {
      const position = (settings as { position?: Position }).position ?? cards.get(id);
      return position ? [[id, cardAt(position, ports)]] : [];
    }),
  );
  const by = freeShift(boundsOf(places.values()), [...cards.values()]);
  const colors = model.blocks.map(({ raw }) => blockColor(raw));
  const blocks = fragment.blocks.map((block) => {
    const [copy, place, original] = [{ ...block }, places.get(block.id), model.blockById.get(block.id)];
    if (place) copy.position = shifted({ x: place.x, y: place.y }, by);
    if (original && blockColor(original.raw) === blockColor(block))
      copy.color = leastUsedColor(colors, blockColor(block));
    colors.push(blockColor(copy));
    return copy;
  });
  return { ...fragment, blocks };
}
