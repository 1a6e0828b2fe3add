// Ten years of one cron expression in Berlin, as an array of Dates. Every call starts from the expression's text.
import { deepStrictEqual } from 'node:assert';
import { CronExpressionParser } from 'cron-parser';
import { Cron } from 'croner';
import { openDesign } from '../dist/index.js';
import { START, toDates } from './libraries.mjs';
import { designOf } from './designs.mjs';
import { figure, lead, medianTimes, table } from './measure.mjs';

const ZONE = 'Europe/Berlin';
const TARGET = 100;
// None falls into a clock change, where the three would disagree.
const EXPRESSIONS = ['0 8 * * *', '0 8 * * 1-5', '0 6,14,22 * * 1,3,5', '0 12 1,15 * 1'];

function contenders(cron) {
  const block = { id: 's', type: 'schedule', triggerDateTime: '2026-01-01T00:00', repetition: { cron } };
  const design = { ...designOf([block], { stopDateTime: '2036-01-01T00:00' }), version: 2 };
  const ours = () => toDates(openDesign(design).triggers('s'));
  const count = ours().length;
  return {
    ours,
    croner: () => new Cron(cron, { timezone: ZONE }).nextRuns(count, new Date(START)),
    'cron-parser': () =>
      CronExpressionParser.parse(cron, { tz: ZONE, currentDate: new Date(START) })
        .take(count)
        .map((date) => date.toDate()),
  };
}

export function benchCron() {
  const rows = EXPRESSIONS.map((cron) => {
    const libraries = Object.entries(contenders(cron));
    const [ours, ...peers] = libraries.map(([, run]) => run);
    const dates = ours();
    // This warms the peers up too.
    for (const [name, run] of libraries) deepStrictEqual(run(), dates, `${name} disagrees on ${cron}`);
    const times = [...medianTimes([ours], { roundMs: 60 }), ...medianTimes(peers, { warmUps: 0, rounds: 3 })];
    const perDate = libraries.map(([name], i) => [name, figure((times[i] * 1e6) / dates.length)]);
    const ratio = Math.min(...times.slice(1)) / times[0];
    return { 'ns per `Date`': `\`${cron}\``, ...Object.fromEntries(perDate), ...lead(ratio, TARGET) };
  });
  return { cron: table(rows) };
}
