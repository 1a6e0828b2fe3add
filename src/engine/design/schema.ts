import * as z from 'zod/mini';
import { FINDING_CODES } from './codes';
import { dateList, dateTime, expecting, flag, position, since, text, zone } from './fields';
import { keywordIn } from './readKeys';
import { failsStrict } from './strict';

export const FORMAT = 'schedule-designer';
/** A design has the lowest version that holds it, so a new one starts with the first. */
export const FIRST_VERSION = 1;
export const NEWEST_VERSION = 3;
export const VERSIONS = [FIRST_VERSION, 2, NEWEST_VERSION];

export const ID_PATTERN = /^[A-Za-z][A-Za-z0-9_]*$/;

const weekday = expecting(z.int().check(z.gte(0), z.lte(6)), 'a weekday from 0 (Sunday) to 6 (Saturday)');
const change = expecting(z.object({ from: dateTime, zone }), '{"from": …, "zone": …}');
const future = expecting(
  z.object({ base: zone, changes: z.optional(expecting(z.array(change), 'a list of changes')) }),
  '{"base": …, "changes": […]}',
);
const findingCode = since(3, expecting(z.enum(FINDING_CODES), 'the code of a finding, such as "gap"'), (written) => {
  const code = keywordIn(written, FINDING_CODES);
  return code !== undefined && !failsStrict(code, 2);
});
const accept = since(2, z._default(expecting(z.array(findingCode), 'a list of finding codes, such as ["gap"]'), []));

export const SYSTEM_KEYS = {
  startDateTime: dateTime,
  stopDateTime: z.optional(dateTime),
  timezone: zone,
  workdays: z._default(expecting(z.array(weekday), 'a list of weekdays, such as [1, 2, 3, 4, 5]'), [1, 2, 3, 4, 5]),
  holidays: z._default(dateList, []),
  extraWorkdays: since(2, z._default(dateList, [])),
  withLeapSeconds: z._default(flag, false),
  zones: z.optional(expecting(z.record(z.string(), future), 'an object of zones by name')),
  accept,
  position: z.optional(position),
};

/** What every block may have besides its `type` and that type's keys. */
export const COMMON_KEYS = {
  id: expecting(z.string().check(z.regex(ID_PATTERN)), 'a letter, then letters, digits or _'),
  name: z.optional(text),
  color: z.optional(text),
  disabled: z._default(flag, false),
  accept,
  position: z.optional(position),
};

export const CONNECTION_KEYS = {
  from: expecting(z.string(), 'an output, "id" or "id.port"'),
  to: expecting(z.string(), 'an input, "id.port"'),
};

export const HEADER_KEYS = { name: z.optional(text), tzdb: z.optional(text) };
