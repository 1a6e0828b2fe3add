import { useState, type ReactElement } from 'react';
import { parseDateTime } from '../../../../engine/time/dateTimeText';
import { readInstant } from '../../../../engine/time/moment';
import { lengthOf } from '../../../../engine/time/range';
import { DAY, HOUR } from '../../../../engine/time/units';
import { DateTimeInput } from '../../../parts/fields/DateTimeInput';
import { useAxisClock } from '../../../state/results/useAxisClock';
import { setCursor } from '../../../state/stores';
import { Field } from '../../../ui';
import { getRange, periodOf, pointOfInterest, showCalendarPeriod, showLength } from '../plot/commands';

/** The view follows as a date is typed or picked. A time of day also gets the cursor. */
export function GoTo({ onDone }: { onDone: () => void }): ReactElement {
  const clock = useAxisClock();
  const [text, setText] = useState(() => clock.text(pointOfInterest()).slice(0, 10));

  function go(typed: string): void {
    setText(typed);
    const { wall, isDateOnly } = parseDateTime(typed);
    const at = isDateOnly ? clock.reaches(wall + 12 * HOUR) : readInstant(typed, clock);
    const period = periodOf(getRange());
    if (!isDateOnly) setCursor(at);
    if (period) showCalendarPeriod(period, clock, at);
    else showLength(Math.max(lengthOf(getRange()), isDateOnly ? DAY : 0), at);
  }

  return (
    <div
      onKeyDown={({ key, target }) => {
        if (key === 'Enter' && target instanceof HTMLInputElement && !target.ariaInvalid) onDone();
      }}
    >
      <Field label="Go to" hint={`A date, or a date and time, in ${clock.zone.name}`}>
        <DateTimeInput value={text} clock={clock} onChange={go} mustBeOneInstant />
      </Field>
    </div>
  );
}
