import { CalendarSearch, ChevronDown, ChevronLeft, ChevronRight, ZoomIn, ZoomOut } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { ALL_TIME, DAY, HOUR, MINUTE, SECOND } from '../../../../engine/time/units';
import { AxisChoice } from '../../../parts/view/AxisChoice';
import { getModel } from '../../../state/results';
import { useAxisClock } from '../../../state/results/useAxisClock';
import { useView } from '../../../state/stores';
import { Button, IconButton, Menu, MenuItem, MenuSeparator, Popover, Segmented } from '../../../ui';
import { useMarkedClocks } from '../plot/clocks';
import {
  changeBeside,
  goToChange,
  periodOf,
  PERIODS,
  showLength,
  showPeriod,
  showWhole,
  ZOOM_STEP,
  zoomBy,
} from '../plot/commands';
import { GoTo } from './GoTo';
import styles from './toolbar.module.css';

const SHORT = { Second: SECOND, Minute: MINUTE, Hour: HOUR };
const LONG = { Decade: 3652 * DAY, Century: 36_524 * DAY };

function ChangeButtons(): ReactElement {
  const clocks = useMarkedClocks();
  const hasEarlier = useView(({ range }) => changeBeside(clocks, range, -1) !== undefined);
  const hasLater = useView(({ range }) => changeBeside(clocks, range, 1) !== undefined);
  return (
    <div className={styles.group}>
      <IconButton
        icon={ChevronLeft}
        label="Previous clock change"
        disabled={!hasEarlier}
        onClick={() => goToChange(clocks, -1)}
      />
      <span aria-hidden>Clock change</span>
      <IconButton
        icon={ChevronRight}
        label="Next clock change"
        disabled={!hasLater}
        onClick={() => goToChange(clocks, 1)}
      />
    </div>
  );
}

function lengthItems(lengths: Record<string, number>): ReactElement[] {
  return Object.entries(lengths).map(([label, length]) => (
    <MenuItem key={label} onSelect={() => showLength(length)}>
      {label}
    </MenuItem>
  ));
}

function ZoomControls(): ReactElement {
  const clock = useAxisClock();
  const period = useView(({ range }) => periodOf(range));
  return (
    <>
      <div className={styles.periods}>
        <Segmented label="Zoom" value={period} options={PERIODS} onChange={(unit) => showPeriod(unit, clock)} />
      </div>
      <div className={styles.group}>
        <IconButton icon={ZoomOut} label="Zoom out" keys="Mod+Wheel" onClick={() => zoomBy(ZOOM_STEP)} />
        <IconButton icon={ZoomIn} label="Zoom in" keys="Mod+Wheel" onClick={() => zoomBy(1 / ZOOM_STEP)} />
        <Menu align="end" trigger={<IconButton icon={ChevronDown} label="More zoom levels" />}>
          {lengthItems(SHORT)}
          {PERIODS.map(({ value, label }) => (
            <MenuItem key={value} onSelect={() => showPeriod(value, clock)}>
              {label}
            </MenuItem>
          ))}
          {lengthItems(LONG)}
          <MenuSeparator />
          <MenuItem hint="0" onSelect={() => showWhole(getModel().system.span)}>
            Start to stop
          </MenuItem>
          <MenuItem onSelect={() => showWhole(ALL_TIME)}>1970 to 4000</MenuItem>
        </Menu>
      </div>
    </>
  );
}

/** Moves the range that the timeline and the table show. */
export function TimelineToolbar(): ReactElement {
  const [isGoingTo, setGoingTo] = useState(false);
  return (
    <div className={styles.toolbar}>
      <ChangeButtons />
      <ZoomControls />
      <Popover
        label="Go to a date"
        align="end"
        className={styles.popover}
        open={isGoingTo}
        onOpenChange={setGoingTo}
        trigger={
          <Button icon={CalendarSearch} aria-label="Go to date" title="Go to date">
            <span className={styles.wide}>Go to</span>
          </Button>
        }
      >
        <GoTo onDone={() => setGoingTo(false)} />
      </Popover>
      <AxisChoice withSeconds />
    </div>
  );
}
