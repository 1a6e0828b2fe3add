// What follows from units, which are only labels: nothing is converted.
import { integralUnit } from './totalWords';

export type Units = readonly (string | undefined)[];

const PER = /^(.+?)\s*(?:\/|\sper\s)\s*(.+)$/;
const TIME = /^(?:s|sec|second|min|minute|h|hr|hour|d|day|week|month|a|yr|year)$/i;

/** The unit that all have. */
export function sharedUnit(units: Units): string | undefined {
  return units.every((unit) => unit === units[0]) ? units[0] : undefined;
}

function timesPrice(amount: string, price: string): string | undefined {
  const [, money, per] = PER.exec(price) ?? [];
  return per === amount ? money : per === integralUnit(amount) ? `${money}/h` : undefined;
}

/** kW and $/kWh give $/h. */
export function productUnit(units: Units): string | undefined {
  const [first, second] = units;
  if (units.length === 1) return first;
  return units.length === 2 && first && second ? (timesPrice(first, second) ?? timesPrice(second, first)) : undefined;
}

/** A price, a temperature or a share does not add up over time, as a power or a flow does. */
export function isLevel(unit = ''): boolean {
  const per = PER.exec(unit)?.[2];
  return per ? !TIME.test(per) : /^(?:°.*|K|%)$/.test(unit);
}
