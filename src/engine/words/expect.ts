import { quantityInWords, valueInWords } from './value';

interface Expectation {
  atLeast?: number;
  atMost?: number;
  /** The unit that the inputs share. */
  unit?: string;
  /** Whether the inputs are all on/off, so that their sum counts them. */
  isCounting?: boolean;
  /** The name of what is wired into `during`. */
  during?: string;
}

function boundsInWords({ atLeast, atMost, unit, isCounting, during }: Expectation): string {
  const [least, exactly] = during === undefined ? ['Always at least', 'Always exactly'] : ['At least', 'Exactly'];
  const amount = (bound: number): string => (!unit && bound === 1 ? 'one' : quantityInWords(bound, unit));
  if (atMost === undefined) return `${least} ${amount(atLeast!)}`;
  if (atLeast === atMost) return `${exactly} ${amount(atMost)}`;
  if (atLeast !== undefined) return `Between ${valueInWords(atLeast)} and ${quantityInWords(atMost, unit)}`;
  if (isCounting && atMost === 0) return 'Never on';
  if (isCounting && atMost === 1) return 'Never two at once';
  return `At most ${quantityInWords(atMost, unit)}${isCounting ? ' at once' : ''}`;
}

/** "Always at least one", "Never two at once", "At most 800 kW during Peak". */
export function expectationInWords(expectation: Expectation): string {
  return boundsInWords(expectation) + (expectation.during === undefined ? '' : ` during ${expectation.during}`);
}
