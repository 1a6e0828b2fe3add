import { useRef, type ReactElement } from 'react';
import { isRecord, numberIn } from '../../../engine/design/readKeys';
import { asEvery, asRRule, asSeconds } from '../../../engine/edit/schedule/restate';
import type { Repetition, RepetitionName } from '../../../engine/repeat/repetition';
import { InputError } from '../../../engine/support/errors';
import { sameJson } from '../../../engine/support/sameJson';
import { DateTimeInput } from '../../parts/fields/DateTimeInput';
import { DurationInput } from '../../parts/fields/inputs';
import { textOf } from '../../parts/fields/TypedInput';
import { bind, useForm } from '../../parts/settings/form';
import { Setting } from '../../parts/settings/Setting';
import { useSystem } from '../../state/results';
import { Field, Select } from '../../ui';
import { optionsOf } from '../../ui/options';
import { EveryEditor } from './EveryEditor';
import { RRuleEditor } from './RRuleEditor';
import { triggerWall } from './triggerWall';

const LABELS = {
  once: 'Once',
  hourly: 'Hourly',
  daily: 'Daily',
  workdays: 'Workdays',
  weekly: 'Weekly',
  monthly: 'Monthly',
  firstDayInMonth: 'First of the month',
  lastDayInMonth: 'Last of the month',
  yearly: 'Yearly',
  interval: 'At an interval…',
  every: 'Every N units…',
  rrule: 'Rule (RRULE)…',
};
type Mode = keyof typeof LABELS;

const HAS_DETAILS: Mode[] = ['interval', 'every', 'rrule'];

const ALIASES: Partial<Record<RepetitionName, Mode>> = {
  '': 'once',
  workday: 'workdays',
  firstDayOfMonth: 'firstDayInMonth',
  lastDayOfMonth: 'lastDayInMonth',
};

/** Goes by what is stored where it can, so that a faulty repetition opens in the editor that it was meant for. */
function modeOf(stored: unknown, read: Repetition): Mode {
  if (isRecord(stored) && ('every' in stored || 'rrule' in stored)) return 'every' in stored ? 'every' : 'rrule';
  if (typeof numberIn(stored) === 'number' || typeof read !== 'string') return 'interval';
  return ALIASES[read] ?? (read as Mode);
}

function checkInterval(seconds: number): void {
  if (seconds === 0) throw new InputError('An interval must be longer than 0.');
}

export function RepetitionSetting({ repetition }: { repetition: Repetition }): ReactElement {
  const form = useForm();
  const { workdays } = useSystem();
  const stored = form.raw.repetition;
  const mode = modeOf(stored, repetition);
  const parts = isRecord(stored) ? stored : {};

  /** What each kind held when it was left, so that trying another kind loses nothing. */
  const left = useRef<Partial<Record<Mode, unknown>>>({});
  const made = useRef<Repetition>(undefined);

  function repetitionFor(chosen: Mode): Repetition {
    if (chosen === 'interval') return asSeconds(repetition);
    if (chosen === 'every') return asEvery(repetition);
    if (chosen === 'rrule') return asRRule(repetition, triggerWall(form), workdays);
    return chosen === 'once' ? '' : chosen;
  }

  function choose(chosen: Mode): void {
    // One that was only made from another kind is made afresh, from the settings as they are then.
    if (!sameJson(stored, made.current)) left.current[mode] = stored;
    const kept = HAS_DETAILS.includes(chosen) ? left.current[chosen] : undefined;
    made.current = kept === undefined ? repetitionFor(chosen) : undefined;
    // Workdays leave the holidays out by themselves; a rule has to be told.
    const keepsHolidaysOut = mode === 'workdays' && chosen === 'rrule' && kept === undefined;
    form.set({ repetition: kept ?? made.current, ...(keepsHolidaysOut && { skipHolidays: true }) });
  }

  return (
    <>
      {' '}
      <Setting label="Repeats" keys={['repetition', 'endDateTime']}>
        <Select title="repetition" value={mode} options={optionsOf(LABELS)} onChange={choose} />
        {(mode !== 'once' || form.raw.endDateTime !== undefined) && (
          <DateTimeInput
            aria-label="End"
            placeholder="No end"
            {...bind(form, 'endDateTime')}
            isShort={textOf(form.raw.endDateTime).length <= 10}
            clock={form.clock}
            onClear={() => form.set({ endDateTime: undefined })}
          />
        )}
      </Setting>
      {mode === 'interval' && (
        <Field label="Interval" parameter="repetition" hint="Elapsed time: it does not follow clock changes.">
          <DurationInput {...bind(form, 'repetition')} check={checkInterval} />
        </Field>
      )}
      {mode === 'every' && <EveryEditor stored={parts} />}
      {mode === 'rrule' && (
        <RRuleEditor
          text={textOf(parts.rrule)}
          trigger={triggerWall(form)}
          onChange={(rrule) => form.set({ repetition: { ...parts, rrule } })}
        />
      )}
    </>
  );
}
