import { DateTime, FixedOffsetZone, Zone as LuxonZone, type ZoneOffsetFormat } from 'luxon';
import type { Clock } from '../../engine/time/clock';
import { MILLISECOND, MINUTE, type Instant } from '../../engine/time/units';
import type { Zone } from '../../engine/time/zone';
import { LOCALE } from './wallDateTime';

/** Luxon's view of one of our tables, so that it never consults the host's zone data. */
class TableZone extends LuxonZone {
  private readonly table: Zone;

  constructor(table: Zone) {
    super();
    this.table = table;
  }

  override get type(): string {
    return 'table';
  }

  override get name(): string {
    return this.table.name;
  }

  override get isUniversal(): boolean {
    return false;
  }

  override get isValid(): true {
    return true;
  }

  override offset(millis: number): number {
    return this.table.stateAt(millis * MILLISECOND).offset / MINUTE;
  }

  override offsetName(millis: number): string {
    return this.table.stateAt(millis * MILLISECOND).abbreviation;
  }

  override formatOffset(millis: number, format: ZoneOffsetFormat): string {
    return FixedOffsetZone.instance(this.offset(millis)).formatOffset(millis, format);
  }

  override equals(other: LuxonZone): boolean {
    return other instanceof TableZone && other.table === this.table;
  }
}

/** An instant for Luxon to format. It has no second 60: the engine's words show leap seconds. */
export function dateTimeAt({ zone, scale }: Clock, at: Instant): DateTime {
  return DateTime.fromMillis(Math.floor(scale.toUnix(at) / MILLISECOND), { zone: new TableZone(zone), locale: LOCALE });
}
