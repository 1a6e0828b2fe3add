import { DesignError, refuse, type Problem } from '../support/errors';
import { LIMITS, refuseAbove } from '../support/limits';
import { listWords, quote } from '../support/text';
import { isRecord, keywordIn, numberIn } from './readKeys';
import { FORMAT, NEWEST_VERSION, VERSIONS } from './schema';
import type { Design } from './types';

/** What stands at the same place in `checked` is not walked again. */
function isTooDeep(value: unknown, room: number, checked?: unknown): boolean {
  if (typeof value !== 'object' || value === null || value === checked) return false;
  if (room === 0) return true;
  const known = checked as Record<string | number, unknown> | undefined;
  if (Array.isArray(value)) return value.some((item, index) => isTooDeep(item, room - 1, known?.[index]));
  for (const key in value) if (isTooDeep(value[key as never], room - 1, known?.[key])) return true;
  return false;
}

function checkVersion(written: unknown): void {
  const version = numberIn(written);
  if (VERSIONS.includes(version as number)) return;
  if (typeof version === 'number' && version > NEWEST_VERSION) {
    refuse(
      'version',
      `This design is of version ${version}, but this release reads up to version ${NEWEST_VERSION}. Update Schedule Designer to open it.`,
    );
  }
  const known = listWords(VERSIONS.map(String), 'or');
  refuse(
    'version',
    written === undefined ? `Missing; it must be ${known}.` : `Must be ${known}, not ${quote(written)}.`,
  );
}

function listProblems(list: unknown, key: string, example: string): Problem[] {
  if (list === undefined || list === null) return [];
  if (!Array.isArray(list)) return [{ path: key, message: `Must be a list, not ${quote(list)}.` }];
  const index = list.findIndex((item) => !isRecord(item));
  return index < 0 ? [] : [{ path: `${key}[${index}]`, message: `Must be ${example}, not ${quote(list[index])}.` }];
}

export function refuseLongLists({ blocks, connections, system }: Design): void {
  const count = (list: unknown): number => (Array.isArray(list) ? list.length : 0);
  refuseAbove(LIMITS.blocks, count(blocks), 'blocks', 'blocks');
  refuseAbove(LIMITS.connections, count(connections), 'connections', 'connections');
  refuseAbove(LIMITS.holidays, count(system.holidays), 'holidays', 'system.holidays');
  refuseAbove(LIMITS.holidays, count(system.extraWorkdays), 'make-up days', 'system.extraWorkdays');
}

/** Refuses what cannot be opened even for repair: not a design, a newer version, or past a limit. */
export function checkStructure(json: unknown, checked?: Design): Design {
  if (isTooDeep(json, LIMITS.nesting, checked))
    refuse('', `The JSON is nested too deeply; the limit on nesting is ${LIMITS.nesting}.`);
  if (!isRecord(json)) refuse('', `A design is a JSON object with "format": "${FORMAT}", not ${quote(json)}.`);
  if (!keywordIn(json.format, [FORMAT])) {
    const found = json.format === undefined ? 'it is missing' : `it is ${quote(json.format)}`;
    refuse('format', `This is not a Schedule Designer file: format must be "${FORMAT}", but ${found}.`);
  }
  checkVersion(json.version);
  const { system, blocks, connections } = json;
  if (!isRecord(system)) refuse('system', 'A design needs a system, with its startDateTime and timezone.');
  refuseLongLists(json as Design);
  const problems = [
    ...listProblems(blocks, 'blocks', 'a block, {"id": …, "type": …}'),
    ...listProblems(connections, 'connections', 'a wire, {"from": …, "to": …}'),
  ];
  if (problems.length > 0) throw new DesignError(problems);
  return json as Design;
}
