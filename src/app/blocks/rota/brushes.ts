import type { CSSProperties } from 'react';
import { DAY_OFF } from '../../../engine/blocks/rotaShifts';
import { shiftsOf, textIn, type StoredRota } from '../../../engine/edit/rota/stored';
import { keysIn } from '../../../engine/edit/stored/keys';
import { LIMITS } from '../../../engine/support/limits';
import { shade } from '../../parts/settings/shade';

/** What a day can be painted with, by letter: each shift, then the day off. */
export type Brushes = ReadonlyMap<string, { name: string; style?: CSSProperties }>;

export function brushesOf(rota: StoredRota, color: string): Brushes {
  const shifts = shiftsOf(rota).slice(0, LIMITS.shifts);
  const brushes = shifts.map(([letter, shift], rank): [string, { name: string; style?: CSSProperties }] => [
    letter,
    { name: textIn(keysIn(shift).name) || `Shift ${letter}`, style: shade(color, rank, shifts.length) },
  ]);
  return new Map([...brushes, [DAY_OFF, { name: 'Off' }]]);
}
