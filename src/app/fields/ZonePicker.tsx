import { Suspense, useId, useState, type ReactElement } from 'react';
import { InputError } from '../../engine/support/errors';
import type { Clock } from '../../engine/time/clock';
import { zoneInWords } from '../../engine/words/zone';
import { useSystem } from '../preview';
import { attempt } from '../time/attempt';
import { useWording } from '../time/useWording';
import { Field, FieldError, lazily, messageOf } from '../ui';
import { Cause } from './Cause';
import { Combobox, type Choice } from './Combobox';
import type * as ZoneSearch from './zoneSearch';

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

/** If the list cannot be loaded, a zone can still be typed in full. */
function loadList(): Promise<typeof ZoneSearch | undefined> {
  return import('./zoneSearch').catch(() => undefined);
}

function kindOf({ zone }: Clock, written: string): string {
  if (zone.form === 'future') return 'This design’s zone: ';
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
  const [list, setList] = useState<typeof ZoneSearch>();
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

  function search(typed: string, zones = list): Choice<Pick>[] {
    const text = typed.trim();
    // Until the list is there, the first match might not be the best.
    if (!zones && text !== '') return [];
    const choiceOf = (zone: string): Choice<Pick> => ({ value: zone, label: zone, detail: readingOf(zone) });
    const own = Object.keys(system.settings.zones ?? {}).filter((name) =>
      name.toLowerCase().includes(text.toLowerCase()),
    );
    const found = [...own.map(choiceOf), ...(zones?.searchZones(text, system.span.from) ?? [])];
    if (text === '') {
      const first: Choice<Pick>[] = value && query === undefined ? [choiceOf(value)] : [];
      if (allowSystem) first.push({ value: undefined, label: 'System zone', aside: system.clock.zone.name });
      first.push({ value: BUILD_RULE, label: 'Build a rule…', detail: 'Your own offsets and clock changes' });
      return [...first, ...found.filter((choice) => choice.value !== first[0].value)];
    }
    const exact = found.filter((choice) => choice.label.toLowerCase() === text.toLowerCase());
    const others = found.filter((choice) => !exact.includes(choice));
    const asTyped = exact.length > 0 || !readingOf(text) ? exact : [choiceOf(text)];
    // As a POSIX rule "UTC+2" is two hours west, which is rarely what is meant.
    return zones?.offsetIn(text) === undefined ? [...asTyped, ...others] : [...others, ...asTyped];
  }

  function causeOf(text: string): string {
    if (!list) return 'Loading the zones…';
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

  function leave(typed: string, zones: typeof list): void {
    const text = typed.trim();
    if (text === '') return pick(allowSystem ? undefined : text);
    const best = search(text, zones).flatMap((choice) => (typeof choice.value === 'string' ? choice.value : []));
    if (best.length === 0) return pick(text);
    if (best.length === 1 || best[0].toLowerCase() === text.toLowerCase()) return pick(best[0]);
    setError({ cause: new InputError('Several zones match. Pick one from the list.', best.slice(0, 3)), value });
  }

  const reading = value && readingOf(value);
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
        onLeave={(typed) => (list ? leave(typed, list) : void loadList().then((zones) => leave(typed, zones)))}
        onFocus={() => void loadList().then(setList)}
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
            {reading}
          </div>
        )
      )}
      {isBuilding && (
        <Suspense>
          <ZoneRuleDialog zone={value ?? system.settings.timezone} onPick={pick} onClose={() => setBuilding(false)} />
        </Suspense>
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
