import { ChevronDown, ChevronUp, GripVertical } from 'lucide-react';
import { Toolbar } from 'radix-ui';
import { useState, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { BLOCK_TYPES, BLOCKS, type BlockType } from '../../../engine/blocks/registry';
import type { Position } from '../../../engine/design/types';
import { CARD_HEIGHT, CARD_WIDTH, shifted, snapped } from '../../../engine/layout/geometry';
import { addBlockOfType, BLOCK_KINDS } from '../../blocks';
import { canvasPointAt, currentZoom } from '../../state/canvas/viewport';
import { getModel } from '../../state/results';
import { announce, classes, usePhone } from '../../ui';
import { usePaletteDrag } from './usePaletteDrag';
import styles from './palette.module.css';

/** Seldom needed, so they wait behind "More blocks". */
const RARE: readonly BlockType[] = [
  'daylight',
  'duty',
  'integrator',
  'timer',
  'simDateTime',
  'simWeekday',
  'simPosixTime',
  'edge',
  'constant',
  'sine',
];
const COMMON = BLOCK_TYPES.filter((type) => !RARE.includes(type));
const GROUPS = [...new Set(COMMON.map((type) => BLOCK_KINDS[type].group))];

function scrollTo(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}

function add(type: BlockType, centre?: Position): void {
  const position = centre && snapped(shifted(centre, { x: -CARD_WIDTH / 2, y: -CARD_HEIGHT / 2 }));
  const id = addBlockOfType(type, { position });
  if (id) announce(`Added ${getModel().blockById.get(id)?.label}`);
}

/** Over the canvas it has the size and place that the card will have. */
function DragPreview({ type, at }: { type: BlockType; at: Position }): ReactElement {
  const { icon: Icon, hint } = BLOCK_KINDS[type];
  const isOverCanvas = canvasPointAt(at) !== undefined;
  const scale = isOverCanvas ? Math.max(0.4, currentZoom()) : 0.7;
  return createPortal(
    <div
      className={styles.preview}
      data-over-canvas={isOverCanvas}
      style={{ left: at.x, top: at.y, width: CARD_WIDTH, height: CARD_HEIGHT, scale }}
      aria-hidden
    >
      <strong className="row">
        <Icon />
        {BLOCKS[type].title}
      </strong>
      <span className="muted">{hint}</span>
    </div>,
    document.body,
  );
}

function PaletteItem({ type }: { type: BlockType }): ReactElement {
  const { icon: Icon, hint } = BLOCK_KINDS[type];
  const { at, handlers } = usePaletteDrag((point) => add(type, point));
  return (
    <>
      <Toolbar.Button className={styles.item} data-type={type} title={hint} {...handlers}>
        <Icon aria-hidden />
        <span className="truncate">{BLOCKS[type].title}</span>
        {type === COMMON[0] && <GripVertical className={styles.grip} aria-hidden />}
      </Toolbar.Button>
      {at && <DragPreview type={type} at={at} />}
    </>
  );
}

export function Palette(): ReactElement {
  const isPhone = usePhone();
  const [isOpen, setOpen] = useState(false);
  return (
    <Toolbar.Root className={styles.palette} orientation={isPhone ? 'horizontal' : 'vertical'} aria-label="Add a block">
      {GROUPS.map((group, index) => (
        <div key={group} className={styles.group} data-group={group} role="group" aria-label={group}>
          <span className={styles.heading} aria-hidden>
            {index === 0 ? 'Drag onto the canvas' : group}
          </span>
          {COMMON.filter((type) => BLOCK_KINDS[type].group === group).map((type) => (
            <PaletteItem key={type} type={type} />
          ))}
        </div>
      ))}
      <div>
        {!isPhone && (
          <Toolbar.Button
            className={classes(styles.item, styles.more)}
            aria-expanded={isOpen}
            onClick={() => setOpen(!isOpen)}
          >
            {isOpen ? <ChevronUp aria-hidden /> : <ChevronDown aria-hidden />}
            More blocks
          </Toolbar.Button>
        )}
        {(isOpen || isPhone) && (
          <div ref={isPhone ? undefined : scrollTo} className={styles.group} role="group" aria-label="More blocks">
            {RARE.map((type) => (
              <PaletteItem key={type} type={type} />
            ))}
          </div>
        )}
      </div>
    </Toolbar.Root>
  );
}
