import { quote } from '../support/text';
import { formatOffset } from '../time/dateTimeText';
import { offsetMeantBy } from '../time/offsetZone';
import type { Zone } from '../time/zone';
import { offsetInWords } from '../words/time';
import type { Fix } from './finding';
import type { Place } from './place';

/** Warns of "UTC+2", which as a POSIX rule lies west of Greenwich. */
export function checkZoneSign(place: Place, key: string, written: string, zone: Zone): void {
  const meant = zone.form === 'posix' ? offsetMeantBy(written) : undefined;
  if (!meant) return;
  const [text, offered, kept] = [written.trim(), formatOffset(meant), offsetInWords(0 - meant)];
  const [side, otherSide] = meant > 0 ? ['west', 'east'] : ['east', 'west'];
  const fix = (label: string, zoneText: string): Fix => ({
    kind: 'set',
    label,
    set: { [key]: zoneText },
  });
  place.warn('zone-sign', key, () => ({
    title: `The zone ${quote(text)} is a POSIX rule, so it lies ${side} of Greenwich, at ${kept}`,
    detail: `Write ${offered} for the zone to the ${otherSide}, or posix:${text} to keep this one.`,
    fixes: place.isBlock ? [fix(`Use ${offered}`, offered), fix(`Keep ${kept}`, `posix:${text}`)] : [],
  }));
}
