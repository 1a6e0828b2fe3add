import { useState, type ReactElement } from 'react';
import type { Clock } from '../../../engine/time/clock';
import { readInstant } from '../../../engine/time/moment';
import type { Instant } from '../../../engine/time/units';
import { DateTimeInput } from '../../parts/fields/DateTimeInput';
import type { InputProps } from '../../parts/fields/TypedInput';

interface InstantInputProps extends Omit<InputProps<Instant>, 'value' | 'check'> {
  at: Instant | undefined;
  clock: Clock;
}

/** An instant as date-time text. What was typed stays until the instant or the zone changes. */
export function InstantInput({ at, clock, onChange, ...rest }: InstantInputProps): ReactElement {
  const [typed, setTyped] = useState<{ text: string; at: Instant; clock: Clock }>();
  const isTyped = typed && typed.at === at && typed.clock === clock;
  return (
    <DateTimeInput
      {...rest}
      clock={clock}
      mustBeOneInstant
      value={isTyped ? typed.text : at === undefined ? undefined : clock.text(at)}
      onChange={(text) => {
        const read = readInstant(text, clock);
        setTyped({ text, at: read, clock });
        onChange(read);
      }}
    />
  );
}
