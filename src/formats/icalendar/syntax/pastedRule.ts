// A rule is often copied with the lines beside it. Each of those fills its own setting of a schedule.
import { InputError } from '../../../engine/support/errors';
import { quote } from '../../../engine/support/text';
import { Clock } from '../../../engine/time/clock';
import { formatDate, formatWall } from '../../../engine/time/dateTimeText';
import { findZone } from '../../../engine/time/findZone';
import { DAY, dayOf, mod, type Wall } from '../../../engine/time/units';
import { fromWindowsName } from '../../../engine/time/windowsZones';
import { parseTimeValue, type TimeValue } from './values';

type Settings = Record<string, unknown>;

/** A field of one line turns line breaks into spaces, or drops them. */
const LINE_START = /(?=(?:DTSTART|EXDATE|RDATE|RRULE)[;:])|\s(?=FREQ=)/i;
const DATE_LINE = /^(DTSTART|EXDATE|RDATE)(;.*)?:([^:]*)$/is;

interface Time extends TimeValue {
  name: string;
  zone?: string;
}

function timesOn(line: string): Time[] {
  const [, name, parameters = '', values] = DATE_LINE.exec(line) ?? [];
  if (!name) throw new InputError(`${quote(line)} is not written like EXDATE:20260329T080000.`);
  const id = /;TZID=("[^"]*"|[^;]*)/i.exec(parameters)?.[1].replaceAll('"', '');
  return values.split(',').map((text) => {
    const value = parseTimeValue(text.replace(/\s/g, ''));
    return { ...value, name: name.toUpperCase(), zone: value.isUtc ? 'UTC' : id && (fromWindowsName(id) ?? id) };
  });
}

/**
 * The settings for text with DTSTART, EXDATE or RDATE lines; undefined for any other. Dates are added to those that
 * are `stored`. `clock` and `trigger` are the schedule's present ones.
 */
export function settingsForPastedRule(
  text: string,
  stored: Settings,
  clock: Clock,
  trigger: Wall,
): Settings | undefined {
  const lines = text.split(LINE_START).flatMap((line) => line.trim() || []);
  const rules = lines.filter((line) => !/^(DTSTART|EXDATE|RDATE)[;:]/i.test(line));
  if (rules.length === lines.length) return undefined;
  if (rules.length > 1) throw new InputError('Paste one RRULE, with only its DTSTART, EXDATE and RDATE lines.');
  const times = lines.filter((line) => !rules.includes(line)).flatMap(timesOn);
  const start = times.find(({ name }) => name === 'DTSTART');
  const clockFor = (zone: string | undefined): Clock => (zone ? new Clock(findZone(zone), clock.scale) : clock);
  const own = clockFor(start?.zone);

  function textOf({ wall, zone, isDate }: Time): string {
    if (isDate) return formatWall(wall + mod(start?.wall ?? trigger, DAY));
    if (!zone || findZone(zone) === own.zone) return formatWall(wall);
    return own.text(clockFor(zone).reaches(wall));
  }

  function added(key: string, name: string, write: (time: Time) => string | undefined): Settings {
    const texts = times.flatMap((time) => (time.name === name && write(time)) || []);
    const present = Array.isArray(stored[key]) ? stored[key] : [];
    return texts.length > 0 ? { [key]: [...new Set([...present, ...texts])] } : {};
  }

  return {
    ...(rules.length > 0 && { repetition: { rrule: rules[0].replace(/^RRULE:/i, '') } }),
    ...(start && { triggerDateTime: formatWall(start.wall) }),
    ...(own.zone.name !== clock.zone.name && { triggerTimezone: own.zone.name }),
    ...added('exceptDates', 'EXDATE', ({ wall, isDate }) => (isDate ? formatDate(dayOf(wall)) : undefined)),
    ...added('exceptTriggers', 'EXDATE', (time) => (time.isDate ? undefined : textOf(time))),
    ...added('extraTriggers', 'RDATE', textOf),
  };
}
