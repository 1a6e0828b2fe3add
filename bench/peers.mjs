// Ten years of one rule at 08:00 in Berlin. Every call starts from the rule's text, so nothing is cached but zone data.
import { deepStrictEqual } from 'node:assert';
import { Cron } from 'croner';
import rrule from 'rrule';
import { RRuleSet } from 'rrule-rust';
import { RRuleTemporal } from 'rrule-temporal';
import { openDesign } from '../dist/index.js';
import { designOf } from './designs.mjs';
import { figure, medianTimes, printTable, verdict } from './measure.mjs';

const START = Date.parse('2026-01-01T00:00+01:00');
const WORK = [
  { name: 'daily', repetition: 'daily', rule: 'FREQ=DAILY', cron: '0 8 * * *', first: '01', target: 10 },
  {
    name: 'workdays',
    repetition: 'workdays',
    rule: 'FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR',
    cron: '0 8 * * 1-5',
    first: '01',
    target: 10,
  },
  { rule: 'FREQ=WEEKLY;BYDAY=MO,WE,FR', cron: '0 8 * * 1,3,5', first: '02', target: 3 },
  { rule: 'FREQ=MONTHLY;BYDAY=-1FR', cron: '0 8 * * 5#L', first: '30', target: 3 },
];

/** For each library: the timed call, and how to read one of its results as Unix milliseconds. */
function contenders({ repetition, rule, cron, first }) {
  const design = designOf(
    [
      {
        id: 's',
        type: 'schedule',
        triggerDateTime: `2026-01-${first}T08:00`,
        repetition: repetition ?? { rrule: rule },
      },
    ],
    { stopDateTime: '2036-01-01T00:00' },
  );
  const text = `DTSTART;TZID=Europe/Berlin:202601${first}T080000\nRRULE:${rule};UNTIL=20351231T230000Z`;
  const count = openDesign(design).triggers('s').length;
  return {
    ours: [() => openDesign(design).triggers('s'), (t) => START + t * 1000],
    'rrule-rust': [() => RRuleSet.fromString(text).all(), (date) => date.toTimestamp()],
    'rrule-temporal': [
      () => new RRuleTemporal({ rruleString: text, cache: false }).all(),
      (date) => date.epochMilliseconds,
    ],
    croner: [() => new Cron(cron, { timezone: 'Europe/Berlin' }).nextRuns(count, new Date(START)), Number],
    // It gives true instants only when the host's zone is UTC.
    rrule: [() => rrule.rrulestr(text, { cache: false }).all(), Number],
  };
}

export function benchPeers() {
  process.env.TZ = 'UTC';
  const rows = [];
  const verdicts = WORK.map((work) => {
    const libraries = Object.entries(contenders(work));
    const results = libraries.map(([, [run, toMillis]]) => Array.from(run(), toMillis));
    results.forEach((result, i) => deepStrictEqual(result, results[0], `${libraries[i][0]} disagrees on ${work.rule}`));
    const jobs = libraries.map(([, [run]]) => run);
    const times = [
      ...medianTimes(jobs.slice(0, 3), { rounds: 15, roundMs: 150 }),
      ...medianTimes(jobs.slice(3), { rounds: 3 }),
    ];
    const name = work.name ?? `\`${work.rule}\``;
    const perOccurrence = libraries.map(([library], i) => [library, figure((times[i] * 1e6) / results[0].length)]);
    rows.push({ 'ns per occurrence': name, ...Object.fromEntries(perOccurrence) });
    const ratio = Math.min(...times.slice(1)) / times[0];
    return verdict(
      `Ten years of ${name}`,
      `${figure(ratio)} × the fastest peer`,
      `${work.target} ×`,
      ratio >= work.target,
    );
  });
  printTable(rows);
  console.log('All five give the same instants. The peers return objects; we return a typed array.\n');
  return verdicts;
}
