import fc from 'fast-check';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { anyVersions, calendarOf, crewRota, inOrder, shown } from '../../src/testing/calendars';
import { seeded, version3 } from '../../src/testing/designs';
import { AWKWARD_NAME } from '../../src/testing/exports';
import { peer } from '../peer';

const { ask } = peer('caldav');
const DAY = 86_400;
const textOf = (design, request?) => calendarOf(design, request).text;
const digestOf = (rows) =>
  `${rows.length} ${createHash('sha256').update(JSON.stringify(rows)).digest('hex').slice(0, 12)}`;

/** Once a case's `files` are imported, both readers find on the server what `wanted` alone would show. */
async function expectShown(title, cases) {
  const wanted = cases.map((one) => shown(...one.wanted));
  const { read } = await ask(
    title,
    cases.map(({ files }) => files),
    ({ version, answers }) => {
      const rows = answers.map((answer) => [inOrder(answer.shown), shown(...answer.stored)]);
      rows.forEach((both, index) => expect(both, `case ${index}`).toEqual([wanted[index], wanted[index]]));
      return { version, read: rows.map((both) => both.map(digestOf)) };
    },
  );
  expect(read).toEqual(wanted.map((rows) => [digestOf(rows), digestOf(rows)]));
}

test('an export and two updates leave the last version of a random design', async () => {
  const cases = fc.sample(anyVersions, seeded(20)).map((versions) => {
    const files = [];
    for (const design of versions) files.push(textOf(design, { updates: files.slice(-1) }));
    return { files, wanted: [textOf(versions.at(-1))] };
  });
  await expectShown('random updates', cases);
});

test('halves add up, a part of a year is updated alone, and so is an earlier release’s export', async () => {
  const night = { name: AWKWARD_NAME, triggerDateTime: '2026-01-05T22:00', offTime: '06:00' };
  const [year, later] = [version3([night]), version3([{ ...night, offTime: '07:00' }])];
  const [july, august] = [181.5 * DAY, 212.5 * DAY];
  const midnight = 181 * DAY - 3600;
  const rota = (...overrides) => version3([crewRota({ overrides })], { stopDateTime: '2026-01-15' });
  const swapped = rota({ crew: 'a', date: '2026-01-01', shift: 'N' }, { crew: 'a', date: '2026-01-05', shift: '-' });
  const update = (old, design, range?) => [old, textOf(design, { updates: [old], ...range })];
  const fixture = (name) => readFileSync(`test/fixtures/calendars/release-${name}`, 'utf8');
  await expectShown('parts and releases', [
    { files: [textOf(year, { to: midnight }), textOf(year, { from: midnight })], wanted: [textOf(year)] },
    {
      files: update(textOf(year), later, { from: july, to: august }),
      wanted: [textOf(year, { to: july }), textOf(later, { from: july, to: august }), textOf(year, { from: august })],
    },
    { files: update(textOf(rota()), swapped), wanted: [textOf(swapped)] },
    ...[1, 2].map((release) => {
      const design = JSON.parse(fixture(`${release}.json`));
      design.blocks[0].onTime = 600;
      return { files: update(fixture(`${release}.ics`), design), wanted: [textOf(design)] };
    }),
  ]);
});
