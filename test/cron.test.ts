import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openDesign } from '../src/engine';
import { DIALECTS, ONLY_READ } from '../src/engine/repeat/cron/cron';
import { version2 } from '../src/testing/designs';

// Recorded from Debian's cron 3.0pl1, robfig/cron 3.0.1 (which Kubernetes uses), systemd 257, Quartz 2.5.2, Spring 7.0.9
// and cronie 1.7.2, for which `timezone` is the host's and `jobZone` is CRON_TZ.
// `fires` are seconds after `from`. Runs that show a scheduler's own bug are left out.
// `npm run test:peers -- --record` makes them again, but for the two crons.
const recordings = ['cron', 'cronie']
  .flatMap((name) =>
    readFileSync(new URL(`./fixtures/${name}.jsonl`, import.meta.url), 'utf8')
      .trim()
      .split('\n'),
  )
  .map((line) => JSON.parse(line));

const open = ({ cron, dialect, timezone, jobZone }) =>
  openDesign({
    ...version2(
      [{ triggerDateTime: '2025-12-01', triggerTimezone: jobZone, repetition: { cron, dialect }, onTime: 0 }],
      {
        startDateTime: '2025-12-01',
        timezone,
      },
    ),
    version: dialect === 'cronie' ? 3 : 2,
  });

test.each(DIALECTS.filter((dialect) => !ONLY_READ.includes(dialect)))(
  '%s fires when the real scheduler did, and refuses what it refused',
  (dialect) => {
    const own = recordings.filter((recording) => recording.dialect === dialect);
    expect(own.length).toBeGreaterThan(100);
    for (const recording of own) {
      const label = `${recording.cron} in ${recording.timezone}`;
      if (recording.invalid) {
        expect(() => open(recording), label).toThrow('blocks[0].repetition.cron: ');
        continue;
      }
      const design = open(recording);
      const start = design.toTime(recording.from);
      const fired = [...design.triggers('s', start, design.toTime(recording.to))].map((time) => time - start);
      expect(fired, label).toEqual(recording.fires);
    }
  },
);
