import { deepStrictEqual } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { LIBRARIES, RULES } from './libraries.mjs';
import { lead, median, medianTimes, repeats, result } from './measure.mjs';

const NAMES = Object.keys(LIBRARIES);
const FIRST_CALL = fileURLToPath(new URL('firstCall.mjs', import.meta.url));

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
  return { loading: medians(({ loading }) => loading), both: medians(({ loading, call }) => loading + call) };
}

export async function benchPeers() {
  process.env.TZ = 'UTC';
  const first = timeFirstCalls();
  const modules = await Promise.all(Object.values(LIBRARIES).map(({ load }) => load()));
  const timed = RULES.map((work) => ({ ...work, ...timeRule(work, modules) }));
  const nameOf = ({ repetition, rule }) => repetition ?? `\`${rule}\``;
  const dates = timed.map((work) => lead({ 'ns per `Date`': nameOf(work) }, NAMES, work.dates));
  const withFirstCall = lead({ ms: 'Loading and the first call' }, NAMES, first.both, 1.2);
  const [ours, ...theirs] = first.both;
  return {
    dates,
    'own-results': timed.map((work) => lead({ 'ns per occurrence': nameOf(work) }, NAMES, work.own, work.target)),
    'first-call': [lead({ ms: 'Loading' }, NAMES, first.loading), withFirstCall],
    'daily-lead': result(dates[0].score, dates[0].score.toFixed(1)),
    'our-first-call': result(withFirstCall.score, `${Math.round(ours)} ms`),
    'their-first-call': result(withFirstCall.score, `${Math.round(Math.min(...theirs))} ms`),
  };
}
