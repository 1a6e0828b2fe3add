import { useViewportStore, type NodeProps } from '@xyflow/react';
import { CircleAlert } from 'lucide-react';
import { memo, useMemo, type CSSProperties, type ReactElement, type ReactNode } from 'react';
import { isAlarm } from '../../../engine/blocks/registry';
import { compileBlock } from '../../../engine/model/compileBlock';
import type { ModelBlock } from '../../../engine/model/model';
import { cardHeight, hasOutputRows, portsOf } from '../../../engine/layout/geometry';
import { withOwnTerms } from '../../../engine/words/ownTerms';
import { BLOCK_KINDS, faultInWords, summaryOf } from '../../blocks';
import { FindingBadge } from '../../parts/findings/FindingBadge';
import { useCanvas } from '../../state/canvas/canvasStore';
import { DETAIL_ZOOM } from '../../state/canvas/viewport';
import { useModelBlock, useSystem } from '../../state/results';
import { useAxisClock } from '../../state/results/useAxisClock';
import { useWording } from '../../state/stores/useWording';
import { Badge, blockColor, keepUnits, textColorOn } from '../../ui';
import { CardName } from './CardName';
import { CardOutputs, CardSignal, hasStrips, Verdict } from './CardSignal';
import { cardTextId } from './flowElements';
import { Ports } from './Ports';
import styles from './card.module.css';

function useSummary(block: ModelBlock): string {
  const system = useSystem();
  const [wording, axis] = [useWording(), useAxisClock()];
  return useMemo(() => {
    const fault = faultInWords(block);
    if (fault !== undefined) return fault;
    // A disabled block still says what it would do.
    const enabled = { ...block, raw: { ...block.raw, disabled: false } };
    const running = block.isDisabled ? compileBlock(enabled, block.sources, system) : block;
    const own = running.schedule || running.dayPlans ? running.clock : undefined;
    const isZoneTold = [system.clock, axis].some(({ zone }) => zone !== own?.zone);
    const endWall = running.raw.endDateTime ? running.schedules?.[0].endWall : undefined;
    return withOwnTerms(summaryOf(running, wording), isZoneTold ? own : undefined, endWall);
  }, [block, system, wording, axis]);
}

function Details({ block, color }: { block: ModelBlock; color: string }): ReactElement {
  const summary = useSummary(block);
  const isInvalid = block.problems.length > 0;
  const Icon = block.type ? BLOCK_KINDS[block.type].icon : CircleAlert;
  const Signal = hasOutputRows(block.ports) ? CardOutputs : CardSignal;
  return (
    <>
      <span className={styles.inputRoom} />
      <div className={styles.title}>
        <span className={styles.icon} style={{ color: textColorOn(color) }}>
          <Icon aria-hidden />
        </span>
        <CardName block={block} />
        {block.isDisabled && <Badge>Disabled</Badge>}
        <FindingBadge id={block.id} />
      </div>
      <p className={styles.summary} title={summary}>
        {keepUnits(summary)}
      </p>
      {!isInvalid && <Signal block={block} />}
    </>
  );
}

const Card = memo(function Card({ id, isSelected }: { id: string; isSelected: boolean }): ReactNode {
  const block = useModelBlock(id);
  const isNear = useViewportStore((viewport) => viewport.transform[2] >= DETAIL_ZOOM);
  const isDetailed = useCanvas((canvas) => canvas.renaming === id) || isNear;
  if (!block) return null;
  const color = blockColor(block.raw);
  return (
    <>
      <div
        id={cardTextId(block)}
        className={styles.card}
        style={{ '--block': color, minHeight: cardHeight(block.ports) } as CSSProperties}
        data-disabled={block.isDisabled || undefined}
        data-invalid={block.problems.length > 0 || undefined}
        data-rows={hasOutputRows(block.ports) || undefined}
        data-strips={hasStrips(block) || undefined}
        data-inputs={isDetailed ? portsOf(block.ports, 'inputs').length : undefined}
        data-far={!isDetailed || undefined}
      >
        {isDetailed ? <Details block={block} color={color} /> : <strong className="truncate">{block.label}</strong>}
        {!isDetailed && isAlarm(block) && block.findings && (
          <span className="truncate">
            <Verdict block={block} isBrief />
          </span>
        )}
      </div>
      <Ports block={id} ports={block.ports} isSelected={isSelected} isDetailed={isDetailed} />
    </>
  );
});

/** A node's props change in every frame of a drag; the card takes only the two that do not. */
export function BlockCard({ id, selected }: NodeProps): ReactElement {
  return <Card id={id} isSelected={selected} />;
}
