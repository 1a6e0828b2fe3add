// Random schedules that use the steps of format 2, each in a scene around a clock change.
import fc from 'fast-check';
import { designOf } from './designs';

export const DAY_MS = 86_400_000;
export const dayNumber = (date) => Date.parse(date) / DAY_MS;
export const dateText = (day) => new Date(day * DAY_MS).toISOString().slice(0, 10);
export const wallText = (ms) => new Date(ms).toISOString().slice(0, 16);

/** The design, of version 2, with one schedule. */
export const steppedDesign = (block, system = {}) => ({ ...designOf([block], system), version: 2 });

const SCENES = [
  ['Europe/Berlin', '2026-03-29'],
  ['Europe/Berlin', '2026-10-25'],
  ['Australia/Lord_Howe', '2026-10-04'],
  ['Australia/Lord_Howe', '2027-04-04'],
  ['America/Santiago', '2026-09-06'],
  ['America/Santiago', '2026-04-05'],
  ['America/St_Johns', '2010-11-07'],
  ['America/St_Johns', '2010-03-14'],
  ['Africa/Cairo', '2026-04-24'],
  ['Africa/Cairo', '2026-10-30'],
  ['Pacific/Apia', '2011-12-30'],
  ['Asia/Kathmandu', '2028-02-29'],
];
const time = fc.constantFrom('00:00', '00:30', '01:45', '02:15', '02:30', '09:00', '23:30');
const sometimes = (value, freq = 2) => fc.option(value, { nil: undefined, freq });
const nonZero = (most) => fc.integer({ min: -most, max: most }).filter(Boolean);

const oneTimeADay = fc.oneof(
  fc.constantFrom('', 'daily', 'daily', 'weekly', 'monthly', 'workdays', 'workdays', 'lastDayInMonth'),
  fc.record({
    workday: fc.array(fc.oneof(nonZero(3), nonZero(24)), { minLength: 1, maxLength: 3 }),
    of: fc.constantFrom('week', 'week', 'month', 'quarter', 'year'),
  }),
  fc.integer({ min: 1, max: 7 }).map((count) => ({ every: [{ unit: 'workday', count }] })),
  fc.integer({ min: 1, max: 40 }).map((count) => ({ rrule: `FREQ=DAILY;INTERVAL=2;COUNT=${count}` })),
);
const moves = {
  offsetDays: sometimes(fc.oneof(nonZero(3), nonZero(40))),
  roll: sometimes(fc.constantFrom('next', 'previous', 'nearest', 'nextInMonth')),
};
const repeatInDay = sometimes(fc.record({ every: fc.constantFrom(1800, 2700, 7200, 43_200), until: time }));

function sceneAround([timezone, date]) {
  const middle = dayNumber(date);
  const day = (reach) => fc.integer({ min: middle - reach, max: middle + reach });
  const spans = (longest) =>
    fc.array(
      fc
        .tuple(day(40), fc.nat(longest))
        .map(([first, more]) => ({ date: dateText(first), until: dateText(first + more) })),
      { maxLength: 3 },
    );
  const monthDay = day(40).map((one) => dateText(one).slice(5));
  const dateTime = (reach) => fc.tuple(day(reach), time).map(([one, at]) => `${dateText(one)}T${at}`);
  const untilUtc = dateTime(3).map((text) => ({ rrule: `FREQ=DAILY;UNTIL=${text.replace(/[-:]/g, '')}00Z` }));
  const rule = fc.oneof(
    { weight: 5, arbitrary: fc.record({ repetition: oneTimeADay, ...moves, repeatInDay }) },
    fc.record({ repetition: untilUtc, ...moves, repeatInDay }),
    fc.record({ repetition: fc.constant({ rrule: 'FREQ=HOURLY;INTERVAL=7;COUNT=1100' }), ...moves }),
    fc.record({ repetition: fc.constantFrom(3600, 5400, 86_400) }),
  );
  const end = fc.oneof(
    fc.record({ onTime: fc.constantFrom(60, 600, 7200) }),
    fc.record({ offTime: time, offAfterDays: fc.integer({ min: 1, max: 3 }) }),
  );
  const rest = fc.record({
    triggerDateTime: fc
      .tuple(fc.integer({ min: middle - 45, max: middle - 2 }), time)
      .map(([one, at]) => `${dateText(one)}T${at}`),
    season: sometimes(fc.record({ from: monthDay, until: monthDay })),
    skipHolidays: fc.boolean(),
    exceptDates: spans(1),
    endDateTime: sometimes(fc.integer({ min: middle, max: middle + 40 }).map(dateText)),
    strategy: fc.record({
      gap: fc.constantFrom('later', 'earlier', 'transition', 'skip'),
      overlap: fc.constantFrom('first', 'second', 'both'),
    }),
  });
  return fc.record({
    middle: fc.constant(middle),
    system: fc.record({
      timezone: fc.constant(timezone),
      startDateTime: fc.constant(`${dateText(middle - 50)}T12:00`),
      stopDateTime: fc.constant(`${dateText(middle + 50)}T12:00`),
      workdays: fc.constantFrom([1, 2, 3, 4, 5], [1, 2, 3, 4, 5], [0, 1, 2, 3, 4], [0, 5], []),
      holidays: fc.oneof(spans(2), spans(45)),
      extraWorkdays: spans(1),
    }),
    block: fc.tuple(rule, end, rest).map((parts) => JSON.parse(JSON.stringify(Object.assign({}, ...parts)))),
  });
}

export const steppedScenes = fc.oneof(...SCENES.map(sceneAround)).map((scene) => {
  // After the last workday of all, a season that comes round years later rolls back too, and no plain listing gets that far.
  const isEndless = scene.system.workdays.length === 0 && scene.block.roll;
  return isEndless ? { ...scene, block: { ...scene.block, season: undefined } } : scene;
});
