import { useState, type ReactElement } from 'react';
import { inDialect } from '../../../engine/edit/schedule/asCron';
import { keysIn } from '../../../engine/edit/stored/keys';
import { ONLY_READ, SCHEDULER_TITLES, type Dialect } from '../../../engine/repeat/cron/cron';
import { dialectsTaking, parseCron, SAMPLES } from '../../../engine/repeat/cron/parse';
import { splitOnHost } from '../../../engine/repeat/cron/systemd';
import { attempt } from '../../../engine/support/attempt';
import { capitalise } from '../../../engine/support/text';
import { databaseZone } from '../../../engine/time/tzdb';
import type { Zone } from '../../../engine/time/zone';
import { cronInWords, everyInWords } from '../../../engine/words/cron';
import { onUsersClock } from '../../../engine/words/onUsersClock';
import { Conflict } from '../../parts/fields/Cause';
import { TypedInput } from '../../parts/fields/TypedInput';
import { useForm } from '../../parts/settings/form';
import { useModel, useSystem } from '../../state/results';
import { useWording } from '../../state/stores/useWording';
import { Field, messageOf, Select } from '../../ui';
import { optionsOf } from '../../ui/options';
import { storedCron } from './storedParts';
import styles from './rruleEditor.module.css';

const FIVE_FIELDS = 'minute · hour · day · month · weekday';
const LEGENDS: Record<Dialect, string> = {
  cron: FIVE_FIELDS,
  kubernetes: FIVE_FIELDS,
  systemd: 'weekdays · year-month-day · time',
  quartz: `second · ${FIVE_FIELDS} · year`,
  spring: `second · ${FIVE_FIELDS}`,
  cronie: FIVE_FIELDS,
  github: FIVE_FIELDS,
  aws: `cron(${FIVE_FIELDS} · year) or rate(5 minutes)`,
};

/** The system's zone, unless the job is in that too. */
function usersZone(own: Zone, system: Zone): Zone {
  return own === system ? (databaseZone(Intl.DateTimeFormat().resolvedOptions().timeZone ?? '') ?? system) : system;
}

export function CronEditor(): ReactElement {
  const { clock, span } = useSystem();
  const form = useForm();
  const wording = useWording();
  const stored = keysIn(form.raw.repetition);
  const { cron: text, dialect } = storedCron(stored);
  const meaning = attempt(() => parseCron(text, dialect));
  const own = useModel((model) => model.blockById.get(String(form.raw.id))?.clock?.zone);
  const landing =
    own && meaning && 'hours' in meaning && onUsersClock(meaning, own, usersZone(own, clock.zone), span.from, wording);
  const split = (written: string, wanted: Dialect): ReturnType<typeof splitOnHost> =>
    wanted === 'systemd' ? splitOnHost(written, clock.zone, span.from) : { expression: written };
  const [refusal, setRefusal] = useState<{ text: string; cause: string }>();

  /** A zone at the end goes to the schedule's own setting. */
  function write(written: string, wanted: Dialect): void {
    const { expression, zone, abbreviation } = split(written, wanted);
    const repetition: Record<string, unknown> = { ...stored, cron: expression.trim(), dialect: wanted, abbreviation };
    if (!abbreviation) delete repetition.abbreviation;
    setRefusal(undefined);
    if (zone || abbreviation) form.setAndMend({ repetition, triggerTimezone: zone });
    else form.set({ repetition });
  }

  function check(typed: string): void {
    try {
      parseCron(split(typed, dialect).expression, dialect);
    } catch (error) {
      const [other] = dialectsTaking(typed);
      if (!other) throw error;
      throw new Conflict(messageOf(error), {
        label: `Read it as ${SCHEDULER_TITLES[other]}`,
        run: () => write(typed, other),
      });
    }
  }

  function translate(wanted: Dialect): void {
    try {
      write(inDialect({ cron: text, dialect }, wanted).cron, wanted);
    } catch (error) {
      setRefusal({ text, cause: messageOf(error) });
    }
  }

  return (
    <div className="card stack">
      <Field
        label="Scheduler"
        parameter="repetition.dialect"
        hint={ONLY_READ.includes(dialect) ? 'Only read from its docs; we could not run it.' : undefined}
        error={refusal?.text === text && refusal.cause}
      >
        <Select value={dialect} options={optionsOf(SCHEDULER_TITLES)} onChange={translate} />
      </Field>
      <Field label="Expression" parameter="repetition.cron" hint={LEGENDS[dialect]}>
        <TypedInput
          className="code-input"
          placeholder={SAMPLES[dialect]}
          value={[text, stored.abbreviation].filter(Boolean).join(' ')}
          parse={String}
          check={check}
          onChange={(typed) => write(typed, dialect)}
        />
      </Field>
      {meaning && (
        <p className={styles.sentence} role="status">
          {'interval' in meaning ? capitalise(everyInWords(meaning.interval)) : cronInWords(meaning, wording)}.
        </p>
      )}
      {landing && <p className="field-hint">{landing}</p>}
    </div>
  );
}
