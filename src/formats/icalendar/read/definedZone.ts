// A VTIMEZONE as one of a design's own zones: its past changes one by one, then the rule that holds from there on.
import type { FutureZone } from '../../../engine/design/types';
import { expandRRule } from '../../../engine/repeat/rrule/expand';
import { parseRRule } from '../../../engine/repeat/rrule/parse';
import { wallsBetween } from '../../../engine/repeat/wall/wallRule';
import { InputError } from '../../../engine/support/errors';
import { toDay } from '../../../engine/time/calendar';
import { formatOffset, formatWall } from '../../../engine/time/dateTimeText';
import { DAY, type Micros, type Wall } from '../../../engine/time/units';
import type { ZoneState } from '../../../engine/time/zone';
import { writeZoneRule } from '../../text/zoneRuleText';
import { allOf, firstOf, textOf, type Component } from '../syntax/components';
import { parseTimeValue, parseUtcOffset, ruleParts, ruleText } from '../syntax/values';
import { yearlyChange } from '../syntax/yearlyChange';

/** Changes that follow no POSIX rule are listed up to this year. */
export const LAST_LISTED_YEAR = 2099;
const HORIZON = toDay(LAST_LISTED_YEAR + 1, 1, 1) * DAY;
const EARLIEST = toDay(1968, 1, 1) * DAY;
const MOST_OBSERVANCES = 500;

interface Observance {
  before: Micros;
  state: ZoneState;
  /** On the clock before the change. */
  walls: Wall[];
  /** Those of its rule, if that has no end. */
  endless?: Wall[];
}

function required(component: Component, name: string): string {
  const found = firstOf(component, name);
  if (!found) throw new InputError(`Its ${component.name} has no ${name}.`);
  return found.value;
}

function stateOf(offset: Micros, name = ''): ZoneState {
  const isUsable = /^[A-Za-z]{3,6}$/.test(name) && (offset === 0 || !/^(UTC|GMT)$/i.test(name));
  return { offset, abbreviation: isUsable ? name : formatOffset(offset).replace(/:00$|:/g, '') };
}

function readObservance(component: Component): Observance {
  const [before, after] = ['TZOFFSETFROM', 'TZOFFSETTO'].map((name) => parseUtcOffset(required(component, name)));
  const wallOf = (text: string): Wall => {
    const { wall, isUtc } = parseTimeValue(text);
    return isUtc ? wall + before : wall;
  };
  const start = wallOf(required(component, 'DTSTART'));
  const walls = [start, ...allOf(component, 'RDATE').flatMap(({ value }) => value.split(',').map(wallOf))];
  const state = stateOf(after, textOf(component, 'TZNAME'));
  const written = firstOf(component, 'RRULE');
  if (!written) return { before, state, walls };
  const parts = ruleParts(written.value);
  const until = parts.has('UNTIL') ? wallOf(parts.get('UNTIL')!) + DAY : Infinity;
  parts.delete('UNTIL');
  const rule = parseRRule(ruleText(parts));
  const expanded = expandRRule(rule, start);
  if (rule.frequency !== 'YEARLY' || expanded.perDay > 1 || expanded.days(0, 731).length > 4)
    throw new InputError('Its RRULE is not once a year.');
  const ruled = wallsBetween(expanded, Math.max(start, EARLIEST), Math.min(until, HORIZON));
  const isEndless = until >= HORIZON && rule.count === undefined && ruled.length > 0;
  return { before, state, walls: [...walls, ...ruled], endless: isEndless ? ruled : undefined };
}

/** The POSIX rule of two observances that take turns for ever. */
function lastingRule(endless: readonly Observance[]): string | undefined {
  if (endless.length !== 2) return undefined;
  const [winter, summer] = endless.toSorted((a, b) => a.state.offset - b.state.offset);
  const [end, start] = [winter, summer].map((one) => yearlyChange(one.endless!));
  if (!start || !end || winter.before !== summer.state.offset || summer.before !== winter.state.offset)
    return undefined;
  return writeZoneRule({ form: 'posix', standard: winter.state, daylight: { ...summer.state, start, end } });
}

/** Throws an `InputError` if the definition cannot be read. `isCut` is set if its changes go on past those listed. */
export function definedZone(definition: Component): { zone: FutureZone; isCut: boolean } {
  const parts = definition.children.filter(({ name }) => name === 'STANDARD' || name === 'DAYLIGHT');
  if (parts.length === 0) throw new InputError('It has no STANDARD or DAYLIGHT part.');
  if (parts.length > MOST_OBSERVANCES) throw new InputError(`It has more than ${MOST_OBSERVANCES} parts.`);
  const observances = parts.map(readObservance);
  const onsets = observances
    .flatMap(({ walls, before, state }) => walls.map((wall) => ({ at: wall - before, before, state })))
    .sort((a, b) => a.at - b.at);
  const endless = observances.filter((one) => one.endless);
  const rule = lastingRule(endless);
  // The rule takes over once both of its halves have begun, and every other change is past.
  const ruleFrom = observances
    .map(({ endless: ruled, walls, before }) => (ruled?.[0] ?? walls.reduce((a, b) => Math.max(a, b))) - before)
    .reduce((a, b) => Math.max(a, b));

  const fixed = (standard: ZoneState): string => writeZoneRule({ form: 'posix', standard });
  const steps = onsets
    .filter(({ at }) => at < (rule ? ruleFrom : HORIZON))
    .map(({ at, state }) => ({ at, zone: fixed(state) }));
  if (rule) steps.push({ at: ruleFrom, zone: rule });
  const base = steps.findLast(({ at }) => at < 0)?.zone ?? fixed(stateOf(onsets[0].before));
  const changes = steps
    .filter(({ at }, index) => at >= 0 && at < HORIZON && at !== steps[index + 1]?.at)
    .filter(({ zone }, index, kept) => zone !== (kept[index - 1]?.zone ?? base))
    .map(({ at, zone }) => ({ from: `${formatWall(at)}Z`, zone }));
  const isCut = !rule && new Set(endless.map(({ state }) => state.offset)).size > 1;
  return { zone: { base, ...(changes.length > 0 && { changes }) }, isCut };
}
