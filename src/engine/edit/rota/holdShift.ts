import { OWN_SHIFT } from '../../blocks/rotaOverrides';
import { DAY_OFF } from '../../blocks/rotaShifts';
import type { BlockOfType } from '../../model/model';
import type { NamedSpan } from '../../signals/dayPlan';
import { InputError } from '../../support/errors';
import { sameJson } from '../../support/sameJson';
import { formatDate } from '../../time/dateTimeText';
import type { Day } from '../../time/units';
import { dayInWords } from '../../words/time';
import { keysIn, timesIn, withKeys } from '../stored/keys';
import { SCOPES, wallShifts, type Held } from '../window/held';
import { shiftedTimes, writtenTimes } from '../window/spanTimes';
import { overriddenIn, withOverride } from './overrides';

type Rota = BlockOfType<'rota'>;

/** Alone it becomes an override. Beyond that, its letter gets other times, for every crew. */
export function holdShift(rota: Rota, crew: string, shown: NamedSpan): Held {
  const { day, key, name } = shown;
  const plan = rota.dayPlans!.get(crew)!;
  const [span] = plan.spansOn(day);
  const on = (date: Day): { crew: string; first: Day; last: Day } => ({ crew, first: date, last: date });
  return {
    from: shown.from,
    to: shown.to,
    day,
    scopes: key === OWN_SHIFT ? ['this'] : SCOPES,
    alone(moved) {
      const free = withOverride(rota, on(day), { shift: DAY_OFF });
      if (!moved) return free;
      const { times, days } = shiftedTimes(span, wallShifts(rota.clock!, shown, moved));
      const [lettered] =
        rota
          .crewPlans!.get(crew)!
          .shiftsOn(day + days)
          .get(key) ?? [];
      const shift = lettered && sameJson(times, writtenTimes(lettered)) ? key : { ...times, ...(name && { name }) };
      if (days === 0) return withOverride(rota, on(day), { shift });
      if (plan.spansOn(day + days).length > 0)
        throw new InputError(`The crew has a shift on ${dayInWords(day + days, { withoutYear: true })} already.`);
      const [leave] = overriddenIn(rota, on(day + days));
      if (leave && (leave.name || leave.last > leave.first))
        throw new InputError(
          `The crew is away on ${dayInWords(day + days, { withoutYear: true })}: ${leave.name ?? 'days off'}.`,
        );
      return { overrides: [...(free.overrides ?? []), { crew, date: formatDate(day + days), shift }] };
    },
    inEra({ raw }, moved) {
      const shifts = keysIn(raw.shifts);
      const own = timesIn(shifts[key]);
      if (!own) return {};
      const { times, days } = shiftedTimes(own, wallShifts(rota.clock!, shown, moved));
      if (days !== 0) throw new InputError('The cycle sets the days of the other shifts.');
      return { shifts: { ...shifts, [key]: withKeys(shifts[key], times) } };
    },
  };
}
