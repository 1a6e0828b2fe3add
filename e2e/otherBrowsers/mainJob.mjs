// The job of ../mainJob.spec.ts, then a reload and a lane that needs a worker.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { linkTo } from '../../scripts/shareLink.mjs';
import { part } from '../../scripts/styleNames.mjs';
import { edgesInView, watch } from './inPage.mjs';
import { eventually } from './programs.mjs';
import { KEYS } from './user.mjs';

const CANVAS = '[aria-label=Canvas]';
const LANE = '[data-lane=schedule]';
const NOTES = `${part('axis', 'note')} text`;
const button = (name) => ['button', name];
const field = (name) => ['[aria-label=Inspector] :is(input, select)', name];
const tool = (name) => [`${part('toolbar', 'toolbar')} button`, new RegExp(name)];

const expectTexts = (user, selector, texts) =>
  eventually(async () => assert.deepEqual(await user.texts(selector), texts));
const expectText = (user, selector, pattern) =>
  eventually(async () => assert.match((await user.texts(selector)).join('\n'), pattern));

async function goTo(user, date) {
  await user.click(tool('Go to date'));
  await user.retype(['[role=dialog] input'], date + KEYS.enter);
  await expectTexts(user, '[role=dialog]', []);
}

async function zoomToNextChange(user) {
  await user.click(tool('Next clock change'));
  await user.click(tool('More zoom levels'));
  await user.click(['[role=menuitem]', /^Hour/]);
  for (let clicks = 0; clicks < 2; clicks++) await user.click(tool('Zoom out'));
}

function expectOneBox(user, shape, ...ticks) {
  return eventually(async () => {
    const edges = await user.run(edgesInView, `${LANE} ${part('drawing', shape)}`, part('lane', 'plot'));
    assert.equal(edges.length, 2, `One box has two edges, but there are ${edges.length}.`);
    for (const [side, tick] of ticks.entries()) {
      const { x } = await user.find([`.recharts-wrapper ${part('axis', 'step')}`, tick]);
      assert(Math.abs(edges[side] - x) < 2.5, `An edge is at ${edges[side]} px, but ${tick} is at ${x} px.`);
    }
  });
}

async function exportedText({ user, home }) {
  await user.click(button('Export JSON'));
  return eventually(() => {
    const name = readdirSync(home).find((file) => file.endsWith('.json'));
    assert(name, 'No file was downloaded.');
    const text = readFileSync(join(home, name), 'utf8');
    assert.match(text, /\}\s*$/, 'The download is not whole.');
    rmSync(join(home, name));
    return text;
  });
}

const pulse = (id, repetition, onTime) => ({
  id,
  type: 'schedule',
  triggerDateTime: '2026-01-01T00:00',
  repetition,
  onTime,
});

/** Its lane `both` is too much work for one frame. */
const DENSE_DESIGN = {
  format: 'schedule-designer',
  version: 1,
  name: 'Dense',
  system: { startDateTime: '2026-01-01T00:00', timezone: 'Europe/Berlin' },
  blocks: [pulse('pulse', 1.001, 0.5), pulse('other', 7.919, 3), { id: 'both', type: 'and' }],
  connections: [
    { from: 'pulse', to: 'both.u' },
    { from: 'other', to: 'both.u' },
  ],
};

/** In order: each goes on from where the last has left the page. */
export const STEPS = {
  async 'sets up the system'({ user, browser, address }) {
    await browser.visit(address);
    await user.run(watch);
    await user.click(button('New'));
    await user.retype(field('Time zone'), 'Berlin');
    await user.click(['[role=listbox] [role=option]', /Europe\/Berlin/]);
    await user.retype(field('Start'), '2027-01-01 00:00');
    await user.click(button('Add holiday'));
    await user.retype(field('Date'), '2027-10-04');
    await user.retype(field('Holiday name'), `Plant holiday${KEYS.enter}`);
    await expectText(user, CANVAS, /Europe\/Berlin/);
  },

  async 'drags in a schedule'({ user }) {
    const { x, y } = await user.find([CANVAS]);
    await user.drag(['[aria-label=Palette] button', 'Schedule'], { x: x + 100, y });
    await user.retype(field('First trigger'), '2027-01-01 02:30');
    await user.choose(field('Repeats'), 'Daily');
    await user.retype(field('Duration'), '30 min');
    await expectText(user, CANVAS, /Daily at 02:30 for 30 min/);
  },

  async 'draws the short day'({ user }) {
    await goTo(user, '2027-01-01');
    await zoomToNextChange(user);
    await expectTexts(user, part('axis', 'period'), ['Sun 28 Mar 2027']);
    await expectTexts(user, NOTES, ['23 h · 02:00 CET → 03:00 CEST']);
    await expectOneBox(user, 'windows', '03:30', '04:00');
    await expectText(user, LANE, /no 02:30, starts at 03:30 CEST/);
  },

  async 'draws the long day'({ user }) {
    await zoomToNextChange(user);
    await expectTexts(user, part('axis', 'period'), ['Sun 31 Oct 2027']);
    await expectTexts(user, NOTES, ['25 h · 03:00 CEST → 02:00 CET']);
    await expectOneBox(user, 'windows', '02:30 CEST', '02:00 CET');
    await expectOneBox(user, 'ghostsClock', '02:30 CET', '03:00');
  },

  async 'exports the design'(job) {
    job.exported = await exportedText(job);
    const { system, blocks } = JSON.parse(job.exported);
    assert.match(system.startDateTime, /^2027-01-01.00:00$/);
    assert.equal(system.timezone, 'Europe/Berlin');
    assert.deepEqual(system.holidays, [{ date: '2027-10-04', name: 'Plant holiday' }]);
    assert.equal(blocks.length, 1);
    assert.match(blocks[0].triggerDateTime, /^2027-01-01.02:30$/);
    assert.deepEqual([blocks[0].repetition, blocks[0].onTime], ['daily', 1800]);
  },

  async 'finds the design after a reload'(job) {
    await job.browser.reload();
    await job.user.run(watch);
    await expectText(job.user, CANVAS, /Daily at 02:30 for 30 min/);
    assert.equal(await exportedText(job), job.exported);
  },

  async 'draws a dense lane in a worker'({ user, browser, address }) {
    const range = { from: '2026-06-01T00:00+02:00', to: '2026-06-08T00:00+02:00' };
    await user.run(() => void (window.seen.workerAnswers = 0));
    await browser.visit(new URL(linkTo(DENSE_DESIGN, { range }), address).href);
    // A week has 604,800 s: 76,373 windows of `other`, each meeting 3.5 pulses, and both are on for 18.9 % of the time.
    await expectText(user, `[data-lane=both] ${part('laneName', 'totals')}`, /^267K windows · 31 h 47 min/);
    await eventually(() => user.find([`[data-lane=both] ${part('lane', 'shapes')}:not([data-rough])`]));
    assert(await user.run(() => window.seen.workerAnswers), 'No worker has answered.');
  },
};
