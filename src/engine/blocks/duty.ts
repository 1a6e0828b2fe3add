import * as z from 'zod/mini';
import { longestStretch, mostHours, shortestRest, shortestStretch, type Worker } from '../checks/dutyRules';
import { brokenRules, type Rule } from '../checks/rules';
import { touchingShifts } from '../checks/touchingShifts';
import { expecting, type Settings } from '../design/fields';
import type { Place } from '../design/place';
import { anyOf } from '../signals/onOff';
import { tiled } from '../signals/tiled';
import type { OnOff } from '../signals/types';
import { LIMITS } from '../support/limits';
import { DAY, SECOND, toMicros, WEEK } from '../time/units';
import { perInWords, workInWords } from '../words/duty';
import { defineBlock } from './define';

export const DUTY_PERIODS = ['day', 'week', 'month'] as const;
export const DUTY_RULES = ['shortestOff', 'shortestOn', 'longestOn', 'mostOn'] as const;

const ORDINARY_LENGTHS = { day: DAY, week: WEEK, month: 31 * DAY };

const secondsFrom = (least: number): z.ZodMiniNumber<number> =>
  z.number().check(z.gte(least), z.lte((LIMITS.dutyDays * DAY) / SECOND));
const limit = z.optional(expecting(secondsFrom(0), 'a number of seconds, from 0 up to ten years'));
const PER = '"day", "week", "month", or a number of seconds from 0.001 up to ten years';

const keys = {
  shortestOff: limit,
  shortestOn: limit,
  longestOn: limit,
  mostOn: limit,
  per: z.optional(expecting(z.union([z.enum(DUTY_PERIODS), expecting(secondsFrom(0.001), PER)]), PER)),
};

type Duty = Settings<typeof keys>;

function checkSettings(settings: Duty, place: Place): void {
  const { shortestOn = 0, longestOn = Infinity, mostOn, per } = settings;
  if (mostOn === undefined && per !== undefined) place.refuse('mostOn', 'Missing; per needs it, as the most time on.');
  else if (DUTY_RULES.every((rule) => settings[rule] === undefined))
    place.refuse('shortestOff', 'Missing; it needs at least one rule: shortestOff, shortestOn, longestOn or mostOn.');
  if (mostOn !== undefined && per === undefined) place.refuse('per', `Missing; with mostOn it must be ${PER}.`);
  if (shortestOn > longestOn) {
    const [longest, shortest] = [longestOn, shortestOn].map((seconds) => workInWords(toMicros(seconds)));
    place.refuse('longestOn', `${longest} is below shortestOn, ${shortest}, so nothing could pass.`);
  }
}

function rulesFor(worker: Worker, { shortestOff, shortestOn, longestOn, mostOn, per }: Duty): Rule[] {
  return [
    shortestOff !== undefined && shortestRest(worker, toMicros(shortestOff)),
    shortestOn !== undefined && shortestStretch(worker, toMicros(shortestOn)),
    longestOn !== undefined && longestStretch(worker, toMicros(longestOn)),
    mostOn !== undefined && mostHours(worker, toMicros(mostOn), typeof per === 'number' ? toMicros(per) : per!),
  ].filter((rule) => rule !== false);
}

function warnOfUnreachable({ mostOn, per }: Duty, place: Place): void {
  if (mostOn === undefined || per === undefined) return;
  const length = typeof per === 'number' ? toMicros(per) : ORDINARY_LENGTHS[per];
  if (toMicros(mostOn) < length) return;
  place.warn('no-effect', 'mostOn', () => ({
    title: `A limit of ${workInWords(toMicros(mostOn))} in ${perInWords(typeof per === 'number' ? length : per)} checks nothing`,
    detail: `That time holds only ${workInWords(length)}.`,
  }));
}

export const duty = defineBlock({
  title: 'Rest and hours',
  since: 3,
  keys,
  inputs: { u: { kind: 'onOff', isMany: true } },
  outputs: { y: 'onOff' },
  namesInputs: true,
  isAlarm: true,
  build(settings, { inputs, system: { clock }, place }) {
    checkSettings(settings, place);
    if (place.problems.length > 0) return undefined;
    warnOfUnreachable(settings, place);
    const named = inputs.named('u');
    const rules = named.flatMap(({ label, signal }) =>
      rulesFor({ who: label!, signal: tiled(signal as OnOff), clock }, settings),
    );
    const missesTouching = settings.shortestOff !== undefined && settings.longestOn === undefined;
    return {
      outputs: { y: anyOf(rules.map(({ broken }) => broken)) },
      rules,
      findings: (range, wording) => [
        ...brokenRules(rules, clock, range, wording),
        ...(missesTouching ? touchingShifts(named, clock, range, wording) : []),
      ],
    };
  },
});
