import { GitCompareArrows } from 'lucide-react';
import {
  memo,
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useMemo,
  useState,
  type CSSProperties,
  type PointerEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import { modelOf, useModel } from '../../state/results';
import { useWhatIfDesign } from '../../state/results/useWhatIfDesign';
import { baselineIn, setWhatIf, useDesignStore, useView } from '../../state/stores';
import { useLaneLayout } from '../../state/stores/laneLayout';
import { Button, classes } from '../../ui';
import { LaneList } from './arranging/LaneList';
import { LaneMenu } from './arranging/LaneMenu';
import type { TimeAxesProps } from './axis/TimeAxes';
import { TimeChart } from './axis/TimeChart';
import { CursorField, CursorLine } from './Cursor';
import { ItemMenu } from './editing/ItemMenu';
import { onTimelineKey } from './keys';
import { ItemTooltip } from './lanes/ItemTooltip';
import { Lanes, PlacesContext } from './lanes/Lanes';
import { NewScheduleLane } from './lanes/NewScheduleLane';
import { cursorToPointer, dragView, listenForZoom } from './navigation/gestures';
import './navigation/keepMidnight';
import { Overview } from './navigation/Overview';
import { useMarkedClocks } from './plot/clocks';
import { trackDrag } from '../../ui/drag';
import { hideTip, useFocus } from './plot/focus';
import { plotBox, plotRef } from './plot/plot';
import { bottomOf, placeRows, scrollToLane, type Place } from './plot/places';
import { isNumberRow, rowsOf, type Row } from './plot/rows';
import { AXIS_WIDTH, HEAD_HEIGHT, isNarrow, LANE_HEIGHT, namesWidthFor } from './plot/sizes';
import styles from './timeline.module.css';

const KEYS_HINT =
  'Left and right arrows pan, plus and minus zoom, up and down arrows choose a lane, N and P go to its next and previous window, and Enter opens that window’s menu. Slash searches the lanes, H hides one, and Alt with up or down moves it. The Table tab lists the same windows as text.';

function WhatIfBanner(): ReactNode {
  const label = useView((view) => view.whatIf?.label);
  if (label === undefined) return null;
  return (
    <div className={classes(styles.banner, 'row')}>
      <GitCompareArrows aria-hidden />
      <span className="truncate">
        <strong>What if: {label}.</strong> Filled lanes are the design as it is; outlined lanes are what it would do.
      </span>
      <Button size="small" onClick={() => setWhatIf(undefined)}>
        Stop comparing
      </Button>
    </div>
  );
}

/** Without its scroll bar. */
function useInnerSize(element: HTMLElement | null): { width: number; height: number } {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    if (!element) return undefined;
    const measure = (): void => setSize({ width: element.clientWidth, height: element.clientHeight });
    // At once too, so that the lanes ask for their drawings before the first frame and not after it.
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return () => observer.disconnect();
  }, [element]);
  return size;
}

/** Brings a block's lane into sight when it is selected elsewhere or by a link, and when the pane finds its height. */
function useSelectionInSight(scroller: HTMLElement | null, places: readonly Place[], height: number): void {
  const [opening] = useState(() => useView.getState().selection);
  const id = useView(({ selection }) => (selection.length === 1 || selection === opening ? selection[0] : undefined));
  const index = places.findIndex(({ row }) => row.block.id === id);
  const hasTwin = places[index + 1]?.row.whatIf !== undefined;
  const reveal = useEffectEvent(() => {
    if (!scroller || index < 0 || useFocus.getState().lane?.block.id === id) return;
    useFocus.setState({ lane: undefined });
    if (hasTwin) scrollToLane(scroller, places[index + 1]);
    scrollToLane(scroller, places[index]);
  });
  const isShown = index >= 0;
  useEffect(() => reveal(), [scroller, id, isShown, hasTwin, height]);
}

function DropLine(): ReactNode {
  const top = useFocus((focus) => focus.dropAt);
  return top !== undefined && <div className={styles.dropLine} style={{ top }} />;
}

/** What was pointed at is stale after any edit. */
function forgetOnEdits(): () => void {
  const forget = (): void => {
    const { tip } = useFocus.getState();
    useFocus.setState({ chosen: undefined, menu: undefined, tip: tip && 'lines' in tip ? tip : undefined });
  };
  useFocus.setState({}, true);
  return useDesignStore.subscribe(forget);
}

function onPointerDown(press: PointerEvent): void {
  if (press.button !== 0 || !press.isPrimary || press.clientX < plotBox().left || press.clientX > plotBox().right)
    return;
  trackDrag(press, { ...dragView(press), onClick: () => cursorToPointer(press.clientX) });
}

type ChartProps = TimeAxesProps & { sheet: HTMLElement; left: number };

const Chart = memo(function Chart({ sheet, height, ...chart }: ChartProps): ReactElement {
  return (
    <TimeChart {...chart} height={HEAD_HEIGHT + height} hasCursor>
      <Lanes sheet={sheet} height={height} />
      <ItemTooltip />
    </TimeChart>
  );
});

// Made once, so that an edit does not render them again.
const banner = <WhatIfBanner />;
const cursorField = <CursorField />;
const newLane = <NewScheduleLane />;

const countOwn = (rows: readonly Row[]): number => rows.filter((row) => !row.whatIf).length;

export function Timeline(): ReactElement {
  const [model, whatIf, clocks] = [useModel(), useWhatIfDesign(), useMarkedClocks()];
  const baseline = useView(baselineIn);
  const rows = useMemo(
    () => rowsOf(model, whatIf && modelOf(whatIf), baseline && modelOf(baseline)),
    [model, whatIf, baseline],
  );
  const layout = useLaneLayout();
  const places = useMemo(() => placeRows(rows, layout), [rows, layout]);
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const [sheet, setSheet] = useState<HTMLElement | null>(null);
  const { width, height } = useInnerSize(scroller);
  const menu = useFocus((focus) => focus.menu);
  const namesWidth = namesWidthFor(width, rows.some(isNumberRow));
  useSelectionInSight(scroller, places, height);
  useEffect(() => (scroller ? listenForZoom(scroller.parentElement!) : undefined), [scroller]);
  useEffect(forgetOnEdits, []);

  const sizes = {
    '--names': `${namesWidth}px`,
    '--axis': `${AXIS_WIDTH}px`,
    '--head': `${HEAD_HEIGHT}px`,
    '--lane-height': `${LANE_HEIGHT}px`,
  };
  return (
    <div className={styles.timeline} data-narrow={isNarrow(width)} style={sizes as CSSProperties}>
      {banner}
      <div className={styles.stage} onPointerDown={onPointerDown}>
        <div className={styles.chart} aria-hidden>
          <PlacesContext value={places}>
            {sheet && width > namesWidth && (
              <Chart {...{ system: model.system, clocks, sheet, left: namesWidth, width, height }} />
            )}
          </PlacesContext>
        </div>
        <div className={styles.corner}>{cursorField}</div>
        {rows.length > 0 && (
          <LaneList
            shown={whatIf ? countOwn(places.map(({ row }) => row)) : places.length}
            all={whatIf ? countOwn(rows) : rows.length}
            scroller={scroller}
          />
        )}
        <div
          ref={setScroller}
          className={styles.lanes}
          role="application"
          aria-label="Lanes"
          aria-description={KEYS_HINT}
          tabIndex={0}
          onKeyDown={(event) =>
            event.target === scroller && onTimelineKey(event, { places, clocks, scroller: event.currentTarget })
          }
          onBlur={hideTip}
        >
          <div ref={setSheet} className={styles.sheet} style={{ height: bottomOf(places.at(-1)) }} />
          <DropLine />
          {newLane}
        </div>
        <div ref={plotRef} className={styles.plot} style={{ width: Math.max(1, width - namesWidth) }}>
          <CursorLine width={width - namesWidth} />
        </div>
      </div>
      {width > namesWidth && <Overview clocks={clocks} width={width - namesWidth - 12} />}
      <LaneMenu onClosed={() => scroller?.focus()} />
      {menu && <ItemMenu menu={menu} onClosed={() => scroller?.focus()} />}
    </div>
  );
}
