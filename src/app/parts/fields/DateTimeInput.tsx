import { useRef, type ReactElement, type ReactNode } from 'react';
import { daysInSpan } from '../../../engine/design/system';
import { attempt } from '../../../engine/support/attempt';
import { InputError } from '../../../engine/support/errors';
import type { Clock } from '../../../engine/time/clock';
import { formatDate, parseDate } from '../../../engine/time/dateTimeText';
import { readInstant, readMoment, spellingsOf } from '../../../engine/time/moment';
import type { DaysInSpan } from '../../../engine/time/settleDate';
import { dayOf } from '../../../engine/time/units';
import { dayInWords, timeInWords } from '../../../engine/words/time';
import { toDesignText, toFieldText } from '../../../formats/text/typedTime';
import { getModel } from '../../state/results';
import { useWording } from '../../state/stores/useWording';
import { classes } from '../../ui';
import { CalendarButton } from './CalendarButton';
import { Cause } from './Cause';
import { textOf, TypedInput, type InputProps } from './TypedInput';
import styles from './dateTimeInput.module.css';

interface DateTimeInputProps extends InputProps<string> {
  clock: Clock;
  /** Refuses a time in a gap, or in an overlap without a suffix. Otherwise its two readings are only offered. */
  mustBeOneInstant?: boolean;
  isDateOnly?: boolean;
  /** Needs no more room than a date. */
  isShort?: boolean;
}

function Readings({ text, clock, onPick }: { text: string; clock: Clock; onPick(text: string): void }): ReactNode {
  const wording = useWording();
  const moment = attempt(() => readMoment(text, clock));
  if (!moment || moment.isDateOnly || moment.resolution.kind === 'one') return null;
  const trouble = moment.resolution.kind === 'gap' ? 'does not exist' : 'happens twice';
  return (
    <div className="field-note" data-tone="trouble" role="status">
      <Cause
        message={`${timeInWords(moment.wall, wording)} ${trouble} on ${dayInWords(dayOf(moment.wall))}. Or write:`}
        suggestions={spellingsOf(moment.resolution, clock)}
        onPick={onPick}
      />
    </div>
  );
}

/** Date-time text, typed or picked from a calendar. Goes inside a `Field`, or takes an `aria-label`. */
export function DateTimeInput({
  clock,
  mustBeOneInstant,
  isDateOnly,
  isShort,
  ...props
}: DateTimeInputProps): ReactElement {
  const wording = useWording();
  /** Typing a start moves the span at every key. */
  const spanAtFocus = useRef<DaysInSpan>(undefined);
  const text = textOf(props.value);
  const shown = toFieldText(text, wording);
  const pickLabel = isDateOnly ? 'Pick a date' : 'Pick a date and time';

  function parse(typed: string): string {
    if (typed.trim() === '') throw new InputError(`A date is needed, such as 2026-03-29${isDateOnly ? '' : ' 08:00'}.`);
    const span = spanAtFocus.current ?? daysInSpan(getModel().system);
    const written = isDateOnly
      ? formatDate(parseDate(typed, span))
      : toDesignText(typed, { span, abbreviations: clock.zone.abbreviations(), current: text });
    if (!isDateOnly) (mustBeOneInstant ? readInstant : readMoment)(written, clock);
    // On the way to typing "2026-04-31" or "8.30", the design must not be left at 3 April or 8 March.
    if (/^(\d{4}-\d\d-[1-3]|\d\d?\.\d)$/.test(typed.trim()))
      throw new InputError('Write it with two digits.', [written]);
    return written;
  }

  return (
    <TypedInput
      {...props}
      className={classes(
        styles.dateTime,
        shown.length > 16 && styles.long,
        shown.length > 19 && styles.longest,
        (isDateOnly || isShort) && styles.short,
        props.className,
      )}
      shown={shown}
      parse={parse}
      onFocus={(event) => {
        spanAtFocus.current = daysInSpan(getModel().system);
        props.onFocus?.(event);
      }}
      trailing={(pick) => (
        <CalendarButton label={pickLabel} text={text} clock={clock} withTime={!isDateOnly} onPick={pick} />
      )}
      below={(pick) => !mustBeOneInstant && !isDateOnly && <Readings text={text} clock={clock} onPick={pick} />}
    />
  );
}
