import { useState } from 'react';
import type { FoundDays } from '../../../formats/table/read/holidays/reading';
import { isCovered } from '../../../formats/table/read/holidays/spans';
import { useSystem } from '../../state/results';

export interface Offer extends FoundDays {
  /** Shown beside it; such an entry starts unticked. */
  kind?: string;
}

export interface Ticks {
  offers: readonly Offer[];
  /** Ticked, and not in the design yet. */
  chosen: Offer[];
  isTicked(offer: Offer): boolean;
  isPresent(offer: Offer): boolean;
  isChanged(offer: Offer): boolean;
  set(offers: readonly Offer[], isTicked: boolean): void;
}

function keyOf({ first, last, name }: Offer): string {
  return `${first} ${last} ${name}`;
}

/** Which of the offered holidays are to be added. A choice outlasts a change of the list around it. */
export function useTicks(offers: readonly Offer[] = [], unwanted: readonly string[] = []): Ticks {
  const { holidays, calendar } = useSystem();
  const [choices, setChoices] = useState<ReadonlyMap<string, boolean>>(new Map());
  const isPresent = (offer: Offer): boolean => isCovered(offer.isWorked ? calendar.extraWorkdays : holidays, offer);
  const isTicked = (offer: Offer): boolean =>
    choices.get(keyOf(offer)) ?? !(offer.kind || unwanted.includes(offer.name!));
  return {
    offers,
    chosen: offers.filter((offer) => isTicked(offer) && !isPresent(offer)),
    isTicked,
    isPresent,
    isChanged: (offer) => choices.has(keyOf(offer)),
    set: (some, value) => setChoices(new Map([...choices, ...some.map((offer) => [keyOf(offer), value] as const)])),
  };
}
