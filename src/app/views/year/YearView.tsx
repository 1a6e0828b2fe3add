import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { create } from 'zustand';
import { clockOn, yearGrid, type TimeBase } from '../../../engine/queries/year/yearGrid';
import { FIRST_YEAR, LAST_YEAR } from '../../../engine/time/units';
import { YearInput } from '../../parts/fields/YearInput';
import { OutputSelect } from '../../parts/view/OutputSelect';
import { Awaited, NoBlocks } from '../../parts/view/states';
import { useEngine, useModel } from '../../state/results';
import { yearInView } from '../../state/results/yearInView';
import { classes, IconButton, Segmented } from '../../ui';
import { colorsInYear } from './colors';
import { Legend } from './Legend';
import { useShown } from './useShown';
import { YearPlot } from './YearPlot';
import styles from './year.module.css';

const BASES = [
  { value: 'wall', label: 'Wall clock' },
  { value: 'standard', label: 'Standard time', title: 'The zone without its summer time' },
  { value: 'utc', label: 'UTC' },
] as const;

/** It outlasts the view, so that it is still set after a look at one day in the timeline. */
const useBase = create<{ base: TimeBase }>(() => ({ base: 'wall' }));

export function YearView(): ReactElement {
  const model = useModel();
  const { base } = useBase();
  const { request, opening, isOpening, choose, reopen } = useShown();
  const [year, setYear] = useState(yearInView);
  const query = useEngine('yearPicture', { year, base, ...request });
  const picture = query.data;
  // The grid goes with the picture, which may be the last one while the next is on its way.
  const [shownYear, shownBase] = [picture?.year ?? year, picture?.base ?? base];
  const { clock } = model.system;
  const grid = useMemo(() => yearGrid(clockOn(shownBase, clock), shownYear), [shownBase, clock, shownYear]);
  const colorList = picture && colorsInYear(model, picture.outputs).join();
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
        <OutputSelect
          value={request.output}
          onChange={choose}
          group={
            opening && opening.keys.length > 1
              ? { label: opening.label, isChosen: isOpening, onChoose: reopen }
              : undefined
          }
        />
        <Segmented
          label="Time of day by"
          size="small"
          value={base}
          options={BASES}
          onChange={(value) => useBase.setState({ base: value })}
        />
        {isOpening && <span className="muted">{opening?.note}</span>}
        {picture && <Legend picture={picture} colors={colors} onChoose={choose} />}
      </div>
      <div className={classes('view-body', styles.body)} aria-busy={query.isFetching}>
        {picture ? <YearPlot grid={grid} picture={picture} colors={colors} /> : <Awaited query={query} />}
      </div>
    </div>
  );
}
