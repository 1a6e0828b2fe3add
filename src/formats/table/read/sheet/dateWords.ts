// The names of months and weekdays.
import { MONTH_NAMES, WEEKDAY_NAMES } from '../../../../engine/words/time';

/** Spellings that a locale does not give: English, German, French, Spanish, Italian, Portuguese and Dutch. */
const SHORT_MONTHS = [
  'jan jänner janv ene gen',
  'feb févr fevrier fev',
  'mar mär mrz maerz mrt marco',
  'apr avr abr',
  'may mag',
  'jun giu',
  'jul juil lug',
  'aug aout ago',
  'sep sept set',
  'oct okt ott out',
  'nov',
  'dec dez déc decembre dic',
];
const SHORT_WEEKDAYS = [
  'sun su so dim dom zo 日 周日 週日 星期天 일 вс',
  'mon mo lun ma seg 月 一 周一 週一 월 пн',
  'tue tues tu di ter 火 二 周二 週二 화 вт',
  'wed weds we mi mer mié wo qua 水 三 周三 週三 수 ср',
  'thu thur thurs th do jeu jue gio qui 木 四 周四 週四 목 чт',
  'fri fr ven vie vr sex 金 五 周五 週五 금 пт',
  'sat sa sam sáb sab za sonnabend 土 六 周六 週六 토 сб',
];
/** The host knows their full names. Croatian is left out: its months are Polish and Czech names for others. */
const LOCALES = 'de fr es it pt nl sv da nb fi pl cs sk hu ro tr ru uk el id ja zh ko'.split(' ');
const SUNDAY = Date.UTC(2023, 0, 1);
const DAY_MS = 86_400_000;

/** Asks the host only for a word that is not English, as that takes some time. */
function dictionary(
  english: string[],
  short: string[],
  namesIn: (locale: string) => string[][],
): (word: string) => number | undefined {
  const words = new Map<string, number>();
  const add = (names: string[], index: number): void => names.forEach((name) => words.set(name.toLowerCase(), index));
  english.forEach((name, index) => add([name, ...short[index].split(' ')], index));
  let isComplete = false;
  return (written: string): number | undefined => {
    const word = written.toLowerCase().replace(/\.$/, '');
    if (!words.has(word) && !isComplete && /^\p{L}{3}/u.test(word)) {
      isComplete = true;
      for (const locale of LOCALES) namesIn(locale).forEach(add);
    }
    return words.get(word);
  };
}

const monthIndex = dictionary(MONTH_NAMES, SHORT_MONTHS, (locale) => {
  // Beside a day, many languages inflect the month.
  const formats = [undefined, 'numeric' as const].map(
    (day) => new Intl.DateTimeFormat(locale, { month: 'long', day, timeZone: 'UTC' }),
  );
  return MONTH_NAMES.map((_, month) =>
    formats
      .flatMap((format) => format.formatToParts(Date.UTC(2023, month, 15)))
      .flatMap(({ type, value }) => (type === 'month' && /^\p{L}+$/u.test(value) ? value : [])),
  );
});

/** 0 is Sunday. */
export const weekdayNamed = dictionary(WEEKDAY_NAMES, SHORT_WEEKDAYS, (locale) => {
  const format = new Intl.DateTimeFormat(locale, { weekday: 'long', timeZone: 'UTC' });
  return WEEKDAY_NAMES.map((_, index) => format.format(SUNDAY + index * DAY_MS)).map((name) => [
    name,
    name.replace('-feira', ''),
  ]);
});

/** 1 is January. */
export function monthNamed(word: string): number | undefined {
  const index = monthIndex(word);
  return index === undefined ? undefined : index + 1;
}

/** A pattern for any of some words, each whole. In scripts without spaces, anywhere. */
export function anyWord(words: string): RegExp {
  const all = words.split(/\s+/).map((word) => word.replaceAll('_', ' ?'));
  const isUnspaced = (word: string): boolean => /^[\u0e00-\u0e7f\u3000-\ud7af]/.test(word);
  const spaced = all.filter((word) => !isUnspaced(word)).join('|');
  return new RegExp([`(?<!\\p{L})(?:${spaced})(?!\\p{L})`, ...all.filter(isUnspaced)].join('|'), 'iu');
}
