// Ten years of one cron expression in Berlin, as an array of Dates. Every call starts from the expression's text.
import { deepStrictEqual } from 'node:assert';
import { CronExpressionParser } from 'cron-parser';
import { Cron } from 'croner';
import { openDesign } from '../dist/index.js';
import { START, toDates } from './libraries.mjs';
import { designOf } from './designs.mjs';
import { lead, medianTimes } from './measure.mjs';

const ZONE = 'Europe/Berlin';
const TARGET = 100;
// Neither falls into a clock change, where the three would disagree.
const EXPRESSIONS = ['0 8 * * 1-5', '0 12 1,15 * 1'];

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
    const perDate = times.map((time) => (time * 1e6) / dates.length);
    return lead(
      { 'ns per `Date`': `\`${cron}\`` },
      libraries.map(([name]) => name),
      perDate,
      TARGET,
    );
  });
  return { cron: rows };
}
