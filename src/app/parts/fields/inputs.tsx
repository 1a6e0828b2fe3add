import type { ReactElement } from 'react';
import { numberIn } from '../../../engine/design/readKeys';
import { readTimeOfDay } from '../../../engine/time/dateTimeText';
import { toMicros, type Micros } from '../../../engine/time/units';
import { durationInWords } from '../../../engine/words/time';
import { parseDuration } from '../../../formats/text/durationText';
import { parseQuotient, parseWholeNumber } from '../../../formats/text/numberText';
import { toFieldText } from '../../../formats/text/typedTime';
import { useWording } from '../../state/stores/useWording';
import { textOf, TypedInput, type InputProps } from './TypedInput';

export function NumberInput(props: InputProps<number>): ReactElement {
  const { value } = props;
  // A quotient such as 1/86400 has more digits than a field can show.
  const isLong = typeof value === 'number' && Math.abs(value) < 1e-3 && String(value).length > 16;
  return <TypedInput {...props} shown={isLong ? value.toExponential(8) : undefined} parse={parseQuotient} />;
}

interface DurationProps extends InputProps<number> {
  mayBeNegative?: boolean;
  /** What a bare number counts, if not seconds. */
  bareUnit?: 'h' | 'd';
  inWords?: (length: Micros) => string;
}

/** The value is in seconds. */
export function DurationInput({ mayBeNegative, bareUnit, inWords, ...props }: DurationProps): ReactElement {
  const seconds = numberIn(props.value);
  const shown = typeof seconds === 'number' ? (inWords ?? durationInWords)(toMicros(seconds)) : undefined;
  const withUnit = (text: string): string =>
    bareUnit && /^[\d.,\s]*\d[.,\s]*$/.test(text) ? `${text.trim()} ${bareUnit}` : text;
  return <TypedInput {...props} shown={shown} parse={(text) => parseDuration(withUnit(text), { mayBeNegative })} />;
}

export function TimeOfDayInput(props: InputProps<string>): ReactElement {
  const shown = toFieldText(textOf(props.value), useWording());
  return <TypedInput {...props} shown={shown} parse={(text) => readTimeOfDay(text).iso} />;
}

export function CountInput({ most = 1e9, ...props }: InputProps<number> & { most?: number }): ReactElement {
  return <TypedInput inputMode="numeric" {...props} parse={(text) => parseWholeNumber(text, 1, most)} />;
}
