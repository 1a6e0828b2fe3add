import { Trash2, X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Design, FutureZone } from '../../../../engine/design/types';
import { isZoneInUse, removeZone, renameZone, setZone, zonesOf } from '../../../../engine/edit/zoneEdits';
import { attempt } from '../../../../engine/support/attempt';
import { InputError } from '../../../../engine/support/errors';
import { quote } from '../../../../engine/support/text';
import type { Clock } from '../../../../engine/time/clock';
import { formatWall } from '../../../../engine/time/dateTimeText';
import { readInstant } from '../../../../engine/time/moment';
import { databaseZone } from '../../../../engine/time/tzdb';
import { DAY, type Instant } from '../../../../engine/time/units';
import { writeZoneRule } from '../../../../formats/text/zoneRuleText';
import { DateTimeInput } from '../../../parts/fields/DateTimeInput';
import { TypedInput } from '../../../parts/fields/TypedInput';
import { ZoneInput } from '../../../parts/fields/ZonePicker';
import { ListFooter } from '../../../parts/settings/ListFooter';
import { useSystem } from '../../../state/results';
import { edit, getDesign, setAxis, updateSystem, useView } from '../../../state/stores';
import { editAndMend, tellingRefusal } from '../../../state/stores/editAndMend';
import { Button, Field, IconButton, toast } from '../../../ui';
import { usePages } from '../../../ui/usePages';

type Change = NonNullable<FutureZone['changes']>[number];

/** The most asked-for change: at the next end of summer time, the clocks stay as they are. */
function likelyChange(clock: Clock, after: Instant): Change {
  const at = clock.changes(after + DAY, after + 367 * DAY).find(({ shift }) => shift < 0)?.at ?? after + 365 * DAY;
  const zone = writeZoneRule({ form: 'posix', standard: clock.stateAt(at - DAY) });
  return { from: `${formatWall(clock.scale.toUnix(at))}Z`, zone };
}

function parseName(typed: string, current: string): string {
  const name = typed.trim();
  if (name === current) return name;
  if (!/^\p{L}/u.test(name)) throw new InputError('A zone’s name starts with a letter.');
  const design = getDesign();
  if (databaseZone(name) || isZoneInUse(design, name) || zonesOf(design).some(([own]) => own.trim() === name))
    throw new InputError(`${quote(name)} is already the name of a zone.`);
  return name;
}

export function OwnZone({ name, zone }: { name: string; zone: FutureZone }): ReactElement {
  const system = useSystem();
  const changes = zone.changes ?? [];
  const { shown, first, pager, turnTo } = usePages(changes, 'changes', 5);
  const patched = (patch: Partial<FutureZone>) => (design: Design) => setZone(design, name, { ...zone, ...patch });
  const withChange = (index: number, patch: Partial<Change>): ((design: Design) => Design) =>
    patched({ changes: changes.with(index, { ...changes[index], ...patch }) });
  /** A change's time is read in the zone that holds until then. */
  const clockBefore = (index: number): Clock =>
    attempt(() => system.clockFor(changes[index - 1]?.zone ?? zone.base)) ?? system.clock;

  function redirectAxis(to: string): void {
    const { axis } = useView.getState();
    if (typeof axis === 'object' && axis.zone === name) setAxis({ zone: to });
  }

  function rename(newName: string): void {
    edit((design) => renameZone(design, name, newName));
    redirectAxis(newName);
  }

  function remove(): void {
    const wasUsed = isZoneInUse(getDesign(), name);
    editAndMend((design) => removeZone(design, name));
    redirectAxis(zone.base);
    if (wasUsed) toast(`What used ${name} now uses ${zone.base}.`);
  }

  function addChange(): void {
    const last = changes.length - 1;
    const after = last < 0 ? system.span.from : readInstant(changes[last].from, clockBefore(last));
    editAndMend(patched({ changes: [...changes, likelyChange(clockBefore(changes.length), after)] }));
    turnTo(changes.length);
  }

  function changeFields(change: Change, index: number): ReactElement {
    const remove = (): void => editAndMend(patched({ changes: changes.toSpliced(index, 1) }));
    return (
      <div key={index} className="stack" role="group" aria-label={`Change ${index + 1}`}>
        <Field label="From" parameter="from">
          <DateTimeInput
            value={change.from}
            clock={clockBefore(index)}
            mustBeOneInstant
            onChange={(from) => editAndMend(withChange(index, { from }))}
          />
          <IconButton icon={X} label={`Remove change ${index + 1}`} onClick={() => tellingRefusal(remove)} />
        </Field>
        <Field label="Then follows" parameter="zone">
          <ZoneInput value={change.zone} onChange={(next) => editAndMend(withChange(index, { zone: next }))} />
        </Field>
      </div>
    );
  }

  return (
    <div className="card stack" role="group" aria-label={`Zone ${name}`}>
      <Field label="Zone name">
        <TypedInput value={name} parse={(typed) => parseName(typed, name)} onChange={rename} />
        <IconButton icon={Trash2} label={`Delete ${name}`} onClick={() => tellingRefusal(remove)} />
      </Field>
      <Field label="Based on" parameter="base">
        <ZoneInput value={zone.base} onChange={(base) => editAndMend(patched({ base }))} />
      </Field>
      {shown.map((change, index) => changeFields(change, first + index))}
      <ListFooter adds="change" title="changes" onClick={() => tellingRefusal(addChange)}>
        {system.settings.timezone.trim() !== name.trim() && (
          <Button
            size="small"
            onClick={() => tellingRefusal(() => editAndMend((design) => updateSystem(design, { timezone: name })))}
          >
            Use for the system
          </Button>
        )}
        {pager}
      </ListFooter>
    </div>
  );
}
