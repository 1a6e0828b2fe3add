import { useId, useState, type ReactElement } from 'react';
import { attempt } from '../../../engine/support/attempt';
import { InputError } from '../../../engine/support/errors';
import type { Clock } from '../../../engine/time/clock';
import { formatOffset } from '../../../engine/time/dateTimeText';
import { offsetMeantBy } from '../../../engine/time/offsetZone';
import { zoneInWords } from '../../../engine/words/zone';
import { useSystem } from '../../state/results';
import { useWording } from '../../state/stores/useWording';
import { Field, FieldError, lazily, messageOf } from '../../ui';
import { Combobox, type Choice } from '../../ui/Combobox';
import { Cause } from './Cause';
import { offsetIn, searchZones } from './zoneSearch';

const ZoneRuleDialog = lazily(async () => (await import('./ZoneRuleDialog')).ZoneRuleDialog);

const BUILD_RULE = Symbol('build a rule');
type Pick = string | undefined | typeof BUILD_RULE;

interface ZoneInputProps {
  'aria-label'?: string;
  title?: string;
  className?: string;
  /** Undefined is the system's zone. */
  value: string | undefined;
  /** May throw an `InputError` to refuse the zone. */
  onChange: (zone: string | undefined) => void;
  allowSystem?: boolean;
}

function kindOf({ zone }: Clock, written: string): string {
  if (zone.form === 'future') return 'This design’s zone: ';
  if (zone.form === 'offset') return '';
  if (zone.name !== written.trim()) return `${zone.name}: `;
  if (zone.form === 'library') return 'Library rule, east positive: ';
  return zone.form === 'posix' && !/^\w+\.\w+$/.test(zone.name) ? 'POSIX rule, west positive: ' : '';
}

/** Takes a zone in any written form, and says below how it was read. Goes inside a `Field`. */
export function ZoneInput({ value, onChange, allowSystem, ...rest }: ZoneInputProps): ReactElement {
  const noteId = useId();
  const system = useSystem();
  const wording = useWording();
  const [query, setQuery] = useState<string>();
  const [error, setError] = useState<{ cause: unknown; value: string | undefined }>();
  const [isBuilding, setBuilding] = useState(false);
  // A change from elsewhere, such as an undo, wins over what was typed.
  if (error && error.value !== value) retype(undefined);

  function retype(text: string | undefined): void {
    setQuery(text);
    setError(undefined);
  }

  function readingOf(zone: string): string | undefined {
    const clock = attempt(() => system.clockFor(zone));
    return clock && kindOf(clock, zone) + zoneInWords(clock, system.span.from, wording);
  }

  function search(typed: string): Choice<Pick>[] {
    const text = typed.trim();
    const choiceOf = (zone: string): Choice<Pick> => ({ value: zone, label: zone, detail: readingOf(zone) });
    const own = Object.keys(system.settings.zones ?? {}).filter((name) =>
      name.toLowerCase().includes(text.toLowerCase()),
    );
    const found = [...own.map(choiceOf), ...searchZones(text, system.span.from)];
    if (text === '') {
      const first: Choice<Pick>[] = value && query === undefined ? [choiceOf(value)] : [];
      if (allowSystem) first.push({ value: undefined, label: 'System zone', aside: system.clock.zone.name });
      first.push({ value: BUILD_RULE, label: 'Build a rule…', detail: 'Your own offsets and clock changes' });
      return [...first, ...found.filter((choice) => choice.value !== first[0].value)];
    }
    const exact = found.filter((choice) => choice.label.toLowerCase() === text.toLowerCase());
    const others = found.filter((choice) => !exact.includes(choice));
    const isListed = exact.length > 0 || found.some((choice) => choice.value === text);
    const asTyped = isListed || !readingOf(text) ? exact : [choiceOf(text)];
    // As a POSIX rule "UTC+2" is two hours west, which is rarely what is meant.
    return offsetIn(text) === undefined ? [...asTyped, ...others] : [...others, ...asTyped];
  }

  function causeOf(text: string): string {
    try {
      system.clockFor(text);
      return '';
    } catch (cause) {
      return messageOf(cause);
    }
  }

  function pick(choice: Pick): void {
    if (choice === BUILD_RULE) return setBuilding(true);
    try {
      if (choice !== undefined) system.clockFor(choice);
      onChange(choice);
      retype(undefined);
    } catch (cause) {
      setQuery(choice);
      setError({ cause, value });
    }
  }

  function leave(typed: string): void {
    const text = typed.trim();
    if (text === '') return pick(allowSystem ? undefined : text);
    const best = search(text).flatMap((choice) => (typeof choice.value === 'string' ? choice.value : []));
    // "+2" is whole as it stands, though many zones have that offset.
    if (best.length === 0 || attempt(() => system.clockFor(text).zone.form) === 'offset') return pick(text);
    if (best.length === 1 || best[0].toLowerCase() === text.toLowerCase()) return pick(best[0]);
    setError({ cause: new InputError('Several zones match. Pick one from the list.', best.slice(0, 3)), value });
  }

  const reading = value && readingOf(value);
  const meant = reading && system.clockFor(value).zone.form === 'posix' ? offsetMeantBy(value) : undefined;
  return (
    <>
      <Combobox
        {...rest}
        {...(error && { 'aria-invalid': true })}
        {...((error || reading) && { 'aria-describedby': noteId })}
        placeholder={allowSystem ? 'System zone' : 'City, country, abbreviation or offset'}
        text={value ?? ''}
        query={query}
        onQuery={retype}
        search={search}
        nothing={causeOf}
        onPick={pick}
        onLeave={leave}
      />
      {error ? (
        <FieldError id={noteId}>
          <Cause
            message={messageOf(error.cause)}
            suggestions={error.cause instanceof InputError ? error.cause.suggestions : []}
            onPick={pick}
          />
        </FieldError>
      ) : (
        reading && (
          <div id={noteId} className="field-note">
            {meant ? (
              <Cause message={`${reading}. Did you mean:`} suggestions={[formatOffset(meant)]} onPick={pick} />
            ) : (
              reading
            )}
          </div>
        )
      )}
      {isBuilding && (
        <ZoneRuleDialog zone={value ?? system.settings.timezone} onPick={pick} onClose={() => setBuilding(false)} />
      )}
    </>
  );
}

/** A labelled zone field, searchable by city, country, abbreviation and offset. */
export function ZonePicker({ label, ...input }: ZoneInputProps & { label: string }): ReactElement {
  return (
    <Field label={label}>
      <ZoneInput {...input} />
    </Field>
  );
}
