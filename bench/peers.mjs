import { deepStrictEqual } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { LIBRARIES, RULES } from './libraries.mjs';
import { figure, lead, median, medianTimes, repeats, table } from './measure.mjs';

const NAMES = Object.keys(LIBRARIES);
const FIRST_CALL = fileURLToPath(new URL('firstCall.mjs', import.meta.url));

const leadOf = ([ours, ...peers]) => Math.min(...peers) / ours;
const columnsOf = (values) => Object.fromEntries(values.map((value, i) => [NAMES[i], figure(value)]));

/** The nanoseconds per occurrence: of every library as `Date`s, and of those that have one in their own kind of result. */
function timeRule(work, modules) {
  const jobs = Object.values(LIBRARIES).map(({ list, toDates }, i) => {
    const own = () => list(modules[i], work);
    return toDates ? { dates: () => toDates(own()), own } : { dates: own };
  });
  // This warms the slow ones up too.
  const results = jobs.map(({ dates }) => dates());
  results.forEach((result, i) => deepStrictEqual(result, results[0], `${NAMES[i]} disagrees on ${work.rule}`));
  const [fast, slow] = [jobs.filter(({ own }) => own), jobs.filter(({ own }) => !own)];
  const timed = (kind, some, options) =>
    medianTimes(
      some.map((job) => job[kind]),
      options,
    ).map((time) => (time * 1e6) / work.count);
  return {
    dates: [...timed('dates', fast, { roundMs: 60 }), ...timed('dates', slow, { warmUps: 0, rounds: 3 })],
    own: timed('own', fast, { roundMs: 60 }),
  };
}

function timeFirstCalls() {
  const rounds = Array.from({ length: repeats(5) }, () =>
    NAMES.map((name) => JSON.parse(execFileSync(process.execPath, [FIRST_CALL, name]))),
  );
  const medians = (read) => NAMES.map((_, i) => median(rounds.map((round) => read(round[i]))));
  return {
    'Loading the library': medians(({ loading }) => loading),
    'The first call': medians(({ call }) => call),
    Both: medians(({ loading, call }) => loading + call),
  };
}

export async function benchPeers() {
  process.env.TZ = 'UTC';
  const first = timeFirstCalls();
  const modules = await Promise.all(Object.values(LIBRARIES).map(({ load }) => load()));
  const timed = RULES.map((work) => ({ ...work, ...timeRule(work, modules) }));
  const nameOf = ({ repetition, rule }) => repetition ?? `\`${rule}\``;
  const [ourFirst, ...theirFirst] = first['The first call'];
  return {
    dates: table(
      timed.map((work) => ({ 'ns per `Date`': nameOf(work), ...columnsOf(work.dates), ...lead(leadOf(work.dates)) })),
    ),
    'own-results': table(
      timed.map((work) => ({
        'ns per occurrence': nameOf(work),
        ...columnsOf(work.own),
        ...lead(leadOf(work.own), work.target),
      })),
    ),
    'first-call': table(
      Object.entries(first).map(([name, times]) => ({ ms: name, ...columnsOf(times), ...lead(leadOf(times)) })),
    ),
    'daily-lead': leadOf(timed[0].dates).toFixed(1),
    'our-first-call': `${ourFirst.toFixed(1)} ms`,
    'their-first-call': `${Math.min(...theirFirst).toFixed(1)} ms`,
  };
}
