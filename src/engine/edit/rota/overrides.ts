// A crew's shift on one date. These take a rota without problems, and give patches for `updateBlock`.
import { DAY_OFF, lettersOf } from '../../blocks/rota';
import { readDays } from '../../design/readDays';
import { Place } from '../../design/place';
import type { System } from '../../design/system';
import type { BlockOfType } from '../../model/model';
import { formatDate, parseDate } from '../../time/dateTimeText';
import { mod, type Day } from '../../time/units';

type Rota = BlockOfType<'rota'>;
type Override = Rota['settings']['overrides'][number];

function isFor(override: Override, crew: string, day: Day): boolean {
  return override.crew.trim() === crew && parseDate(override.date) === day;
}

/** The letter that the crew would work without an override, or `DAY_OFF`. */
export function usualShift({ settings }: Rota, { holidays }: System, crew: string, day: Day): string {
  const { pattern, startDate, crews, skipHolidays, exceptDates } = settings;
  if ((skipHolidays && holidays.has(day)) || readDays(exceptDates, '', new Place('')).has(day)) return DAY_OFF;
  const letters = lettersOf(pattern);
  const { offset } = crews.find(({ id }) => id === crew)!;
  return letters[mod(day - parseDate(startDate) - offset, letters.length)];
}

/** The letter that an override gives the crew, if there is one. */
export function overriddenShift({ settings }: Rota, crew: string, day: Day): string | undefined {
  return settings.overrides.findLast((override) => isFor(override, crew, day))?.shift.trim();
}

/** The crew works `shift` on that date. Its usual shift, or undefined, takes the override away. */
export function withOverride(
  rota: Rota,
  system: System,
  { crew, day, shift }: { crew: string; day: Day; shift: string | undefined },
): { overrides: unknown[] | undefined } {
  const written = (rota.raw.overrides ?? []) as unknown[];
  const overrides = written.filter((_, index) => !isFor(rota.settings.overrides[index], crew, day));
  if (shift !== undefined && shift !== usualShift(rota, system, crew, day))
    overrides.push({ crew, date: formatDate(day), shift });
  return { overrides: overrides.length > 0 ? overrides : undefined };
}
