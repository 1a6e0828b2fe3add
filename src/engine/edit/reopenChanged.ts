// A warning was accepted for the times and the zone that gave it. Once those change, it is a new question.
import { BLOCK_TYPES, zoneKeyOf } from '../blocks/registry';
import type { FindingCode } from '../design/codes';
import { FIRST_VERSION } from '../design/schema';
import { isRecord, keywordIn, numberIn } from '../design/readKeys';
import type { Design } from '../design/types';
import { codeIn, listedIn } from './accept';
import { blocksOf } from './edits';
import { changesIn } from '../design/changes';
import { orNothing, withKeys } from './stored/keys';

type Part = Record<string, unknown>;

/** Stands for the zone that a block or the system is in, wherever that is set. */
const ZONE = Symbol('zone');
const DATES = ['triggerDateTime', 'repetition', 'changes'];
const STARTS = [...DATES, 'extraTriggers', 'offsetDays', 'roll', 'repeatInDay', 'periods', 'specialDays', 'shifts'];
const ENDS = ['onTime', 'offTime', 'offAfterDays'];
const SKIPS = ['skipHolidays', 'exceptDates', 'exceptTriggers', 'season', 'endDateTime'];
const SPAN = ['startDateTime', 'stopDateTime'];

const CAUSES: Record<FindingCode, readonly (string | typeof ZONE)[]> = {
  gap: [...STARTS, ZONE],
  overlap: [...STARTS, ZONE],
  'window-crosses-change': [...STARTS, ...ENDS, ZONE],
  'self-overlap': [...STARTS, ...ENDS, ZONE],
  'never-fires': [...DATES, 'endDateTime', 'season'],
  'never-on': ENDS,
  'no-effect': ['periods', 'specialDays', ...DATES, 'exceptTriggers', 'mostOn', 'per'],
  'season-swaps': ['season', 'periods', 'specialDays'],
  'no-sunrise-or-sunset': ['latitude', 'level'],
  'plays-once': ['repeats'],
  'points-outside': ['repeats'],
  'lost-to-holiday': [...DATES, 'skipHolidays'],
  'counts-holidays': [...DATES, 'skipHolidays'],
  'lost-at-change': DATES,
  'doubled-at-change': DATES,
  'holidays-end': [...SPAN, 'holidays'],
  'suffix-mismatch': [...SPAN, 'triggerDateTime', 'endDateTime', 'extraTriggers', 'exceptTriggers', ZONE],
  'zone-sign': [ZONE],
  'coarse-time': [...DATES, ...ENDS],
  'scheduler-ignores': [...STARTS, ...SKIPS, 'strategy', 'autocorrect', ZONE],
  'shifts-touch': [],
  'unchecked-crew': [],
  unconnected: [],
  'unknown-key': [],
  // These are never warnings.
  'clock-shift': [],
  'month-end': [],
  'first-trigger-moved': [],
  'expectation-failed': [],
  'rule-varies': [],
  'cron-trap': [],
  'tzdb-differs': [],
};

function zoneOf(part: Part, { system }: Design): unknown {
  const own = part[zoneKeyOf(keywordIn(part.type, BLOCK_TYPES)) ?? ''];
  const name = (typeof own === 'string' && own.trim()) || String(system.timezone).trim();
  // One of the design's own zones may be built on any other.
  return isRecord(system.zones) && Object.hasOwn(system.zones, name) ? [name, system.zones] : name;
}

/** What a period, a shift or a holiday is called, and the value in it, move no time. */
function timesIn(value: unknown): string | undefined {
  return JSON.stringify(value, (key, inner) => (['name', 'value', 'otherwise'].includes(key) ? undefined : inner));
}

/**
 * The changes that can be a cause. One that has just been begun, or only sets a value, moves nothing. And a window that
 * was meant to end by the clock, or after a length, still is when it starts at another hour.
 */
function changesBearingOn(code: FindingCode, changes: unknown): unknown[] {
  const bears = (key: string): boolean =>
    code === 'window-crosses-change'
      ? key === 'onTime' || key === 'offAfterDays'
      : key !== 'from' && key !== 'otherwise';
  return changesIn({ changes }).filter((change) => Object.keys(change).some(bears));
}

/** `after`, without the acceptances whose cause the edit changed. One that the edit itself made stays. */
export function reopenChanged(before: Design, after: Design): Design {
  if (numberIn(before.version) === FIRST_VERSION) return after;

  function reopened<T extends Part>(part: T, earlier: Part | undefined): T {
    const listed = listedIn(part);
    if (!earlier || listed.length === 0) return part;
    const differs = (code: FindingCode, key: string | typeof ZONE): boolean => {
      const [was, is] = key === ZONE ? [zoneOf(earlier, before), zoneOf(part, after)] : [earlier[key], part[key]];
      const [old, now] = [was, is].map((value) => (key === 'changes' ? changesBearingOn(code, value) : value));
      return was !== is && timesIn(old) !== timesIn(now);
    };
    const wereListed = listedIn(earlier).map(codeIn);
    const accept = listed.filter((item) => {
      const code = codeIn(item);
      return !code || !wereListed.includes(code) || !CAUSES[code].some((key) => differs(code, key));
    });
    return accept.length === listed.length ? part : (withKeys(part, { accept: orNothing(accept) }) as T);
  }

  const earlierBlocks = new Map(blocksOf(before).flatMap((block) => (block.accept ? [[block.id, block]] : [])));
  const system = reopened(after.system, before.system);
  const blocks = blocksOf(after).map((block) => reopened(block, earlierBlocks.get(block.id)));
  const hasSameBlocks = blocks.every((block, index) => block === after.blocks![index]);
  if (hasSameBlocks) return system === after.system ? after : { ...after, system };
  return { ...after, system, blocks };
}
