import { CalendarCheck, CalendarX, Crosshair, ZoomIn } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { extraIndexOf, type Patch } from '../../../../engine/edit/schedule/occurrence';
import { scheduleAt, schedulesOf, type ScheduleBlock } from '../../../../engine/model/eras';
import {
  dayOfOccurrence,
  fireAnyway,
  restoreDay,
  restoreTrigger,
  sharesItsDay,
  skipDate,
  skipTrigger,
} from '../../../../engine/edit/schedule/skip';
import type { Ghost } from '../../../../engine/queries/lane/ghosts';
import { holds, lengthOf, middleOf } from '../../../../engine/time/range';
import { justAfter, SECOND, type Instant } from '../../../../engine/time/units';
import { dayInWords, instantInWords } from '../../../../engine/words/time';
import { useAxisClock } from '../../../state/results/useAxisClock';
import { useWording } from '../../../state/stores/useWording';
import { announce, MenuAt, MenuItem, MenuLabel, MenuSeparator, messageOf, toast } from '../../../ui';
import { putCursor, showLength } from '../plot/commands';
import { useFocus, type Point, type Target } from '../plot/focus';
import { instantUnder } from '../plot/plot';
import { applyPatch } from './applyEdit';
import { isWholeDays } from './dragDays';
import { OverrideItems } from './OverrideItems';

interface Action {
  label: string;
  patch: () => Patch;
}

function ghostAction(block: ScheduleBlock, ghost: Ghost, at: Instant): Action {
  if (ghost.kind === 'exception')
    return { label: 'Restore this occurrence', patch: () => restoreDay(block, ghost.day!) };
  if (ghost.kind === 'skipped') return { label: 'Restore this occurrence', patch: () => restoreTrigger(block, at) };
  return { label: ghost.fired.length > 0 ? 'Fire here too' : 'Fire anyway', patch: () => fireAnyway(block, at) };
}

function triggerActions(block: ScheduleBlock, trigger: Instant): Action[] {
  if (!Number.isFinite(trigger)) return [];
  const patch = (): Patch => skipTrigger(block, trigger);
  if (extraIndexOf(block.schedule, trigger) >= 0) return [{ label: 'Remove this extra trigger', patch }];
  const day = dayInWords(dayOfOccurrence(block, trigger), { withoutYear: true });
  const wholeDay = { label: `Skip all of ${day}`, patch: () => skipDate(block, trigger) };
  return [{ label: 'Skip this occurrence', patch }, ...(sharesItsDay(block, trigger) ? [wholeDay] : [])];
}

function OccurrenceItems({ row, item, x }: Target & { x: number }): ReactNode {
  // Windows that have merged hold several occurrences.
  const pointed = instantUnder(x);
  const trigger = holds(item, pointed) ? row.block.schedule?.triggers.previous(justAfter(pointed)) : item.from;
  const block = item.ghost ? schedulesOf(row.block)[item.ghost.era ?? 0] : scheduleAt(row.block, trigger ?? item.from);
  if (row.whatIf || !block) return null;
  const actions = item.ghost ? [ghostAction(block, item.ghost, item.from)] : triggerActions(block, trigger!);

  const run = ({ patch }: Action): void => {
    try {
      applyPatch(block, patch());
      announce(item.ghost ? 'Restored' : 'Skipped');
    } catch (error) {
      toast(messageOf(error), { tone: 'error' });
    }
  };

  return (
    <>
      {actions.map((action) => (
        <MenuItem key={action.label} icon={item.ghost ? CalendarCheck : CalendarX} onSelect={() => run(action)}>
          {action.label}
        </MenuItem>
      ))}
      {actions.length > 0 && <MenuSeparator />}
    </>
  );
}

/** The menu of a window or a ghost. */
export function ItemMenu({ menu, onClosed }: { menu: Point & Target; onClosed: () => void }): ReactElement {
  const [clock, wording] = [useAxisClock(), useWording()];
  const { item } = menu;
  const close = (): void => {
    useFocus.setState({ menu: undefined });
    onClosed();
  };
  return (
    <MenuAt label="Occurrence" at={menu} onClose={close}>
      {!isWholeDays(item) && (
        <MenuLabel>{Number.isFinite(item.from) ? instantInWords(clock, item.from, wording) : menu.row.name}</MenuLabel>
      )}
      <OverrideItems {...menu} />
      <OccurrenceItems {...menu} />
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
    </MenuAt>
  );
}
