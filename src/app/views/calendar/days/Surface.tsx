import { ChartGantt, Columns3 } from 'lucide-react';
import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { DAY } from '../../../../engine/time/units';
import { dayInWords } from '../../../../engine/words/time';
import { OccurrenceItems } from '../../../parts/occurrence/OccurrenceItems';
import { showRange } from '../../../state/stores';
import { classes, MenuAt, MenuItem } from '../../../ui';
import { openWeek, titleOf, useOpenDay } from '../shown/page';
import { markOn, onDaysKey } from './keys';
import { daysPointer, type Hours } from './pointer';
import { dayId, entryAt, hideTip, pointedAt, usePointing, type Mark } from './pointing';
import { ActiveId } from './EntryBox';
import type { Days } from './useDays';
import styles from './days.module.css';

function Tip(): ReactNode {
  const tip = usePointing((pointing) => pointing.tip);
  if (!tip) return null;
  const [title, ...lines] = tip.lines;
  const [isRight, isLow] = [tip.x > innerWidth / 2, tip.y > innerHeight - 100];
  const translate = `${isRight ? `max(-100%, ${8 - tip.x}px)` : `min(0px, ${innerWidth - tip.x - 8}px - 100%)`} ${isLow ? 'calc(-100% - 32px)' : '4px'}`;
  return createPortal(
    <div className={classes('floating', styles.tip)} style={{ left: tip.x, top: tip.y, translate }} role="tooltip">
      <strong>{title}</strong>
      {lines.map((line) => (
        <div key={line}>{line}</div>
      ))}
    </div>,
    document.getElementById('overlays')!,
  );
}

function DayMenu({ days, mark, onClosed }: { days: Days; mark: Mark; onClosed: () => void }): ReactNode {
  const menuAt = usePointing((pointing) => pointing.menuAt);
  if (!menuAt) return null;
  const pointed = pointedAt(days, mark);
  const from = days.clock.startOfDay(mark.day);
  function close(): void {
    usePointing.setState({ menuAt: undefined });
    onClosed();
  }

  return (
    <MenuAt at={menuAt} label="Occurrence" onClose={close}>
      {pointed && <OccurrenceItems {...pointed} at={menuAt.at} />}
      {days.page.by === 'month' && (
        <MenuItem icon={Columns3} onSelect={() => openWeek(mark.day)}>
          Show this week
        </MenuItem>
      )}
      <MenuItem icon={ChartGantt} onSelect={() => showRange({ from, to: from + DAY })}>
        Show {dayInWords(mark.day, { withoutYear: true })} on the timeline
      </MenuItem>
    </MenuAt>
  );
}

/** Makes the days within it answer the pointer and the keys. It holds the focus itself, as edits replace the entries. */
export function Surface({ days, hours, children }: { days: Days; hours?: Hours; children: ReactNode }): ReactElement {
  const surface = useRef<HTMLDivElement>(null);
  const mark = markOn(
    days,
    usePointing((pointing) => pointing.mark),
    useOpenDay(),
  );
  const activeId = entryAt(days, mark)?.id ?? dayId(mark.day);
  useEffect(() => {
    surface.current!.querySelector('[data-active]')?.scrollIntoView({ block: 'nearest' });
    return () => usePointing.setState({}, true);
  }, []);
  return (
    <>
      <div
        ref={surface}
        className={classes('view-body', styles.surface)}
        role="application"
        aria-label={`${titleOf(days.page)}. Arrow keys go to a window, Alt with them moves it, Enter opens its menu.`}
        aria-activedescendant={activeId}
        aria-busy={days.awaited.length > 0}
        tabIndex={0}
        onKeyDown={(event) => onDaysKey(event, days, mark)}
        onBlur={hideTip}
        {...daysPointer(days, hours)}
      >
        <ActiveId value={activeId}>{children}</ActiveId>
      </div>
      <Tip />
      <DayMenu days={days} mark={mark} onClosed={() => surface.current?.focus({ preventScroll: true })} />
    </>
  );
}
