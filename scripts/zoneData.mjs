// Writes the engine's zone data from moment-timezone's copy of the IANA database. That copy starts in the 1800s and
// lists each change up to 2499. Ours starts in 1969 and ends in the rule that those changes follow: a quarter the size.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const packed = require('moment-timezone/data/packed/latest.json');
const meta = require('moment-timezone/data/meta/latest.json');
const { unpack } = require('moment-timezone').tz;

const DAY = 86_400;
const FIRST = Date.UTC(1969, 0) / 1000;
/** Changes from here on follow a rule in every zone. */
const REGULAR = Date.UTC(2100, 0) / 1000;
const dateOf = (seconds) => new Date(seconds * 1000);

function periodsOf({ untils, offsets, abbrs }) {
  const all = abbrs.map((name, i) => ({
    name,
    offset: Math.round(-offsets[i] * 60),
    start: i && Math.round(untils[i - 1] / 1000),
  }));
  return all.slice(all.findLastIndex((period, i) => i === 0 || period.start < FIRST));
}

/** The wall time at which `Mmonth.week.weekday/time` falls in a year. */
function wallIn(year, { month, week, weekday, time }) {
  const first = Date.UTC(year, month - 1) / 1000;
  const day = first + (((weekday - dateOf(first).getUTCDay() + 7) % 7) + 7 * (week - 1)) * DAY;
  return (dateOf(day).getUTCMonth() === month - 1 ? day : day - 7 * DAY) + time;
}

/** The rule that gives these wall times, one a year. A time past 24:00 or before 00:00 shifts the day. */
function ruleOf(walls) {
  for (const shift of [0, 1, -1, 2, 3, 4]) {
    const date = dateOf(walls[0] - shift * DAY);
    for (const week of [1, 2, 3, 4, 5]) {
      const rule = {
        month: date.getUTCMonth() + 1,
        week,
        weekday: date.getUTCDay(),
        time: (walls[0] % DAY) + shift * DAY,
      };
      if (walls.every((wall, i) => wall === wallIn(date.getUTCFullYear() + i, rule))) return rule;
    }
  }
  throw new Error('No POSIX rule gives these changes.');
}

function clockText(seconds) {
  const size = Math.abs(seconds);
  return `${seconds < 0 ? '-' : ''}${Math.floor(size / 3600)}${size % 3600 ? `:${(size % 3600) / 60}` : ''}`;
}

/** The zone's last rule as POSIX text, and how many periods must be listed before it holds. */
function tailOf(periods) {
  const from = periods.findIndex((period, i) => i > 0 && period.start >= REGULAR);
  if (from < 0) return { listed: periods.length, text: '' };
  const wallOf = (i) => periods[i].start + periods[i - 1].offset;
  const halves = [from, from + 1].map((first) => ({
    ...periods[first],
    rule: ruleOf(periods.flatMap((_, i) => (i >= first && (i - first) % 2 === 0 ? wallOf(i) : []))),
  }));
  const follows = (i) => {
    const { name, offset, rule, start } = halves[(i + from) % 2];
    const year = dateOf(start).getUTCFullYear() + Math.floor((i - from) / 2);
    return (
      periods[i].name === name &&
      periods[i].offset === offset &&
      periods[i].start === wallIn(year, rule) - halves[(i + from + 1) % 2].offset
    );
  };
  let listed = from;
  while (listed > 1 && follows(listed - 1)) listed--;
  const [winter, summer] = halves.toSorted((a, b) => a.offset - b.offset);
  const states = [winter, summer].map(({ name, offset }) => `<${name}>${clockText(-offset)}`);
  const days = [summer, winter].map(
    ({ rule }) => `M${rule.month}.${rule.week}.${rule.weekday}/${clockText(rule.time)}`,
  );
  return { listed: listed + 1, text: [states.join(''), ...days].join() };
}

function recordOf(zone) {
  const all = periodsOf(zone);
  const { listed, text } = tailOf(all);
  const periods = all.slice(0, listed);
  const labels = periods.map(({ name, offset }) => `${name} ${offset}`);
  const states = [...new Set(labels)];
  const steps = periods.slice(1).map(({ start }, i) => ((start - (i && periods[i].start)) / 30).toString(36));
  if (steps.some((step) => step.includes('.'))) throw new Error(`${zone.name} changes off the half minute.`);
  return [states, labels.map((label) => states.indexOf(label).toString(36)).join(''), steps, text].join('|');
}

/** The place, by its index in `[latitude, longitude]`, that lies under a degree south or west, where a zero lost the sign. */
const JUST_BELOW_ZERO = {
  'Pacific/Galapagos': 0,
  'Asia/Pontianak': 0,
  'Pacific/Nauru': 0,
  'Europe/London': 1,
  'Africa/Accra': 1,
};

/** moment-timezone adds the minutes to negative degrees too, which puts Sydney, at -33°52′, at -32.13. */
function coordinatesOf({ name, lat, long }) {
  return [lat, long].map((angle, index) => {
    const isNegative = angle < 0 || JUST_BELOW_ZERO[name] === index;
    return Number((isNegative ? 2 * Math.floor(angle) - angle : angle).toFixed(2));
  });
}

const zones = Object.fromEntries(packed.zones.map(unpack).map((zone) => [zone.name, recordOf(zone)]));
const write = (path, data) => writeFileSync(new URL(path, import.meta.url), `${JSON.stringify(data, null, 2)}\n`);
write('../src/engine/time/zoneData.json', {
  version: packed.version,
  zones,
  links: Object.fromEntries(packed.links.map((link) => link.split('|').reverse())),
});
write('../src/engine/time/zoneCountries.json', Object.fromEntries(packed.countries.map((line) => line.split('|'))));
write(
  '../src/engine/time/zoneCities.json',
  Object.fromEntries(Object.values(meta.zones).map((zone) => [zone.name, coordinatesOf(zone).join(' ')])),
);
