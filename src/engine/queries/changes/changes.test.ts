import { describe, expect, test } from 'vitest';
import { modelOf } from '../../../testing/designs';
import { clocksOf } from '../../model/clocks';
import { changeEffects } from './changeEffects';
import { outOfStepInWords, stretchInWords } from './changeWords';
import { outOfStep, transitionsOf } from './transitions';

const transitionsIn = (model) => transitionsOf(clocksOf(model), model.system.span);

function effectsAt(index, blocks, system?) {
  const model = modelOf(blocks, system);
  const { clock, change } = transitionsIn(model)[index];
  return changeEffects(model, { zone: clock.zone.name, at: change.at });
}

const daily = (time, more = {}) => ({ triggerDateTime: `2026-01-01T${time}`, ...more });
const wordsOf = ([effect]) => [effect.changing.words, effect.ordinary.words];
const choicesOf = ([effect]) => effect.choices.map(({ words }) => words);
/** On the axis of an hour's change, which is nine hours long and has the change four hours in. */
const hoursOf = ({ bars }) => bars.map(({ from, to }) => [from, to].map((place) => Math.round(place * 90) / 10));

describe('what a change does to a schedule', () => {
  test('a time in a gap moves, and lies in the missing stretch on an ordinary day', () => {
    const effects = effectsAt(0, [daily('02:30')]);
    expect(wordsOf(effects)).toEqual(['03:30 – 04:00 CEST (30 min)', '02:30 – 03:00 (30 min)']);
    expect(hoursOf(effects[0].changing)).toEqual([[5.5, 6]]);
    expect(hoursOf(effects[0].ordinary)).toEqual([[4.5, 5]]);
    expect(choicesOf(effects)).toEqual([
      '03:30 – 04:00 CEST (30 min)',
      '01:30 CET – 03:00 CEST (30 min)',
      '03:00 – 03:30 CEST (30 min)',
      'Does not run',
    ]);
  });

  test('a trigger that leaves its day is given with its date', () => {
    const effects = effectsAt(1, [daily('00:00', { onTime: 0 })], { timezone: 'America/Santiago' });
    expect(choicesOf(effects).slice(0, 2)).toEqual(['01:00 -03', 'Sat 5 Sep, 23:00 -04']);
  });

  test('a doubled time can fire at either pass or at both', () => {
    const [{ choices }] = effectsAt(1, [daily('02:30', { onTime: 0, strategy: 'time_to_day_end' })]);
    expect(choices.map(({ words, isChosen }) => [words, isChosen])).toEqual([
      ['02:30 CEST', false],
      ['02:30 CET', true],
      ['02:30 CEST and 02:30 CET', false],
    ]);
  });

  test('without autocorrect nothing fires, and no strategy counts as chosen', () => {
    const effects = effectsAt(0, [daily('02:30', { autocorrect: false })]);
    expect(effects[0].changing.words).toBe('Does not run');
    expect(effects[0].choices.map(({ isChosen }) => isChosen)).toEqual([false, false, false, false]);
  });

  test('a night shift is shorter or longer, whatever the strategy', () => {
    const night = [daily('22:00', { offTime: '06:00' })];
    expect(wordsOf(effectsAt(0, night))).toEqual(['22:00 CET – 06:00 CEST (7 h)', '22:00 – 06:00 (8 h)']);
    expect(wordsOf(effectsAt(1, night))).toEqual(['22:00 CEST – 06:00 CET (9 h)', '22:00 – 06:00 (8 h)']);
    expect(choicesOf(effectsAt(0, night))).toEqual([]);
  });

  test('the strategy decides an off time in the doubled hour', () => {
    expect(choicesOf(effectsAt(1, [daily('22:00', { offTime: '02:30' })])).slice(0, 2)).toEqual([
      '22:00 – 02:30 CEST (4 h 30 min)',
      '22:00 CEST – 02:30 CET (5 h 30 min)',
    ]);
  });

  test('a single trigger in the gap has an ordinary day too', () => {
    const [effect] = effectsAt(0, [{ triggerDateTime: '2026-03-29T02:30', repetition: '' }]);
    expect(hoursOf(effect.ordinary)).toEqual([[4.5, 5]]);
  });

  test.each([
    ['hourly', '23 triggers that day', '24 triggers'],
    [0.001, '82,800,000 triggers that day', '86,400,000 triggers'],
  ])('the elapsed series %s fires less often on the short day', (repetition, ...words) => {
    expect(wordsOf(effectsAt(0, [daily('00:00', { repetition, onTime: 0 })]))).toEqual(words);
  });

  test("another zone's change shifts a schedule on the system's clock", () => {
    const [effect] = effectsAt(0, [daily('09:00', { triggerTimezone: 'America/New_York' })]);
    expect(effect.changing.words).toContain('15:00 becomes 14:00');
    expect(effect.isTrouble).toBe(false);
  });

  test.each([
    ['by day', daily('08:00')],
    ['ending as the gap begins', daily('01:30')],
    ['on other days', daily('02:30', { repetition: 'workdays' })],
    ['disabled', daily('02:30', { disabled: true })],
    ['over by then', daily('02:30', { endDateTime: '2026-03-28' })],
  ])('a schedule %s is not affected', (_, block) => {
    expect(effectsAt(0, [block])).toEqual([]);
  });
});

test.each([
  ['Australia/Lord_Howe', 2026, ['01:30 to 02:00 happens twice', '02:00 to 02:30 does not exist']],
  ['America/Santiago', 2026, ['23:00 to 00:00 happens twice', '00:00 to 01:00 does not exist']],
  [
    'Pacific/Apia',
    2011,
    ['03:00 to 04:00 happens twice', '03:00 to 04:00 does not exist', 'Fri 30 Dec 2011 does not exist'],
  ],
])('the stretches of %s', (timezone, year, words) => {
  const model = modelOf([], { timezone, startDateTime: `${year}-01-01` });
  expect(transitionsIn(model).map(({ change }) => stretchInWords(change, {}))).toEqual(words);
});

describe('zones out of step with Berlin', () => {
  function linesWith(triggerTimezone) {
    const model = modelOf([daily('09:00', { triggerTimezone })]);
    return transitionsIn(model).flatMap((transition) =>
      clocksOf(model)
        .flatMap((other) => outOfStep(transition, other) ?? [])
        .map((stretch) => outOfStepInWords(transition, stretch)),
    );
  }

  test('New York is, in March and in autumn', () => {
    expect(linesWith('America/New_York')).toEqual([
      'Out of step with Europe/Berlin for 3 weeks, until Sun 29 Mar: America/New_York is 5 h behind instead of 6 h.',
      'This ends 3 weeks out of step with America/New_York (5 h ahead instead of 6 h).',
      'Out of step with America/New_York for 1 week, until Sun 1 Nov: Europe/Berlin is 5 h ahead instead of 6 h.',
      'This ends 1 week out of step with Europe/Berlin (5 h behind instead of 6 h).',
    ]);
  });

  test('Sydney is between the two changes, but not for a whole season', () => {
    expect(linesWith('Australia/Sydney').filter((line) => line.startsWith('Out'))).toEqual([
      'Out of step with Australia/Sydney for 1 week, until Sun 5 Apr: Europe/Berlin is 9 h behind instead of 10 h.',
      'Out of step with Europe/Berlin for 3 weeks, until Sun 25 Oct: Australia/Sydney is 9 h ahead instead of 8 h.',
    ]);
  });

  test.each(['Europe/London', 'Asia/Tokyo'])('%s never is', (zone) => expect(linesWith(zone)).toEqual([]));
});
