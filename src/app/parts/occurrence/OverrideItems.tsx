import { Clock, Pencil, TreePalm, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { OWN_SHIFT } from '../../../engine/blocks/rotaOverrides';
import { DAY_OFF } from '../../../engine/blocks/rotaShifts';
import {
  LEAVE,
  overriddenIn,
  ownTimesFor,
  usualShift,
  withoutOverridesOn,
  withOverride,
} from '../../../engine/edit/rota/overrides';
import { revealOverride, type OpenOverride } from '../../state/stores/openOverride';
import { edit, updateBlock } from '../../state/stores';
import { announce, MenuItem, MenuLabel, MenuSeparator } from '../../ui';
import { crewDaysInWords, daysOfItem } from './crewDays';
import type { Pointed } from './pointed';

/** What a crew works on the date that was pointed at, or on the days that were marked. */
export function OverrideItems(pointed: Pointed): ReactNode {
  const { block: rota, port } = pointed;
  const days = rota.crewPlans?.has(port) && daysOfItem(pointed);
  if (!days || rota.type !== 'rota') return null;
  const { crew, first, last } = days;
  const isOneDay = first === last;
  const usual = isOneDay ? usualShift(rota, crew, first) : undefined;
  const overridden = overriddenIn(rota, days);
  const throughout = overridden.find((one) => one.first <= first && one.last >= last);
  const worked = throughout ? (throughout.work[0]?.key ?? DAY_OFF) : usual;
  const isLeave = worked === DAY_OFF && throughout?.name !== undefined;
  const names = new Map([
    ...[...rota.crewPlans!.get(crew)!.shiftsOn(first).values()]
      .flat()
      .map(({ key, name }) => [key, name ?? `Shift ${key}`] as const),
    [DAY_OFF, isOneDay ? 'Day off' : 'Days off'],
  ]);
  const subject = crewDaysInWords(pointed, days);

  // The menu gives the focus back to the lanes as it closes.
  const type = (index: number, field: OpenOverride['field']): void =>
    void setTimeout(() => revealOverride({ block: rota.id, index, field }));

  /** `field` is where the inspector asks for the rest. */
  function apply(patch: { overrides?: unknown[] }, outcome: string, field?: OpenOverride['field']): void {
    edit((design) => updateBlock(design, rota.id, patch));
    announce(`${subject}: ${outcome}`);
    if (field) type(patch.overrides!.length - 1, field);
  }

  const takeLeave = (): void => apply(withOverride(rota, days, LEAVE), LEAVE.name, isOneDay ? 'until' : undefined);
  const giveOwnTimes = (): void =>
    apply(withOverride(rota, days, { shift: ownTimesFor(rota, crew, first) }), 'its own times', 'from');

  return (
    <>
      <MenuLabel>{subject}</MenuLabel>
      {!isLeave && (
        <MenuItem icon={TreePalm} onSelect={takeLeave}>
          {isOneDay ? 'Leave from this day…' : 'Leave'}
        </MenuItem>
      )}
      {Array.from(names, ([shift, name]) => (
        <MenuItem
          key={shift}
          checked={shift === worked && !isLeave}
          hint={shift === usual ? 'pattern' : undefined}
          onSelect={() => (shift !== worked || isLeave) && apply(withOverride(rota, days, { shift }), name)}
        >
          {name}
        </MenuItem>
      ))}
      {worked !== OWN_SHIFT && (
        <MenuItem icon={Clock} onSelect={giveOwnTimes}>
          Its own times…
        </MenuItem>
      )}
      {throughout && (
        <MenuItem icon={Pencil} onSelect={() => type(throughout.index, worked === OWN_SHIFT ? 'from' : 'date')}>
          Edit {isLeave ? 'the leave' : 'the override'}…
        </MenuItem>
      )}
      {overridden.length > 0 && (
        <MenuItem icon={Undo2} onSelect={() => apply(withoutOverridesOn(rota, days), 'back to the pattern')}>
          Back to the pattern
        </MenuItem>
      )}
      <MenuSeparator />
    </>
  );
}
