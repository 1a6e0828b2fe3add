import { ViewportPortal } from '@xyflow/react';
import { memo, type ReactElement } from 'react';
import type { Model, Port } from '../../../engine/model/model';
import { portOffset, shifted, type Side } from '../../../engine/layout/geometry';
import { arrangementOf, cardsOf } from '../../state/canvas/cards';
import { useModel } from '../../state/results';
import { useView } from '../../state/stores';
import { blockColor } from '../../ui';
import styles from './canvasMap.module.css';

function outlineOf(model: Model, id: string): string {
  const card = cardsOf(model).get(id);
  return card ? `M${card.x} ${card.y}h${card.width}v${card.height}h${-card.width}z` : '';
}

function pointOf(model: Model, { block, port }: Port, side: Side): string {
  const { x, y } = shifted(portOffset(model.blockById.get(block)!.ports, side, port), cardsOf(model).get(block)!);
  return `${x} ${y}`;
}

/** A very large design from afar, as one path per colour. Thousands of cards would take a tenth of a second a frame. */
export const Overview = memo(function Overview(): ReactElement {
  const model = useModel(arrangementOf);
  const selection = useView((view) => view.selection);
  const byColor = new Map<string, string>();
  for (const id of cardsOf(model).keys()) {
    const block = model.blockById.get(id);
    const color = block ? blockColor(block.raw) : 'currentColor';
    byColor.set(color, (byColor.get(color) ?? '') + outlineOf(model, id));
  }
  const wires = model.wires.map(
    ({ from, to }) => `M${pointOf(model, from, 'outputs')}L${pointOf(model, to, 'inputs')}`,
  );
  return (
    <ViewportPortal>
      <svg
        className={styles.map}
        role="img"
        aria-label="The whole design from afar. Click or zoom in to see its blocks."
      >
        <path className={styles.wires} d={wires.join('')} />
        {Array.from(byColor, ([color, outlines]) => (
          <path key={color} fill={color} fillOpacity={0.55} d={outlines} />
        ))}
        <path className={styles.selection} d={selection.map((id) => outlineOf(model, id)).join('')} />
      </svg>
    </ViewportPortal>
  );
});
