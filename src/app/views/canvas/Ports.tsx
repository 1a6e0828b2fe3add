import { Handle } from '@xyflow/react';
import { memo, type ReactElement } from 'react';
import type { Ports as BlockPorts } from '../../../engine/blocks/define';
import { portTitle } from '../../../engine/model/outputLabel';
import { portOffset, portsOf } from '../../../engine/layout/geometry';
import { useCanvas, type WireEnd } from '../../state/canvas/canvasStore';
import { KIND_WORDS, kindOfPort } from '../../state/canvas/portKinds';
import { getModel } from '../../state/results';
import { HANDLES } from './flowElements';
import { refusalBetween } from './wiring';
import styles from './ports.module.css';

interface CardProps {
  block: string;
  ports: BlockPorts;
  /** Only a selected card's ports are tab stops. */
  isSelected: boolean;
  isDetailed: boolean;
}

function Port({ ports, isSelected, isDetailed, ...end }: CardProps & WireEnd): ReactElement {
  const { side, port } = end;
  const start = useCanvas(({ wiringFrom }) => (isDetailed && wiringFrom?.side !== side ? wiringFrom : undefined));
  const kind = kindOfPort(ports, side, port);
  const openList = (): void => useCanvas.setState({ listedPort: end });
  const title = portTitle(ports, side, port);
  const name = (side === 'inputs' ? 'Input' : 'Output') + (title ? ` ${title}` : '');
  const isNamed = side === 'inputs' && title !== undefined;
  const isAmongOthers = portsOf(ports, side).length > 1;
  return (
    <Handle
      id={port}
      {...HANDLES[side]}
      className={styles.port}
      style={{ top: portOffset(ports, side, port).y }}
      data-kind={kind}
      data-fits={start && !refusalBetween(getModel(), start, end)}
      data-close={isAmongOthers}
      role="button"
      tabIndex={isSelected ? 0 : -1}
      aria-label={`${name}, ${KIND_WORDS[kind]}`}
      aria-haspopup="dialog"
      title={`${name}: ${KIND_WORDS[kind]}. Drag to wire it, or click for a list.`}
      onClick={openList}
      onKeyDown={(event) => {
        if (event.key !== 'Enter' && event.key !== ' ') return;
        event.preventDefault();
        openList();
      }}
    >
      {isDetailed && (
        <span className={styles.label} data-inside={isNamed && isAmongOthers}>
          {isNamed ? title : KIND_WORDS[kind]}
        </span>
      )}
    </Handle>
  );
}

export const Ports = memo(function Ports(card: CardProps): ReactElement[] {
  return (['inputs', 'outputs'] as const).flatMap((side) =>
    portsOf(card.ports, side).map((port) => <Port key={side + port} {...card} side={side} port={port} />),
  );
});
