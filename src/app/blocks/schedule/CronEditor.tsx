import { useState, type ReactElement } from 'react';
import { inDialect } from '../../../engine/edit/schedule/asCron';
import { SCHEDULER_TITLES, type Dialect } from '../../../engine/repeat/cron/cron';
import { dialectsTaking, parseCron, SAMPLES } from '../../../engine/repeat/cron/parse';
import { splitZone } from '../../../engine/repeat/cron/systemd';
import { attempt } from '../../../engine/support/attempt';
import { capitalise } from '../../../engine/support/text';
import { cronInWords, everyInWords } from '../../../engine/words/cron';
import { Conflict } from '../../parts/fields/Cause';
import { TypedInput } from '../../parts/fields/TypedInput';
import { useForm } from '../../parts/settings/form';
import { useWording } from '../../state/stores/useWording';
import { Field, messageOf, Select } from '../../ui';
import { optionsOf } from '../../ui/options';
import { storedCron, storedParts } from './storedParts';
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

export function CronEditor(): ReactElement {
  const form = useForm();
  const wording = useWording();
  const stored = storedParts(form.raw.repetition);
  const { cron: text, dialect } = storedCron(stored);
  const meaning = attempt(() => parseCron(text, dialect));
  const [refusal, setRefusal] = useState<{ text: string; cause: string }>();

  /** A zone at the end goes to the schedule's own setting. */
  function write(written: string, wanted: Dialect): void {
    const { expression, zone } = wanted === 'systemd' ? splitZone(written) : { expression: written, zone: undefined };
    const repetition = { ...stored, cron: expression.trim(), dialect: wanted };
    setRefusal(undefined);
    if (zone) form.setAndMend({ repetition, triggerTimezone: zone });
    else form.set({ repetition });
  }

  function check(typed: string): void {
    try {
      parseCron(typed, dialect);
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
      <Field label="Scheduler" parameter="repetition.dialect" error={refusal?.text === text && refusal.cause}>
        <Select value={dialect} options={optionsOf(SCHEDULER_TITLES)} onChange={translate} />
      </Field>
      <Field label="Expression" parameter="repetition.cron" hint={LEGENDS[dialect]}>
        <TypedInput
          className="code-input"
          placeholder={SAMPLES[dialect]}
          value={text}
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
    </div>
  );
}
