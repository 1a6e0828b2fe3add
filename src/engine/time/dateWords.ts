// The names of months and weekdays, in 24 languages. Croatian is left out: its months are Polish and Czech names for others.
import names from './dateWords.json' with { type: 'json' };

export const WEEKDAY_NAMES = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];
export const MONTH_NAMES =
  'January February March April May June July August September October November December'.split(' ');

function dictionary(rows: string[], first: number): (word: string) => number | undefined {
  const words = new Map(rows.flatMap((row, index) => row.split(' ').map((word) => [word, first + index] as const)));
  return (word) => words.get(word.toLowerCase().replace(/\.$/, ''));
}

/** 1 is January. */
export const monthNamed = dictionary(names.months, 1);
/** 0 is Sunday. */
export const weekdayNamed = dictionary(names.weekdays, 0);
