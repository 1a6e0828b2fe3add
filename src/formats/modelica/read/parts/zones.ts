import { libraryZone } from '../../../../engine/time/libraryZones';
import { HOUR, MINUTE, SECOND, type Micros } from '../../../../engine/time/units';
import type { RuleChange } from '../../../../engine/time/zoneRule';
import { writeZoneRule } from '../../../text/zoneRuleText';
import { asBoolean, asNumber, asString, fieldOf, isNamed, unknown, type Value } from '../scope/values';

function timeOf(field: Value): Micros {
  const [sign, hours, minutes, seconds] = ['sign', 'hours', 'minutes', 'seconds'].map((name) =>
    asNumber(fieldOf(field, name)),
  );
  return sign * (hours * HOUR + minutes * MINUTE + seconds * SECOND) + 0;
}

function ruleText(record: Value): string {
  const field = (name: string): Value => fieldOf(record, name);
  const change = (prefix: string): RuleChange => {
    const [month, week, weekday] = ['Month', 'Week', 'Day'].map((name) => asNumber(field(prefix + name)));
    return { day: { kind: 'weekday', month, week, weekday }, time: timeOf(field(`${prefix}Time`)) };
  };
  const standard = { abbreviation: asString(field('standardName')) || 'STD', offset: timeOf(field('standardOffset')) };
  if (!asBoolean(field('hasDaylightSaving'))) return writeZoneRule({ form: 'library', standard });
  const daylight = {
    abbreviation: asString(field('daylightName')) || 'DST',
    offset: standard.offset + timeOf(field('daylightOffset')),
    start: change('start'),
    end: change('end'),
  };
  return writeZoneRule({ form: 'library', standard, daylight });
}

/** A zone as a design writes it, from one of the library's constants, a record or the text of a rule. */
export function asZone(value: Value): string {
  if (typeof value === 'string') return value;
  if (!isNamed(value)) return ruleText(value);
  const zone = value.name.startsWith('DateTime.Data.Timezones.') ? libraryZone(value.name) : undefined;
  return zone?.name ?? unknown(`${value.name} is neither one of the library's zones nor defined in this file`);
}
