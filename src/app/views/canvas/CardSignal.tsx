// The parts of a card that follow the timeline. Each subscribes for itself, so the rest of the card stays as it is.
import type { ReactElement, ReactNode } from 'react';
import type { ModelBlock } from '../../../engine/model/model';
import { DEFAULT_OUTPUT } from '../../../engine/model/wires';
import { OUTPUT_ROW_HEIGHT, OUTPUT_ROWS_TOP } from '../../../engine/queries/layout/geometry';
import { plural } from '../../../engine/support/text';
import { justBefore } from '../../../engine/time/units';
import { instantInWords } from '../../../engine/words/time';
import { outputInWords, valueInWords } from '../../../engine/words/value';
import { Strip } from '../../parts/strip/Strip';
import { STRIP } from '../../parts/strip/stripPath';
import { useEngine, useLane, useModel, useSystem, type LaneResult } from '../../state/results';
import { useView } from '../../state/stores';
import { useSettledRange } from '../../state/stores/settledRange';
import { useWording } from '../../state/stores/useWording';
import styles from './card.module.css';

interface Props {
  block: ModelBlock;
}

function useValuesAtCursor(id: string): Record<string, number | boolean> | undefined {
  const cursor = useView((view) => view.cursor);
  const enabled = cursor !== undefined;
  const { data } = useEngine('values', { block: id, at: cursor ?? 0 }, { enabled });
  return enabled ? data : undefined;
}

function Value({ value, port }: { value: number | boolean | undefined; port?: string }): ReactNode {
  if (value === undefined) return null;
  return (
    <span className={styles.value} title="Value at the cursor" data-on={value === true || undefined}>
      {outputInWords(value, port)}
    </span>
  );
}

function ValueAtCursor({ block }: Props): ReactElement {
  return <Value value={useValuesAtCursor(block.id)?.[DEFAULT_OUTPUT]} />;
}

function NextTrigger({ block }: Props): ReactNode {
  const system = useSystem();
  const wording = useWording();
  const start = useSettledRange((range) => range.from);
  const after = useView((view) => view.cursor) ?? justBefore(Math.round(start));
  const { data: next } = useEngine('nextTrigger', { block: block.id, after });
  if (next === undefined) return null;
  if (next === null) return block.isDisabled ? 'Does not fire' : 'No further trigger';
  const clock = block.clock ?? system.clock;
  const withoutYear = clock.read(next).year === clock.read(Math.max(0, after + 1)).year;
  return `Next: ${instantInWords(clock, next, { ...wording, withoutYear })}`;
}

function laneInWords(lane: LaneResult): string {
  if (lane.kind !== 'line') return `${lane.isRough ? '≈ ' : ''}${plural(lane.count, 'window')} in view`;
  if (!(lane.min <= lane.max)) return '';
  const [min, max] = [valueInWords(lane.min), valueInWords(lane.max)];
  return (lane.isRough ? '≈ ' : '') + (min === max ? `Steady at ${min}` : `${min} to ${max} in view`);
}

/** The next trigger or the extent of a block's one output, its value at the cursor, and its strip. */
export function CardSignal({ block }: Props): ReactElement {
  const { from, to } = useSettledRange();
  const { lane } = useLane({ output: block.id, from, to, width: STRIP.width });
  const hasTriggers = useModel((model) => model.outputs.get(block.id)?.triggers !== undefined);
  return (
    <>
      <div className={styles.status}>
        <span className="truncate">{hasTriggers ? <NextTrigger block={block} /> : lane && laneInWords(lane)}</span>
        <ValueAtCursor block={block} />
      </div>
      <Strip lane={lane} />
    </>
  );
}

/** What a clock shows at the cursor, and a row for each of its outputs. */
export function CardOutputs({ block }: Props): ReactElement {
  const cursor = useView((view) => view.cursor);
  const wording = useWording();
  const values = useValuesAtCursor(block.id);
  const reading = block.clock && cursor !== undefined && instantInWords(block.clock, cursor, wording);
  return (
    <>
      <div className={styles.status}>
        <span className="truncate">{reading || 'Click the timeline to read it'}</span>
      </div>
      <dl className={styles.outputs} style={{ top: OUTPUT_ROWS_TOP, gridAutoRows: OUTPUT_ROW_HEIGHT }}>
        {Object.keys(block.outputs).map((port) => (
          <div key={port}>
            <dt>{port}</dt>
            <dd>
              <Value value={values?.[port]} port={port} />
            </dd>
          </div>
        ))}
      </dl>
    </>
  );
}
