import { CalendarCheck, CalendarX, Crosshair, ZoomIn } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { extraIndexOf, isSchedule } from '../../../../engine/edit/schedule/occurrence';
import type { Patch } from '../../../../engine/edit/schedule/reshape';
import {
  dayOfOccurrence,
  fireAnyway,
  restoreDay,
  sharesItsDay,
  skipOccurrence,
} from '../../../../engine/edit/schedule/skip';
import { holds, lengthOf, middleOf } from '../../../../engine/time/range';
import { justAfter, SECOND } from '../../../../engine/time/units';
import { dayInWords, instantInWords } from '../../../../engine/words/time';
import { useAxisClock } from '../../../state/results/useAxisClock';
import { useWording } from '../../../state/stores/useWording';
import { announce, Menu, MenuItem, MenuLabel, MenuSeparator, messageOf, toast } from '../../../ui';
import { putCursor, showLength } from '../plot/commands';
import { useFocus, type Point, type Target } from '../plot/focus';
import { instantUnder } from '../plot/plot';
import { applyPatch } from './applyEdit';
import styles from './itemMenu.module.css';

function OccurrenceItem({ row, item, x }: Target & { x: number }): ReactNode {
  const { block } = row;
  if (row.whatIf || !isSchedule(block)) return null;
  const entry = (label: string, patch: () => Patch): ReactElement => (
    <>
      <MenuItem
        icon={item.ghost ? CalendarCheck : CalendarX}
        onSelect={() => {
          try {
            applyPatch(block, patch());
            announce(item.ghost ? 'Restored' : 'Skipped');
          } catch (error) {
            toast(messageOf(error), { tone: 'error' });
          }
        }}
      >
        {label}
      </MenuItem>
      <MenuSeparator />
    </>
  );
  const { ghost } = item;
  if (ghost?.kind === 'exception') return entry('Restore this occurrence', () => restoreDay(block, ghost.day!));
  if (ghost) return entry(ghost.fired.length > 0 ? 'Fire here too' : 'Fire anyway', () => fireAnyway(block, item.from));

  // Windows that have merged hold several occurrences.
  const pointed = instantUnder(x);
  const trigger = holds(item, pointed) ? block.schedule.triggers.previous(justAfter(pointed)) : item.from;
  if (!Number.isFinite(trigger)) return null;
  const label =
    extraIndexOf(block.schedule, trigger) >= 0
      ? 'Remove this extra trigger'
      : sharesItsDay(block, trigger)
        ? `Skip all of ${dayInWords(dayOfOccurrence(block, trigger), { withoutYear: true })}`
        : 'Skip this occurrence';
  return entry(label, () => skipOccurrence(block, trigger));
}

/** The menu of a window or a ghost. */
export function ItemMenu({ menu, onClosed }: { menu: Point & Target; onClosed: () => void }): ReactElement {
  const [clock, wording] = [useAxisClock(), useWording()];
  const { item, x, y } = menu;
  const close = (): void => {
    useFocus.setState({ menu: undefined });
    onClosed();
  };
  return (
    <Menu
      open
      onOpenChange={close}
      trigger={<button className={styles.anchor} aria-label="Occurrence" tabIndex={-1} style={{ left: x, top: y }} />}
    >
      <MenuLabel>{Number.isFinite(item.from) ? instantInWords(clock, item.from, wording) : menu.row.name}</MenuLabel>
      <OccurrenceItem {...menu} />
      <MenuItem
        icon={ZoomIn}
        disabled={!Number.isFinite(lengthOf(item))}
        onSelect={() => showLength(3 * lengthOf(item) || 10 * SECOND, middleOf(item))}
      >
        Zoom to it
      </MenuItem>
      <MenuItem icon={Crosshair} disabled={!Number.isFinite(item.from)} onSelect={() => putCursor(item.from)}>
        Put the cursor at its start
      </MenuItem>
    </Menu>
  );
}
