// The periods and special days that can never have an effect.
import { setting } from '../checks/subject';
import type { Finding, SettingFix } from '../design/finding';
import { stepsOf, withValueAt } from '../design/keyPaths';
import { sameJson } from '../support/sameJson';
import { quote } from '../support/text';
import {
  periodInWords,
  specialDatesInWords,
  timesInWords,
  type WrittenPeriod,
  type WrittenSpecialDay,
} from '../words/hours';
import type { Wording } from '../words/time';
import type { BuildContext } from './define';
import { reachesOf, type PlannedHours, type Reach } from './hoursEffects';
import { spanTimes } from './wallClock';

/** A period as it is listed, in the week or in a special day. */
export interface ListedPeriod {
  /** Such as `periods[2]`. */
  path: string;
  written: Omit<WrittenPeriod, 'days'> & Partial<WrittenPeriod> & { name?: string };
  /** The place of the special day that it belongs to. */
  owner?: number;
}

interface Subject extends PlannedHours {
  /** In the order of their spans' keys. */
  listed: readonly ListedPeriod[];
  writtenSpecialDays: readonly WrittenSpecialDay[];
}

type Found = Omit<Finding, 'block'>;
type Causes = Record<Exclude<Reach, 'effective' | 'unfitting'>, string>;

const MOST_TOLD = 10;

const OF_PERIOD: Causes = {
  displaced: 'Each date that it fits is a special day, an exception, or outside the first and last date.',
  covered: 'Later periods lie on top of all of it, and their values win.',
  redundant: 'Other periods already hold all of that time. A period adds hours, and only a special day replaces them.',
};
const OF_SPECIAL_DAY: Causes = {
  displaced: 'Each date that it fits is an exception, or outside the first and last date.',
  covered: 'On each of its dates a later special day fits too, and the last one holds.',
  redundant: 'Its dates have these hours anyway.',
};

function whyNoDateFits({ days, season, dates }: Partial<WrittenSpecialDay>, { kinds }: Subject): string {
  if (days?.length === 0 || dates?.length === 0) return 'It names no day.';
  if (days?.every((day) => day === 'holiday') && kinds.calendar.holidays.isEmpty) return 'The system has no holidays.';
  if (season === 'summerTime' && !dates) return 'None of its days is in summer time in this zone.';
  return `No date fits all that it asks for${kinds.skipHolidays ? ', as holidays are skipped' : ''}.`;
}

function removal(path: string, raw: BuildContext['raw']): SettingFix {
  const [root, ...steps] = stepsOf(path);
  const rest = withValueAt(raw[root], steps, undefined);
  return setting('Remove it', { [root]: root === 'specialDays' && sameJson(rest, []) ? undefined : rest });
}

/** Makes a special day of the period and of the others for the same dates, such as the rest of a split day. */
function replacement({ path, written }: ListedPeriod, { listed }: Subject, raw: BuildContext['raw']): SettingFix[] {
  const weekly = listed.filter((each) => each.path.startsWith('periods['));
  const isMoved = weekly.map(({ written: { days, season } }) =>
    sameJson([days, season], [written.days, written.season]),
  );
  // A special day would hold in every era.
  if (raw.changes || !path.startsWith('periods[') || !isMoved.includes(false)) return [];
  const own = spanTimes(written);
  const overlapping = weekly.filter((each, index) => {
    const { from, to } = spanTimes(each.written);
    return isMoved[index] && from < own.to && own.from < to;
  });
  // What covers it would come along.
  if (overlapping.length > 1) return [];
  const stored = raw.periods as Record<string, unknown>[];
  const moved = stored.filter((_, index) => isMoved[index]);
  const { days, season } = moved[0];
  if (!days && !season) return [];
  const periods = moved.map(({ days: _days, season: _season, ...times }) => times);
  const specialDay = { ...(days ? { days } : {}), ...(season ? { season } : {}), periods };
  return [
    setting('Use these hours instead', {
      periods: stored.filter((_, index) => !isMoved[index]),
      // First, so that single dates still win.
      specialDays: [specialDay, ...(Array.isArray(raw.specialDays) ? raw.specialDays : [])],
    }),
  ];
}

/** Gives the function that tells them. They are the same in every range, so they are looked for once. */
export function idleHours(subject: Subject, { place, raw }: BuildContext): (wording: Wording) => Found[] {
  const { listed, writtenSpecialDays } = subject;
  let known: ReturnType<typeof reachesOf> | undefined;

  const found = (path: string, what: string, detail: string, fixes: SettingFix[] = []): Found => ({
    code: 'no-effect',
    severity: 'warning',
    path: place.pathTo(path),
    count: 1,
    title: `${what} never has an effect`,
    detail,
    fixes: [...fixes, removal(path, raw)],
  });

  function specialDayName(index: number): string {
    const written = writtenSpecialDays[index];
    return quote(written.name?.trim() || specialDatesInWords(written));
  }

  function ofSpecialDay(index: number, reach: Exclude<Reach, 'effective'>): Found {
    const detail = reach === 'unfitting' ? whyNoDateFits(writtenSpecialDays[index], subject) : OF_SPECIAL_DAY[reach];
    const finding = found(`specialDays[${index}]`, `The special day ${specialDayName(index)}`, detail);
    // It gives what was asked for, as when a closure falls on a Sunday.
    return reach === 'redundant' ? { ...finding, severity: 'info' } : finding;
  }

  function ofPeriod(period: ListedPeriod, reach: Exclude<Reach, 'effective'>, wording: Wording): Found {
    const { path, written, owner } = period;
    const words =
      owner === undefined
        ? `"${periodInWords({ days: [], ...written }, wording)}"`
        : `${timesInWords(written, wording)} of ${specialDayName(owner)}`;
    const detail = reach === 'unfitting' ? whyNoDateFits(written, subject) : OF_PERIOD[reach];
    return found(path, `The period ${words}`, detail, reach === 'redundant' ? replacement(period, subject, raw) : []);
  }

  return (wording) => {
    const reaches = (known ??= reachesOf(subject, listed.length));
    const findings: Found[] = [];
    for (const [id, period] of listed.entries()) {
      const reach = reaches.ofPeriod(id);
      // A special day's period starts on no date only where the day itself, or its twin, is told of.
      const isToldWithItsDay =
        period.owner !== undefined && (reach === 'unfitting' || reaches.ofSpecialDay(period.owner) !== 'effective');
      if (reach !== 'effective' && !isToldWithItsDay && findings.length < MOST_TOLD)
        findings.push(ofPeriod(period, reach, wording));
    }
    const idle = writtenSpecialDays.flatMap((_, index) => {
      const reach = reaches.ofSpecialDay(index);
      return reach === 'effective' ? [] : { index, reach };
    });
    const gravestFirst = idle.sort((a, b) => Number(a.reach === 'redundant') - Number(b.reach === 'redundant'));
    return [...findings, ...gravestFirst.slice(0, MOST_TOLD).map(({ index, reach }) => ofSpecialDay(index, reach))];
  };
}
