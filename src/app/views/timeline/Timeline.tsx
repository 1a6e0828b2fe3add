import { GitCompareArrows } from 'lucide-react';
import {
  memo,
  useEffect,
  useLayoutEffect,
  useMemo,
  useState,
  type CSSProperties,
  type PointerEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import type { System } from '../../../engine/design/system';
import type { Clock } from '../../../engine/time/clock';
import { modelOf, useModel } from '../../state/results';
import { useWhatIfDesign } from '../../state/results/useWhatIfDesign';
import { setWhatIf, useDesignStore, useView } from '../../state/stores';
import { Button, classes } from '../../ui';
import { Backdrop } from './axis/Backdrop';
import { TimeChart } from './axis/TimeChart';
import { CursorField, CursorLine } from './Cursor';
import { ItemMenu } from './editing/ItemMenu';
import { onTimelineKey, scrollToLane } from './keys';
import { ItemTooltip } from './lanes/ItemTooltip';
import { Lanes, RowsContext } from './lanes/Lanes';
import { NewScheduleLane } from './lanes/NewScheduleLane';
import { cursorToPointer, dragView, listenForZoom } from './navigation/gestures';
import './navigation/keepMidnight';
import { Overview } from './navigation/Overview';
import { useMarkedClocks } from './plot/clocks';
import { trackDrag } from './plot/drag';
import { hideTip, useFocus } from './plot/focus';
import { plotBox, plotRef } from './plot/plot';
import { rowsOf, type Row } from './plot/rows';
import { HEAD_HEIGHT, isNarrow, LANE_HEIGHT, namesWidthFor } from './plot/sizes';
import styles from './timeline.module.css';

const KEYS_HINT =
  'Left and right arrows pan, plus and minus zoom, up and down arrows choose a lane, N and P go to its next and previous window, and Enter opens that window’s menu. The Table tab lists the same windows as text.';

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

/** Brings a block's lane into sight when it is selected elsewhere. */
function useSelectionInSight(scroller: HTMLElement | null, rows: readonly Row[]): void {
  const id = useView(({ selection }) => (selection.length === 1 ? selection[0] : undefined));
  const index = rows.findIndex((row) => row.block.id === id);
  const hasTwin = rows[index + 1]?.whatIf !== undefined;
  useEffect(() => {
    if (!scroller || index < 0 || useFocus.getState().lane?.block.id === id) return;
    useFocus.setState({ lane: undefined });
    if (hasTwin) scrollToLane(scroller, index + 1);
    scrollToLane(scroller, index);
  }, [scroller, index, id, hasTwin]);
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

/** Mounted only while it shows, or the chart would work out its place in every frame of a pan. */
function TooltipIfAny(): ReactNode {
  return useFocus(({ tip }) => tip !== undefined) && <ItemTooltip />;
}

interface ChartProps {
  system: System;
  clocks: readonly Clock[];
  sheet: HTMLElement;
  width: number;
  height: number;
}

const Chart = memo(function Chart({ system, clocks, sheet, width, height }: ChartProps): ReactElement {
  return (
    <TimeChart system={system} clocks={clocks} width={width} height={HEAD_HEIGHT + height} hasCursor>
      <Backdrop system={system} clocks={clocks} />
      <Lanes sheet={sheet} height={height} />
      <TooltipIfAny />
    </TimeChart>
  );
});

export function Timeline(): ReactElement {
  const [model, whatIf, clocks] = [useModel(), useWhatIfDesign(), useMarkedClocks()];
  const rows = useMemo(() => rowsOf(model, whatIf && modelOf(whatIf)), [model, whatIf]);
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const [sheet, setSheet] = useState<HTMLElement | null>(null);
  const { width, height } = useInnerSize(scroller);
  const menu = useFocus((focus) => focus.menu);
  const namesWidth = namesWidthFor(width);
  useSelectionInSight(scroller, rows);
  useEffect(() => (scroller ? listenForZoom(scroller.parentElement!) : undefined), [scroller]);
  useEffect(forgetOnEdits, []);

  const sizes = { '--names': `${namesWidth}px`, '--head': `${HEAD_HEIGHT}px`, '--lane-height': `${LANE_HEIGHT}px` };
  return (
    <div className={styles.timeline} data-narrow={isNarrow(width)} style={sizes as CSSProperties}>
      <WhatIfBanner />
      <div className={styles.stage} onPointerDown={onPointerDown}>
        <div className={styles.chart} aria-hidden>
          <RowsContext value={rows}>
            {sheet && width > namesWidth && <Chart {...{ system: model.system, clocks, sheet, width, height }} />}
          </RowsContext>
        </div>
        <div className={styles.corner}>
          <CursorField />
        </div>
        <div
          ref={setScroller}
          className={styles.lanes}
          role="application"
          aria-label="Lanes"
          aria-description={KEYS_HINT}
          tabIndex={0}
          onKeyDown={(event) =>
            event.target === scroller && onTimelineKey(event, { rows, clocks, scroller: event.currentTarget })
          }
          onBlur={hideTip}
        >
          <div ref={setSheet} className={styles.sheet} style={{ height: rows.length * LANE_HEIGHT }} />
          <NewScheduleLane />
        </div>
        <div ref={plotRef} className={styles.plot} style={{ width: Math.max(1, width - namesWidth) }}>
          <CursorLine width={width - namesWidth} />
        </div>
      </div>
      {width > namesWidth && <Overview clocks={clocks} width={width - namesWidth - 12} />}
      {menu && <ItemMenu menu={menu} onClosed={() => scroller?.focus()} />}
    </div>
  );
}
