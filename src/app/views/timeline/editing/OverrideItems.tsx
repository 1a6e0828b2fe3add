import { Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { DAY_OFF } from '../../../../engine/blocks/rota';
import { overriddenShift, usualShift, withOverride } from '../../../../engine/edit/rota/overrides';
import type { BlockOfType } from '../../../../engine/model/model';
import { portTitle } from '../../../../engine/model/outputLabel';
import { dayInWords } from '../../../../engine/words/time';
import { edit, updateBlock } from '../../../state/stores';
import { announce, MenuItem, MenuLabel, MenuSeparator } from '../../../ui';
import type { Target } from '../plot/focus';
import { isCrew } from '../plot/spans';

/** What a crew works on the date that was pointed at. */
export function OverrideItems({ row, item }: Target): ReactNode {
  const day = item.day ?? item.ghost?.day;
  if (row.whatIf || !isCrew(row) || day === undefined) return null;
  const { port: crew, system } = row;
  const rota = row.block as BlockOfType<'rota'>;
  const [usual, overridden] = [usualShift(rota, system, crew, day), overriddenShift(rota, crew, day)];
  const shifts = Object.entries(rota.settings.shifts).map(
    ([key, { name }]) => [key, name?.trim() || `Shift ${key}`] as const,
  );
  const names = new Map([...shifts, [DAY_OFF, 'Day off']]);
  const subject = `${portTitle(rota.ports, 'outputs', crew)} on ${dayInWords(day, { withoutYear: true })}`;
  function work(shift: string): void {
    if (shift === usual ? overridden !== undefined : shift !== overridden)
      edit((design) => updateBlock(design, rota.id, withOverride(rota, system, { crew, day: day!, shift })));
    announce(`${subject}: ${names.get(shift)}`);
  }
  return (
    <>
      <MenuLabel>{subject}</MenuLabel>
      {Array.from(names, ([key, name]) => (
        <MenuItem
          key={key}
          checked={key === (overridden ?? usual)}
          hint={key === usual ? 'pattern' : undefined}
          onSelect={() => work(key)}
        >
          {name}
        </MenuItem>
      ))}
      {overridden !== undefined && (
        <MenuItem icon={Undo2} onSelect={() => work(usual)}>
          Back to the pattern
        </MenuItem>
      )}
      <MenuSeparator />
    </>
  );
}
