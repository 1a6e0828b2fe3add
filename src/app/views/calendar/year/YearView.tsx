import { useMemo, type ReactElement } from 'react';
import { create } from 'zustand';
import { yearGrid, type TimeBase } from '../../../../engine/queries/year/yearGrid';
import { clockOfYear } from '../../../../engine/queries/year/yearPicture';
import { toDate } from '../../../../engine/time/calendar';
import { Awaited } from '../../../parts/view/states';
import { useEngine, useModel } from '../../../state/results';
import { useAxisZone } from '../../../state/results/useAxisClock';
import { classes, Segmented } from '../../../ui';
import { CalendarBar } from '../shown/CalendarBar';
import { colorsOf } from '../shown/colors';
import { useOpenDay } from '../shown/page';
import { useShown } from '../shown/useShown';
import { YearLegend } from './YearLegend';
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
  const shown = useShown();
  const zone = useAxisZone();
  const { year } = toDate(useOpenDay());
  const query = useEngine(
    'yearPicture',
    { year, base, zone, ...shown.request },
    { mayStay: (last) => last.zone === zone },
  );
  const picture = query.data;
  // The grid goes with the picture, which may be the last one while the next is on its way.
  const [shownYear, shownBase] = [picture?.year ?? year, picture?.base ?? base];
  const { system } = model;
  const grid = useMemo(
    () => yearGrid(clockOfYear({ system }, { base: shownBase, zone }), shownYear),
    [system, shownBase, zone, shownYear],
  );
  const colorList = picture && colorsOf(model, picture.outputs).join();
  const colors = useMemo(() => (colorList ? colorList.split(',') : []), [colorList]);

  return (
    <div className="view">
      <CalendarBar by="year" shown={shown}>
        <Segmented
          label="Time of day by"
          size="small"
          value={base}
          options={BASES}
          onChange={(value) => useBase.setState({ base: value })}
        />
        {picture && <YearLegend picture={picture} colors={colors} onChoose={shown.choose} />}
      </CalendarBar>
      <div className={classes('view-body', styles.body)} aria-busy={query.isFetching}>
        {picture ? <YearPlot grid={grid} picture={picture} colors={colors} /> : <Awaited query={query} />}
      </div>
    </div>
  );
}
