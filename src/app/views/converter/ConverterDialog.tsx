import { useMemo, useState, type ReactElement } from 'react';
import type { System } from '../../../engine/design/system';
import { InputError } from '../../../engine/support/errors';
import type { Clock } from '../../../engine/time/clock';
import { DAY, END_DAY, SECOND, toMicros, type Instant } from '../../../engine/time/units';
import { makeUpDayInWords } from '../../../engine/words/makeUpDay';
import { instantInWords, offsetInWords, WEEKDAY_NAMES } from '../../../engine/words/time';
import { parseDuration } from '../../../formats/text/durationText';
import { parseNumber } from '../../../formats/text/numberText';
import { dateTimeAt } from '../../../formats/text/tableZone';
import { utcText } from '../../../formats/text/utcText';
import { TypedInput } from '../../parts/fields/TypedInput';
import { ZonePicker } from '../../parts/fields/ZonePicker';
import { useSystem } from '../../state/results';
import { closeDialog, showInstant, useView } from '../../state/stores';
import { useWording } from '../../state/stores/useWording';
import { Button, classes, Dialog, Field } from '../../ui';
import { InstantInput } from './InstantInput';
import { Schedules } from './Schedules';
import styles from './converter.module.css';

function checkSupported(at: Instant): void {
  if (!(at >= -DAY && at < (END_DAY + 1) * DAY))
    throw new InputError('That is outside the supported years, 1970 to 4000.');
}

function Facts({ at, clock, system }: { at: Instant; clock: Clock; system: System }): ReactElement {
  const wording = useWording();
  const { weekday, offset } = clock.read(at);
  const day = clock.dayAt(at);
  const holiday = system.holidays.has(day) && ['Holiday', system.holidays.nameOf(day)].filter(Boolean).join(': ');
  const usual = system.calendar.isWorkday(day) ? 'Workday' : 'Not a workday';
  const facts = {
    Day: `${WEEKDAY_NAMES[weekday]} · ${holiday || (makeUpDayInWords(system.calendar, day) ?? usual)}`,
    Calendar: dateTimeAt(clock, at).toFormat("'Week' W 'of' kkkk · 'day' o · 'quarter' q"),
    'ISO 8601': clock.iso(at),
    UTC: utcText(clock, at),
  };
  return (
    <div className={styles.facts} role="status">
      <p>
        <strong>{instantInWords(clock, at, wording)}</strong> <span className="muted">{offsetInWords(offset)}</span>
      </p>
      <dl>
        {Object.entries(facts).map(([name, fact]) => (
          <div key={name}>
            <dt className="field-label">{name}</dt>
            <dd>{fact}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

export function ConverterDialog(): ReactElement {
  const system = useSystem();
  const { scale } = system.clock;
  const [at, setAt] = useState(() => Math.round(useView.getState().cursor ?? system.span.from));
  const [zone, setZone] = useState<string>();
  const clock = useMemo(() => (zone === undefined ? system.clock : system.clockFor(zone)), [system, zone]);
  const seconds = { value: at, check: checkSupported, onChange: setAt };

  function show(): void {
    closeDialog();
    showInstant(at);
  }

  return (
    <Dialog
      title="Converter"
      description="Type any one of the three, and get the others."
      className={classes(styles.converter, 'stack')}
      onClose={closeDialog}
      footer={
        <>
          <Button onClick={() => setAt(scale.fromUnix(Math.floor(Date.now() / 1000) * SECOND))}>Now</Button>
          <Button onClick={() => setAt(system.span.from)}>Start</Button>
          <Button onClick={show}>Show on the timeline</Button>
        </>
      }
    >
      <div className={styles.fields}>
        <Field label="Date and time">
          <InstantInput data-autofocus at={at} clock={clock} onChange={setAt} />
        </Field>
        <ZonePicker label="Time zone" allowSystem value={zone} onChange={setZone} />
        <Field label="Simulation seconds">
          <TypedInput
            {...seconds}
            shown={String(system.toSeconds(at))}
            parse={(text) =>
              system.toInstant(
                /[a-df-z:]/i.test(text) ? parseDuration(text, { mayBeNegative: true }) : parseNumber(text),
              )
            }
          />
        </Field>
        <Field label="Unix time" hint={scale.leapSeconds.length > 0 && `With leap seconds: ${at / SECOND}`}>
          <TypedInput
            {...seconds}
            shown={String(scale.toUnix(at) / SECOND)}
            parse={(text) => scale.fromUnix(toMicros(parseNumber(text)))}
          />
        </Field>
      </div>
      <Facts at={at} clock={clock} system={system} />
      <Schedules at={at} clock={clock} />
    </Dialog>
  );
}
