import { isAlarm } from '../blocks/registry';
import { outputInWords } from '../words/value';
import type { Model, ModelBlock, Port } from './model';
import { portTitle, portUnit } from './outputLabel';

/** "Mill start", "Mill load (trigger)". */
export function portInWords(model: Model, { block, port }: Port): string {
  const found = model.blockById.get(block);
  if (!found) return block;
  const own = portTitle(found.ports, Object.hasOwn(found.ports.inputs, port) ? 'inputs' : 'outputs', port);
  return own ? `${found.label} (${own})` : found.label;
}

/** An output's value: "800 kW", "on", or a check's "fails here", which must not read as its verdict. */
export function readingInWords(block: ModelBlock, port: string, value: number | boolean): string {
  if (isAlarm(block)) return value ? 'fails\u00a0here' : 'OK\u00a0here';
  return [outputInWords(value, port), portUnit(block, port)].filter(Boolean).join(' ');
}
