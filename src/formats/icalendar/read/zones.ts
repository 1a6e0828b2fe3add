import { readOwnZones } from '../../../engine/design/ownZones';
import { Place } from '../../../engine/design/place';
import type { FutureZone } from '../../../engine/design/types';
import { attempt } from '../../../engine/support/attempt';
import { InputError, refuse } from '../../../engine/support/errors';
import { quote } from '../../../engine/support/text';
import { Clock } from '../../../engine/time/clock';
import { formatOffset } from '../../../engine/time/dateTimeText';
import { findZone } from '../../../engine/time/findZone';
import { offsetMeantBy } from '../../../engine/time/offsetZone';
import { UNIX_SCALE } from '../../../engine/time/timeScale';
import { databaseZone } from '../../../engine/time/tzdb';
import type { Wall } from '../../../engine/time/units';
import { fromWindowsName } from '../../../engine/time/windowsZones';
import type { Zone } from '../../../engine/time/zone';
import type { Draft } from '../../reading/draft';
import { NeedsOption } from '../../reading/reading';
import { firstOf, textOf, type Component } from '../syntax/components';
import { definedZone, LAST_LISTED_YEAR } from './definedZone';

const UTC = 'UTC';

/** Also at the end of a path, as in "/mozilla.org/20050126_1/Europe/Berlin". */
function knownZone(id: string): Zone | undefined {
  const steps = id.split('/').slice(-3);
  const names = [(id !== UTC && fromWindowsName(id)) || id, ...steps.map((_, index) => steps.slice(index).join('/'))];
  return names.map((name) => databaseZone(name.replaceAll(' ', '_'))).find(Boolean);
}

function tableOf(id: string, zone: FutureZone): Zone {
  const place = new Place('');
  const lookUp = readOwnZones({ [id]: zone }, place);
  if (place.problems.length > 0) throw new InputError(place.problems[0].message);
  return lookUp(id);
}

/** The clocks of one file. Each one's zone has the name by which the design knows it. */
export class CalendarZones {
  readonly own = new Map<string, FutureZone>();
  private readonly definitions = new Map<string, Component>();
  /** The file's definitions of zones that are taken from the database, until one is seen to differ. */
  private readonly passedOver = new Map<string, Zone>();
  private readonly byId = new Map<string, Clock>();
  private readonly byName = new Map<string, Clock>();
  private readonly named: string[];
  private readonly stated: { id: string; line: number } | undefined;
  private readonly given: string | Zone | undefined;
  private readonly draft: Draft;
  private local: Clock | undefined;

  constructor(calendars: readonly Component[], given: string | Zone | undefined, draft: Draft) {
    const parts = calendars.flatMap(({ children }) => children);
    for (const part of parts) if (part.name === 'VTIMEZONE') this.definitions.set(textOf(part, 'TZID') ?? '', part);
    const stated = firstOf(calendars[0], 'X-WR-TIMEZONE');
    this.stated = stated && { id: stated.value, line: stated.line };
    this.named = parts.flatMap((part) => firstOf(part, 'DTSTART')?.parameters.get('TZID') || []);
    this.given = given;
    this.draft = draft;
  }

  get utc(): Clock {
    return this.clockOf(findZone(UTC));
  }

  /** The clock that a TZID stands for. `wall` is the time that is written with it. */
  clockFor(id: string, line: number, wall?: Wall): Clock {
    let clock = this.byId.get(id);
    if (!clock) this.byId.set(id, (clock = this.lookUp(id, line) ?? this.standIn(id, line)));
    const defined = this.passedOver.get(id);
    if (defined && wall !== undefined && new Clock(defined, UNIX_SCALE).reaches(wall) !== clock.reaches(wall)) {
      const message = `The file defines ${quote(id)} with another offset at this time than the zone database, which is followed.`;
      this.draft.note('changed', line, message);
      this.passedOver.delete(id);
    }
    return clock;
  }

  /** The clock of whole days, and of times without a zone. */
  localClock(line: number): Clock {
    return (this.local ??= this.statedClock() ?? this.givenClock() ?? this.onlyClock(line));
  }

  /** The system's clock, once the events are read: the calendar's own, or that of most events. */
  homeClock(): Clock {
    const uses = new Map<Clock | undefined, number>();
    for (const id of this.named) uses.set(this.byId.get(id), (uses.get(this.byId.get(id)) ?? 0) + 1);
    uses.delete(undefined);
    const commonest = [...uses].sort((a, b) => b[1] - a[1]).at(0)?.[0];
    return this.statedClock() ?? commonest ?? this.givenClock() ?? this.utc;
  }

  private clockOf(zone: Zone): Clock {
    if (!this.byName.has(zone.name)) this.byName.set(zone.name, new Clock(zone, UNIX_SCALE));
    return this.byName.get(zone.name)!;
  }

  private statedClock(): Clock | undefined {
    return this.stated && (this.byId.get(this.stated.id) ?? this.lookUp(this.stated.id, this.stated.line));
  }

  private givenClock(): Clock | undefined {
    try {
      const zone = typeof this.given === 'string' ? findZone(this.given) : this.given;
      return zone && this.clockOf(zone);
    } catch (error) {
      if (error instanceof InputError) refuse('timezone', error.message);
      throw error;
    }
  }

  private onlyClock(line: number): Clock {
    const ids = [...new Set(this.named)];
    if (ids.length !== 1)
      throw new NeedsOption('timezone', `Line ${line} has a date or a time without a time zone. Say which is meant.`);
    const clock = this.clockFor(ids[0], line);
    this.draft.note('note', line, `Dates and times without a zone are read in ${clock.zone.name}, as the others are.`);
    return clock;
  }

  private standIn(id: string, line: number): Clock {
    const unknown = `${quote(id)} is not a known time zone, and the file does not define it.`;
    const clock = this.givenClock();
    if (!clock) throw new NeedsOption('timezone', `Line ${line}: ${unknown} Say which zone is meant.`);
    this.draft.note('changed', line, `${unknown} It is read as ${clock.zone.name}.`);
    return clock;
  }

  private lookUp(id: string, line: number): Clock | undefined {
    const definition = this.definitions.get(id);
    const known = knownZone(id) ?? (definition && knownZone(textOf(definition, 'X-LIC-LOCATION') ?? ''));
    // "EST" and "Europe/lisbon" lead into the database too, but their definitions may mean something else.
    const isMiscased = known?.name !== id && known?.name.toLowerCase() === id.toLowerCase();
    const isSure = known && (known.name.includes('/') || known.name === UTC) && !isMiscased;
    const passedOver = isSure && definition && attempt(() => tableOf(id, definedZone(definition).zone));
    if (passedOver) this.passedOver.set(id, passedOver);
    const zone = (isSure ? undefined : definition && this.define(id, definition)) ?? known;
    if (zone) return this.clockOf(zone);
    const meant = offsetMeantBy(id);
    const fixed = attempt(() => findZone(meant === undefined ? id : formatOffset(meant)));
    if (fixed?.form !== 'offset') return undefined;
    if (meant !== undefined) this.draft.note('note', line, `The zone ${quote(id)} is read as ${fixed.name} all year.`);
    return this.clockOf(fixed);
  }

  private define(id: string, definition: Component): Zone | undefined {
    const line = definition.lines.first;
    try {
      const { zone, isCut } = definedZone(definition);
      const table = tableOf(id, zone);
      if (isCut && !this.own.has(id))
        this.draft.note('changed', line, `The clock changes of ${quote(id)} are kept until ${LAST_LISTED_YEAR}.`);
      this.own.set(id, zone);
      return table;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.draft.note('left out', line, `The definition of the zone ${quote(id)} cannot be read. ${error.message}`);
      return undefined;
    }
  }
}
