// Whole days of a crew.
import { daysOfOverride, withOverrideOn, type CrewDays } from '../../../engine/edit/rota/overrides';
import type { BlockOfType, ModelBlock } from '../../../engine/model/model';
import { portTitle } from '../../../engine/model/outputLabel';
import { plural } from '../../../engine/support/text';
import type { DaySpan } from '../../../engine/time/daySet';
import { clamp } from '../../../engine/time/range';
import { END_DAY, justBefore } from '../../../engine/time/units';
import { daysInWords } from '../../../engine/words/daysInWords';
import { dayInWords } from '../../../engine/words/time';
import { edit, updateBlock } from '../../state/stores';
import { isWholeDays, type Grip, type Item, type Pointed } from './pointed';

/** The dates that a shift, a lost shift, leave or a marked range stands for. */
export function daysOfItem({ block, port, item }: Pointed): CrewDays | undefined {
  const first = item.day ?? item.ghost?.day;
  if (first === undefined) return undefined;
  return { crew: port, first, last: isWholeDays(item) ? block.clock!.dayAt(justBefore(item.to)) : first };
}

export const rangeInWords = ({ first, last }: DaySpan): string =>
  `${daysInWords(first, last)} · ${plural(last - first + 1, 'day')}`;

export function crewDaysInWords({ block, port }: Pointed, days: DaySpan): string {
  const crew = portTitle(block.ports, 'outputs', port);
  if (days.last > days.first) return `${crew}, ${rangeInWords(days)}`;
  return `${crew} on ${dayInWords(days.first, { withoutYear: true })}`;
}

export function itemOfDays({ clock }: ModelBlock, { first, last }: DaySpan): Item {
  return { from: clock!.startOfDay(first), to: clock!.startOfDay(last + 1), day: first };
}

/** Moves leave or one of its ends by whole days, from where it was when it was gripped. Gives it as it then is. */
export function moveLeave({ block, item }: Pointed, grip: Grip, by: number): { item: Item; lines: string[] } {
  const [rota, ghost] = [block as BlockOfType<'rota'>, item.ghost!];
  const { first, last } = daysOfOverride(rota.settings.overrides[ghost.leave!]);
  const [least, most] = [grip === 'end' ? first - last : -first, grip === 'start' ? last - first : END_DAY - 1 - last];
  const step = clamp(by, least, most);
  const days = { first: grip === 'end' ? first : first + step, last: grip === 'start' ? last : last + step };
  edit(
    (design) => updateBlock(design, rota.id, withOverrideOn(rota, ghost.leave!, days)),
    `leave ${rota.id} ${ghost.leave}`,
  );
  return { item: { ...itemOfDays(block, days), ghost }, lines: [rangeInWords(days)] };
}
