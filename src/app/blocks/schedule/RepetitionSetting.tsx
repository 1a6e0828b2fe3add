import { useRef, useState, type ReactElement } from 'react';
import { WALL_CLOCK_KEYS } from '../../../engine/design/readSteps';
import { respeltRepetition } from '../../../engine/design/repetitionSpellings';
import { isSchedule } from '../../../engine/model/eras';
import type { BlockOfType } from '../../../engine/model/model';
import type { Repetition } from '../../../engine/repeat/repetition';
import { sameJson } from '../../../engine/support/sameJson';
import { formatWall } from '../../../engine/time/dateTimeText';
import { DateTimeInput } from '../../parts/fields/DateTimeInput';
import { textOf } from '../../parts/fields/TypedInput';
import { bindOptional, FormContext, useForm, type Patch } from '../../parts/settings/form';
import { Setting } from '../../parts/settings/Setting';
import { useSystem } from '../../state/results';
import { Select } from '../../ui';
import { KIND_NAMES, kindFor, REPETITION_KINDS, type KindName, type RepetitionKind } from './repetitionKinds';
import { triggerWall } from './triggerWall';
import { useTriggerAlong } from './useTriggerAlong';

const OPTIONS = KIND_NAMES.map((value) => ({ value, label: REPETITION_KINDS[value].label }));
const NO_STEPS: Patch = Object.fromEntries(WALL_CLOCK_KEYS.map((key) => [key, undefined]));

export function RepetitionSetting({ block }: { block: BlockOfType<'schedule'> }): ReactElement {
  const { repetition } = block.settings;
  const form = useForm();
  const { calendar } = useSystem();
  const triggerAlong = useTriggerAlong();
  const stored = respeltRepetition(form.raw.repetition);
  const [open, setOpen] = useState<KindName>();
  const name = kindFor(stored, open);
  if (name !== open) setOpen(name);
  const { Details }: RepetitionKind = REPETITION_KINDS[name];

  /** What each kind held when it was left, and the steps that a kind refused: trying another kind loses nothing. */
  const left = useRef<Partial<Record<KindName, unknown>>>({});
  const dropped = useRef<Patch>({});
  const made = useRef<Repetition>(undefined);

  function setKeepingSteps(patch: Patch): void {
    const present = WALL_CLOCK_KEYS.filter((key) => form.raw[key] !== undefined);
    const steps = { ...dropped.current, ...Object.fromEntries(present.map((key) => [key, form.raw[key]])) };
    const fault = form.trySet({ ...patch, ...steps });
    const isOfSteps = WALL_CLOCK_KEYS.some((key) => key === fault?.key);
    dropped.current = isOfSteps ? steps : {};
    if (fault) form.set({ ...patch, ...(isOfSteps ? NO_STEPS : steps) });
  }

  function choose(chosen: KindName): void {
    const kind: RepetitionKind = REPETITION_KINDS[chosen];
    // One that was only made from another kind is made afresh, from the settings as they are then.
    left.current[name] = sameJson(stored, made.current) ? undefined : stored;
    // A plain choice that is stored as a rule is that rule already.
    const isSame = kind.holds(stored);
    const kept = isSame ? stored : kind.Details && left.current[chosen];
    const next = kind.from(repetition, triggerWall(form), calendar, isSchedule(block) ? block : undefined);
    made.current = kept === undefined ? next : undefined;
    // Workdays leave the holidays out by themselves; a rule has to be told.
    const keepsHolidaysOut = name === 'workdays' && (chosen === 'rrule' || chosen === 'cron') && kept === undefined;
    setOpen(chosen);
    if (isSame) return;
    // The other kinds take their time from the first trigger.
    const first = name === 'cron' ? { triggerDateTime: formatWall(triggerWall(form)) } : triggerAlong(kept ?? next);
    setKeepingSteps({ repetition: kept ?? next, ...first, ...(keepsHolidaysOut && { skipHolidays: true }) });
  }

  const set = (patch: Patch): void =>
    form.set(name === 'nthWorkday' ? { ...patch, ...triggerAlong(patch.repetition) } : patch);

  return (
    <>
      <Setting
        label={form.raw.endDateTime === undefined ? 'Repeats' : 'Repeats, until'}
        keys={['repetition', 'endDateTime']}
      >
        <Select aria-label="Repeats" title="repetition" value={name} options={OPTIONS} onChange={choose} />
        {(name !== 'once' || form.raw.endDateTime !== undefined) && (
          <DateTimeInput
            aria-label="End"
            placeholder="No end"
            {...bindOptional(form, 'endDateTime')}
            isShort={textOf(form.raw.endDateTime).length <= 10}
            clock={form.clock}
          />
        )}
      </Setting>
      <FormContext value={{ ...form, set, raw: { ...form.raw, repetition: stored } }}>
        {Details && <Details />}
      </FormContext>
    </>
  );
}
