import { InputError } from '../../engine/support/errors';
import { quote } from '../../engine/support/text';
import type { Coordinates } from '../../engine/time/sun';

type Axis = keyof Coordinates;

const AXES = {
  latitude: { limit: 90, letters: 'NS', example: '59.91, 33.87 S or 33°52′S' },
  longitude: { limit: 180, letters: 'EW', example: '10.75, 74.01 W or 74°00′W' },
};
const PART = String.raw`(\d+(?:[.,]\d*)?)`;
const ANGLE = new RegExp(
  String.raw`^([-+−]|[a-z]\s*)?${PART}\s*(?:[°º]\s*(?:${PART}\s*(?:['′’]\s*(?:${PART}\s*["″”]?\s*)?)?)?)?([a-z])?$`,
  'i',
);

/** Degrees, north and east positive, from "-33.87", "33,87 S" or "33°52′S". */
export function parseAngle(typed: string, axis: Axis): number {
  const { limit, letters, example } = AXES[axis];
  const [whole, before = '', degrees, minutes = '0', seconds = '0', after = ''] = ANGLE.exec(typed.trim()) ?? [];
  const side = (before.trim() + after).toUpperCase();
  const parts = [degrees ?? '', minutes, seconds].map((part) => Number(part.replace(',', '.')));
  if (!whole || side.length > 1 || !`+-−${letters}`.includes(side) || parts[1] >= 60 || parts[2] >= 60)
    throw new InputError(`${quote(typed)} is not a ${axis}. Write it like ${example}.`);
  const size = Number((parts[0] + parts[1] / 60 + parts[2] / 3600).toFixed(6));
  if (size > limit) throw new InputError(`A ${axis} is at most ${limit}° ${letters[0]} or ${letters[1]}.`);
  return side && `-−${letters[1]}`.includes(side) ? 0 - size : size;
}

/** A latitude and then a longitude, as maps give them: "59.91, 10.75" or "33°52′S 151°13′E". */
export function parseCoordinates(typed: string): Coordinates {
  const text = typed.trim();
  const pair = [/\s*;\s*|,\s+/, /(?<=\d\W*[NS])[\s,]*/i, /\s+/, /,/]
    .map((between) => text.split(between))
    .find((parts) => parts.length === 2);
  if (!pair) throw new InputError(`${quote(typed)} is not a latitude and a longitude, such as 59.91, 10.75.`);
  return { latitude: parseAngle(pair[0], 'latitude'), longitude: parseAngle(pair[1], 'longitude') };
}
