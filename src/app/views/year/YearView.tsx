import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { create } from 'zustand';
import { isAlarm } from '../../../engine/blocks/registry';
import type { Model } from '../../../engine/model/model';
import { outputTitle, outputUnit } from '../../../engine/model/outputLabel';
import { clockOn, yearGrid, type TimeBase } from '../../../engine/queries/year/yearGrid';
import type { YearPicture } from '../../../engine/queries/year/yearPicture';
import { FIRST_YEAR, LAST_YEAR } from '../../../engine/time/units';
import { valueInWords } from '../../../engine/words/value';
import { YearInput } from '../../parts/fields/YearInput';
import { BlockName } from '../../parts/view/BlockName';
import { OutputSelect } from '../../parts/view/OutputSelect';
import { Awaited, NoBlocks } from '../../parts/view/states';
import { useEngine, useModel } from '../../state/results';
import { yearInView } from '../../state/results/yearInView';
import { classes, IconButton, Segmented } from '../../ui';
import { colorInYear } from './colors';
import { YearPlot } from './YearPlot';
import styles from './year.module.css';

const BASES = [
  { value: 'wall', label: 'Wall clock' },
  { value: 'standard', label: 'Standard time', title: 'The zone without its summer time' },
  { value: 'utc', label: 'UTC' },
] as const;
const MOST_IN_LEGEND = 6;

/** These outlast the view, so that they are still set after a look at one day in the timeline. */
const useChoices = create<{ base: TimeBase; output?: string }>(() => ({ base: 'wall' }));

function Legend({ picture: { scale, outputs, output }, color }: { picture: YearPicture; color: string }): ReactElement {
  const model = useModel();
  const chosen = model.outputs.get(output ?? '');
  if (scale) {
    return (
      <span className="view-bar-end row">
        <span className="muted">Peak per 15 min</span> {valueInWords(scale.low)}{' '}
        {scale.high > scale.low && (
          <>
            <span className={styles.ramp} role="img" aria-label="to" style={{ color }} /> {valueInWords(scale.high)}
          </>
        )}{' '}
        {chosen && outputUnit(model, chosen)}
      </span>
    );
  }
  if (outputs.length === 0) {
    const isCheck = chosen && isAlarm(model.blockById.get(chosen.block)!);
    return (
      <span className="view-bar-end muted">
        {isCheck ? 'The check finds no failure' : 'Nothing is on'} in this year.
      </span>
    );
  }
  const listed = output ? [] : outputs.slice(0, MOST_IN_LEGEND).flatMap((key) => model.outputs.get(key) ?? []);
  return (
    <span className={classes('view-bar-end', styles.legend)}>
      {listed.map((each) => (
        <button
          key={each.key}
          type="button"
          className="text-button"
          onClick={() => useChoices.setState({ output: each.key })}
        >
          <BlockName id={each.block} label={outputTitle(model, each)} color={colorInYear(model, each.key)} />
        </button>
      ))}
      {outputs.length > MOST_IN_LEGEND && <span className="muted">and {outputs.length - MOST_IN_LEGEND} more</span>}
    </span>
  );
}

/** "All blocks" cannot show numbers, so a design of nothing else opens on its first. */
function outputToShow({ outputs }: Model, wanted: string | undefined): string | undefined {
  if (wanted !== undefined && outputs.has(wanted)) return wanted;
  const all = [...outputs.values()];
  return all.every(({ signal }) => signal.kind === 'number') ? all[0]?.key : undefined;
}

export function YearView(): ReactElement {
  const model = useModel();
  const { base, output: wanted } = useChoices();
  const output = outputToShow(model, wanted);
  const [year, setYear] = useState(yearInView);
  const query = useEngine('yearPicture', { year, base, output });
  const picture = query.data;
  // The grid goes with the picture, which may be the last one while the next is on its way.
  const [shownYear, shownBase] = [picture?.year ?? year, picture?.base ?? base];
  const { clock } = model.system;
  const grid = useMemo(() => yearGrid(clockOn(shownBase, clock), shownYear), [shownBase, clock, shownYear]);
  const colorList = picture?.outputs.map((key) => colorInYear(model, key)).join();
  const colors = useMemo(() => (colorList ? colorList.split(',') : []), [colorList]);
  if (model.outputs.size === 0) return <NoBlocks>Add a schedule, and see its whole year at a glance.</NoBlocks>;

  return (
    <div className="view">
      <div className="view-bar">
        <IconButton
          icon={ChevronLeft}
          size="small"
          label="Previous year"
          disabled={year <= FIRST_YEAR}
          onClick={() => setYear(year - 1)}
        />
        <YearInput label="Year shown" value={year} onChange={setYear} />
        <IconButton
          icon={ChevronRight}
          size="small"
          label="Next year"
          disabled={year >= LAST_YEAR}
          onClick={() => setYear(year + 1)}
        />
        <OutputSelect value={output} onChange={(key) => useChoices.setState({ output: key })} />
        <Segmented
          label="Time of day by"
          size="small"
          value={base}
          options={BASES}
          onChange={(value) => useChoices.setState({ base: value })}
        />
        {picture && <Legend picture={picture} color={colors[0]} />}
      </div>
      <div className={classes('view-body', styles.body)} aria-busy={query.isFetching}>
        {picture ? <YearPlot grid={grid} picture={picture} colors={colors} /> : <Awaited query={query} />}
      </div>
    </div>
  );
}
