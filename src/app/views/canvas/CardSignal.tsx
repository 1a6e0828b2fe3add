// The parts of a card that follow the timeline. Each subscribes for itself, so the rest of the card stays as it is.
import { Check, TriangleAlert } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { isAlarm } from '../../../engine/blocks/registry';
import type { FindingCode } from '../../../engine/design/codes';
import type { ModelBlock } from '../../../engine/model/model';
import { portTitle, portUnit } from '../../../engine/model/outputLabel';
import { readingInWords } from '../../../engine/model/portWords';
import { DEFAULT_OUTPUT, outputKey } from '../../../engine/model/wires';
import { OUTPUT_ROW_HEIGHT, OUTPUT_ROWS_TOP } from '../../../engine/layout/geometry';
import { plural } from '../../../engine/support/text';
import { justBefore } from '../../../engine/time/units';
import { instantInWords } from '../../../engine/words/time';
import { quantityInWords, valueInWords } from '../../../engine/words/value';
import { useFindingsOf } from '../../parts/findings/useFindingsOf';
import { Strip } from '../../parts/strip/Strip';
import { STRIP } from '../../parts/strip/stripPath';
import { useEngine, useLane, useModel, useSystem, type LaneResult } from '../../state/results';
import { useAxisClock, useAxisZone } from '../../state/results/useAxisClock';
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

function Value({ block, port, value }: Props & { port: string; value: number | boolean | undefined }): ReactNode {
  if (value === undefined) return null;
  return (
    <span className={styles.value} title="Value at the cursor" data-on={value === true || undefined}>
      {readingInWords(block, port, value)}
    </span>
  );
}

function ValueAtCursor({ block }: Props): ReactElement {
  return <Value block={block} port={DEFAULT_OUTPUT} value={useValuesAtCursor(block.id)?.[DEFAULT_OUTPUT]} />;
}

function NextTrigger({ block }: Props): ReactNode {
  const [axis, zone] = [useAxisClock(), useAxisZone()];
  const wording = useWording();
  const start = useSettledRange().from;
  const after = useView((view) => view.cursor) ?? justBefore(Math.round(start));
  const { data: next } = useEngine('nextTrigger', { block: block.id, after });
  if (next === undefined) return null;
  if (next === null) return block.isDisabled ? 'Does not run' : 'No further trigger';
  const clock = zone === undefined ? (block.clock ?? axis) : axis;
  const withoutYear = clock.read(next).year === clock.read(Math.max(0, after + 1)).year;
  return `Next: ${instantInWords(clock, next, { ...wording, withoutYear })}`;
}

function laneInWords(lane: LaneResult, unit: string | undefined): string {
  if (lane.kind !== 'line') return `${lane.isRough ? '≈ ' : ''}${plural(lane.count, 'window')} in view`;
  if (!(lane.min <= lane.max)) return '';
  const [min, max] = [valueInWords(lane.min), quantityInWords(lane.max, unit)];
  return (
    (lane.isRough ? '≈ ' : '') + (min === valueInWords(lane.max) ? `Steady at ${max}` : `${min} to ${max} in view`)
  );
}

/** The warnings under which a check that never fails has not passed either. */
const BLIND_SPOTS: readonly FindingCode[] = ['unchecked-crew', 'shifts-touch', 'no-effect'];

/** How a check does over the whole span, whatever is in view. */
export function Verdict({ block, isBrief }: Props & { isBrief?: boolean }): ReactNode {
  const { from, to } = useSystem().span;
  const { lane } = useLane({ output: block.id, from, to, width: 16 });
  const hasBlindSpot = useFindingsOf(block.id).some(({ code, accepted }) => BLIND_SPOTS.includes(code) && !accepted);
  if (block.isDisabled) return 'Does not check';
  if (!block.sources.some(({ port }) => block.ports.inputs[port].isMany)) return 'Nothing to check yet';
  if (!lane || lane.isRough || lane.kind === 'line') return 'Checking…';
  if (lane.count === 0 && hasBlindSpot) return 'Not all is checked';
  const passes = isBrief ? 'Passes' : 'Passes throughout';
  const Icon = lane.count > 0 ? TriangleAlert : Check;
  return (
    <span className={styles.verdict} data-fails={lane.count > 0}>
      <Icon aria-hidden />
      <span className="truncate">
        {lane.count === 0 ? passes : lane.count === 1 ? 'Fails once' : `Fails ${plural(lane.count, 'time')}`}
      </span>
    </span>
  );
}

/** The next trigger or the extent of a block's one output, its value at the cursor, and its strip. */
export function CardSignal({ block }: Props): ReactElement {
  const { from, to } = useSettledRange();
  const { lane } = useLane({ output: block.id, from, to, width: STRIP.width });
  const hasTriggers = useModel((model) => model.outputs.get(block.id)?.triggers !== undefined);
  return (
    <>
      <div className={styles.status}>
        <span className="truncate">
          {isAlarm(block) ? (
            <Verdict block={block} />
          ) : hasTriggers ? (
            <NextTrigger block={block} />
          ) : (
            lane && laneInWords(lane, portUnit(block, DEFAULT_OUTPUT))
          )}
        </span>
        <ValueAtCursor block={block} />
      </div>
      <div className={styles.chart}>
        <Strip lane={lane} isAlarm={isAlarm(block)} />
      </div>
    </>
  );
}

/** Each of a rota's crews is light, but hundreds in one render would hold the page. */
const STRIPS_IN_FRAME = 12;

function OutputStrip({ output, row }: { output: string; row: number }): ReactElement {
  const { from, to } = useSettledRange();
  const { lane } = useLane({ output, from, to, width: STRIP.width }, { inWorker: row >= STRIPS_IN_FRAME });
  return <Strip lane={lane} />;
}

/** Crews and periods are drawn; the fields of a clock are only read. */
export const hasStrips = (block: ModelBlock): boolean =>
  block.dayPlans !== undefined || block.redundantPorts !== undefined;

/** A row for each output, with its strip or below what the clock shows at the cursor. */
export function CardOutputs({ block }: Props): ReactElement {
  const cursor = useView((view) => view.cursor);
  const wording = useWording();
  const values = useValuesAtCursor(block.id);
  const reading = block.clock && cursor !== undefined && instantInWords(block.clock, cursor, wording);
  return (
    <>
      {!hasStrips(block) && (
        <div className={styles.status}>
          <span className="truncate">{reading || 'Click the timeline to read it'}</span>
        </div>
      )}
      <dl className={styles.outputs} style={{ top: OUTPUT_ROWS_TOP, gridAutoRows: OUTPUT_ROW_HEIGHT }}>
        {Object.keys(block.outputs).map((port, row) => (
          <div key={port}>
            <dt className="truncate">{portTitle(block.ports, 'outputs', port) ?? 'On or off'}</dt>
            <dd>
              {hasStrips(block) && <OutputStrip output={outputKey({ block: block.id, port })} row={row} />}
              <Value block={block} port={port} value={values?.[port]} />
            </dd>
          </div>
        ))}
      </dl>
    </>
  );
}
