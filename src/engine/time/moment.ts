import { InputError } from '../support/errors';
import { listWords, quote } from '../support/text';
import type { Clock } from './clock';
import { formatOffset, parseDateTime, type DateTimeText } from './dateTimeText';
import { findZone } from './findZone';
import { SECOND, type Instant, type Wall } from './units';
import type { Resolution } from './zone';

/** Date-time text, read in a zone. */
export interface Moment {
  wall: Wall;
  /** Of kind `one` if a suffix settled an overlap. */
  resolution: Resolution;
  isDateOnly: boolean;
  /** Set if the text's abbreviation is not the one in force. */
  mismatch?: { written: string; inForce: string };
}

function isSame(a: string, b: string): boolean {
  return a.toUpperCase() === b.toUpperCase();
}

function applyAbbreviation(moment: Moment, written: string, clock: Clock): void {
  const known = clock.zone.abbreviations();
  if (!known.some((abbreviation) => isSame(abbreviation, written))) {
    throw new InputError(`${clock.zone.name} does not use ${quote(written)}; it uses ${listWords(known)}.`);
  }
  const { resolution } = moment;
  if (resolution.kind === 'gap') return;
  const readings = resolution.kind === 'one' ? [resolution.at] : [resolution.first, resolution.second];
  const matching = readings.filter((at) => isSame(clock.stateAt(at).abbreviation, written));
  if (matching.length === 1) moment.resolution = { kind: 'one', at: matching[0] };
  if (matching.length === 0) moment.mismatch = { written, inForce: clock.stateAt(readings[0]).abbreviation };
}

function leapSecondAfter({ resolution }: Moment, text: string, clock: Clock): Instant {
  if (resolution.kind === 'one' && clock.scale.isLeapSecond(resolution.at + SECOND)) return resolution.at + SECOND;
  const cause =
    clock.scale.leapSeconds.length > 0
      ? 'there was no leap second then'
      : 'second 60 exists only in a leap second, and only when the system counts them (withLeapSeconds)';
  throw new InputError(`${quote(text)} does not exist: ${cause}.`);
}

/** The zone in brackets must be the clock's, and an offset before it must be that zone's. Z says nothing of the zone. */
function checkBrackets(text: string, { zone: named, wall, offset }: DateTimeText, { zone }: Clock): void {
  if (named === undefined) return;
  const plain = text.slice(0, text.indexOf('[')).trim();
  if (named !== zone.name && !findZone(named).keepsTimeWith(zone)) {
    const cause = `${quote(text)} names ${named}, but the zone here is ${zone.name}.`;
    throw new InputError(`${cause} Change the zone, or leave the brackets out.`, [plain]);
  }
  if (offset === undefined || /(Z|UTC|-00:?00)$/i.test(plain)) return;
  const inForce = zone.stateAt(wall - offset).offset;
  if (inForce !== offset)
    throw new InputError(`${quote(text)} contradicts itself: ${named} is at ${formatOffset(inForce)} then.`);
}

export function readMoment(text: string, clock: Clock): Moment {
  const written = parseDateTime(text, clock.zone.abbreviations());
  const { wall, offset, abbreviation, isLeapSecond, isDateOnly } = written;
  checkBrackets(text, written, clock);
  let moment: Moment;
  if (offset === undefined) {
    moment = { wall, resolution: clock.resolve(wall), isDateOnly };
    if (abbreviation !== undefined) applyAbbreviation(moment, abbreviation, clock);
  } else {
    const at = clock.scale.fromUnix(wall - offset);
    moment = { wall: clock.wallAt(at), resolution: { kind: 'one', at }, isDateOnly: false };
  }
  if (isLeapSecond) moment.resolution = { kind: 'one', at: leapSecondAfter(moment, text, clock) };
  return moment;
}

/** The two valid spellings of a time in a gap or an overlap; none for any other. */
export function spellingsOf(resolution: Resolution, clock: Clock): string[] {
  if (resolution.kind === 'one') return [];
  const readings =
    resolution.kind === 'gap' ? [resolution.earlier, resolution.later] : [resolution.first, resolution.second];
  return readings.map((at) => {
    const [text, { abbreviation }] = [clock.text(at), clock.stateAt(at)];
    return resolution.kind === 'gap' && /^[A-Za-z]{2}/.test(abbreviation) ? `${text} ${abbreviation}` : text;
  });
}

/** The instant of a moment that must name exactly one. */
export function onlyInstant({ resolution }: Moment, text: string, clock: Clock): Instant {
  if (resolution.kind === 'one') return resolution.at;
  const spellings = spellingsOf(resolution, clock);
  const trouble = resolution.kind === 'gap' ? 'does not exist' : 'happens twice';
  const way = resolution.kind === 'gap' ? 'forward' : 'back';
  throw new InputError(
    `${quote(text)} ${trouble} in ${clock.zone.name}, as the clocks go ${way}. Write ${spellings.join(' or ')}.`,
    spellings,
  );
}

export function readInstant(text: string, clock: Clock): Instant {
  return onlyInstant(readMoment(text, clock), text, clock);
}
