import { CalendarCheck, CalendarX } from 'lucide-react';
import type { ReactElement } from 'react';
import { withoutOwnDate } from '../../../engine/edit/hours/holdPeriod';
import { withoutOverridesOn } from '../../../engine/edit/rota/overrides';
import { extraIndexOf } from '../../../engine/edit/schedule/occurrence';
import { fireAnyway, restoreDay, restoreTrigger, sharesItsDay, skipDate } from '../../../engine/edit/schedule/skip';
import type { Held, Patch } from '../../../engine/edit/window/held';
import { scheduleAt, schedulesOf } from '../../../engine/model/eras';
import type { Ghost } from '../../../engine/queries/lane/ghosts';
import { dayInWords } from '../../../engine/words/time';
import { announce, MenuItem, MenuSeparator } from '../../ui';
import { daysOfItem } from './crewDays';
import { OverrideItems } from './OverrideItems';
import { heldOf, type Pointed } from './pointed';
import { editPointed, removePointed } from './removing';

const RESTORE = 'Restore this occurrence';

/** What brings back the window that a ghost stands for. */
function restoring(pointed: Pointed, ghost: Ghost): { label: string; patch?: Patch } {
  const { block, item } = pointed;
  // A shift or period that a gap swallows has no strategy to overrule.
  if (ghost.isEmpty && !block.schedule) return { label: RESTORE };
  if (block.type === 'hours') return { label: RESTORE, patch: withoutOwnDate(block, ghost.day!) };
  if (block.type === 'rota')
    return {
      label: RESTORE,
      patch: ghost.leave === undefined ? withoutOverridesOn(block, daysOfItem(pointed)!) : undefined,
    };
  const era = schedulesOf(block)[ghost.era ?? 0];
  if (ghost.kind === 'exception') return { label: RESTORE, patch: restoreDay(era, ghost.day!) };
  if (ghost.kind === 'skipped') return { label: RESTORE, patch: restoreTrigger(era, item.from) };
  return { label: ghost.fired.length > 0 ? 'Run here too' : 'Run anyway', patch: fireAnyway(era, item.from) };
}

function SkipItems({ pointed, held }: { pointed: Pointed; held: Held }): ReactElement {
  const era = scheduleAt(pointed.block, held.from);
  const isExtra = era && extraIndexOf(era.schedule, held.from) >= 0;
  return (
    <>
      <MenuItem icon={CalendarX} hint="Del" onSelect={() => removePointed(pointed)}>
        {isExtra ? 'Remove this extra window' : 'Skip this occurrence'}
      </MenuItem>
      {era && !isExtra && sharesItsDay(era, held.from) && (
        <MenuItem icon={CalendarX} onSelect={() => editPointed(pointed, skipDate(era, held.from))}>
          Skip all of {dayInWords(held.day, { withoutYear: true })}
        </MenuItem>
      )}
    </>
  );
}

/** The items of a menu that edit what is pointed at, with a line after them if there are any. */
export function OccurrenceItems(pointed: Pointed): ReactElement {
  const { ghost } = pointed.item;
  const [held, restore] = [heldOf(pointed), ghost && restoring(pointed, ghost)];
  const run = (patch: Patch): void => {
    editPointed(pointed, patch);
    announce('Restored');
  };
  return (
    <>
      {held && <SkipItems pointed={pointed} held={held} />}
      {restore?.patch && (
        <MenuItem icon={CalendarCheck} onSelect={() => run(restore.patch!)}>
          {restore.label}
        </MenuItem>
      )}
      {(held ?? restore?.patch) && <MenuSeparator />}
      <OverrideItems {...pointed} />
    </>
  );
}
