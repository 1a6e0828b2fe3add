import { expect, test } from 'vitest';
import { openDesign } from '../../../engine';
import { databaseZoneNames } from '../../../engine/time/tzdb';
import { emptyDesign, firstDesign } from './starters';

const visitor = (timezone: string, today: string) => ({ timezone, now: Date.parse(today) * 1000 });

test.each([
  ['Europe/Berlin', '2026-06-15', 'Europe/Berlin', '02:30'],
  ['America/New_York', '2026-06-15', 'America/New_York', '01:30'],
  ['America/New_York', '2026-12-20', 'America/New_York', '02:30'],
  ['Australia/Lord_Howe', '2026-06-15', 'Australia/Lord_Howe', '02:15'],
  ['America/Santiago', '2026-06-15', 'America/Santiago', '00:30'],
  ['Asia/Tokyo', '2026-06-15', 'Europe/Berlin', '02:30'],
  ['Mars/Olympus', '2026-06-15', 'Europe/Berlin', '02:30'],
])('a visitor in %s on %s gets %s and a backup at %s', (timezone, today, zone, time) => {
  const { design } = firstDesign(visitor(timezone, today));
  expect(design.system.timezone).toBe(zone);
  expect(design.blocks!.find(({ id }) => id === 'backup')!.triggerDateTime).toContain(`T${time}`);
  const warned = openDesign(design)
    .findings(0, 365 * 86_400)
    .filter(({ severity }) => severity !== 'info');
  expect(new Set(warned.map(({ block }) => block))).toEqual(new Set(['backup']));
});

test('in every zone, the first screen shows the backup in a gap or an overlap, and a new design is valid', () => {
  for (const timezone of databaseZoneNames()) {
    for (const today of ['2026-06-15', '2026-12-20']) {
      const { design, view } = firstDesign(visitor(timezone, today));
      const opened = openDesign(design);
      const [from, to] = [view.range!.from, view.range!.to].map((at) =>
        opened.toTime(new Date(at / 1000).toISOString()),
      );
      const codes = opened.findings(from, to).flatMap(({ block, code }) => (block === 'backup' ? code : []));
      expect(
        codes.filter((code) => code === 'gap' || code === 'overlap'),
        `${timezone} ${today}`,
      ).toHaveLength(1);
      expect(openDesign(emptyDesign('New', visitor(timezone, today))).findings(0, 86_400)).toEqual([]);
    }
  }
});
