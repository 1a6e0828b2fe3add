import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { recommendedFix } from '../../engine/design/finding';
import { withFix } from '../../engine/edit/accept';
import { addBlock, changeId, removeBlocks, updateBlock, updateSystem } from '../../engine/edit/edits';
import { compile, compileStrictly } from '../../engine/model/compile';
import { findingsOf } from '../../engine/model/findings';
import { seeded } from '../../testing/designs';
import { decodeFile } from '../text/decodeFile';
import { JOB_READERS } from './readers';
import { writeBack } from './writeBack';

const OPTIONS = { timezone: 'Europe/Berlin', thisYear: 2026 };
const opened = ({ kind, name, bytes, encoding }) =>
  JOB_READERS[kind](decodeFile(bytes, encoding).text, { ...OPTIONS, fileName: name }).design;
const at = (cron) => (block) => ({ repetition: { ...block.repetition, cron } });
const inZone = (triggerTimezone) => () => ({ triggerTimezone });

/** Each patch is for the block in its place. */
const patched = (design, patches) =>
  design.blocks.reduce((result, block, i) => updateBlock(result, block.id, patches[i]?.(block) ?? {}), design);

function written(kind, text, change, name?) {
  const file = { kind, name, bytes: Buffer.from(text) };
  const design = Array.isArray(change) ? patched(opened(file), change) : change(opened(file));
  const result = writeBack(file, compile({ ...design, version: 3 }));
  return { ...result, text: Buffer.from(result.bytes).toString(), told: result.unheld.map(({ message }) => message) };
}

const cronJob = (name, spec) => `kind: CronJob\nmetadata: {name: ${name}}\nspec:\n  ${spec.join('\n  ')}\n`;

describe('only the edited schedules change', () => {
  const yaml = (write) => (job, i) => write(`${job.minute} ${job.hour} * * ${job.day}`, job, i);
  const scalar = (cron, { style }, indent) =>
    [cron, `"${cron}"`, `'${cron}'`, `!!str "${cron}"`, `>-\n${indent}${cron.replace(' * ', `\n${indent}* `)}`][style];
  // A file is made from its jobs, so the right result is the same file made from the edited jobs.
  const FILES = [
    [
      'crontab',
      'MAILTO=me\n',
      ({ minute, hour, day, style, note }, i) =>
        `# 30 2 ${note}\n${['', ' ', '-', '\t', ''][style]}${minute}${style % 2 ? '\t' : '  '}${hour} * * ${day}\tjob${i} 2 * ${note}\n`,
    ],
    [
      'systemd',
      '[Timer]\n',
      ({ minute, hour, style, note }) =>
        `; ${note}\nOnCalendar${style % 2 ? ' = ' : '='}*-*-*${style > 2 ? ' \\\n  ' : ' '}${hour}:${minute}${style ? '' : ' Asia/Tokyo'}\n`,
    ],
    [
      'kubernetes',
      '',
      yaml(
        (cron, job, i) =>
          `--- # ${job.note}\nkind:   CronJob\nmetadata: {name: job${i}, note: "${job.note}"}\nspec:\n    schedule: ${scalar(cron, job, '      ')}\n\n    other: [ 'a',b ] # 30 2 * * *\n`,
      ),
    ],
    [
      'workflow',
      'on:\n  schedule:\n',
      yaml((cron, job) =>
        job.style === 1
          ? `  - { timezone: Europe/Paris,   cron: "${cron}" } # ${job.note}\n`
          : `  # ${job.note}\n  - cron: ${scalar(cron, job, '      ')}\n`,
      ),
    ],
  ];
  const SJIS = { é: '\x95\x5c', '😀': '\x93\xfa\x95\x74' };
  const ENCODINGS = [
    [undefined, (text) => Buffer.from(text)],
    [undefined, (text) => Buffer.from(`\uFEFF${text}`)],
    [undefined, (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    [undefined, (text) => Buffer.from(text, 'utf16le').swap16()],
    [undefined, (text) => Buffer.from(text.replaceAll('😀', '\x80'), 'latin1')],
    [
      'shift_jis',
      (text) =>
        Buffer.from(
          text.replace(/é|😀/g, (letter) => SJIS[letter]),
          'latin1',
        ),
    ],
    // Bytes that are not UTF-8.
    ['utf-8', (text) => Buffer.from(text.replaceAll('😀', '\xf0\x9f'), 'latin1')],
  ];
  const time = fc.record({ minute: fc.nat(59), hour: fc.nat(23), day: fc.constantFrom('*', '1-5', 'SUN') });
  const job = fc.record({
    was: time,
    is: fc.option(time),
    style: fc.nat(4),
    note: fc.constantFrom('plain', 'café', '😀 x é'),
  });
  const lineEnds = fc.constantFrom(['\n'], ['\r\n'], ['\r'], ['\n', '\r\n', '\r\n']);
  const timesOf = (design) => {
    const { blocks, system } = compileStrictly(design);
    return blocks.map(({ triggers }) => triggers.list(system.span.from, system.span.to));
  };

  test.each(FILES)('in any %s, which opens with the design’s times', (kind, head, lineOf) => {
    const parts = [
      fc.array(job, { minLength: 1, maxLength: 4 }),
      fc.constantFrom(...ENCODINGS),
      lineEnds,
      fc.boolean(),
    ];
    const property = fc.property(...parts, (jobs, [encoding, encode], ends, hasLastEnd) => {
      function fileOf(timeOf) {
        let count = 0;
        const text = head + jobs.map((one, i) => lineOf({ ...one, ...timeOf(one) }, i)).join('');
        const ended = (hasLastEnd ? text : text.trimEnd()).replaceAll('\n', () => ends[count++ % ends.length]);
        return { kind, encoding, bytes: encode(ended) };
      }
      const [before, after] = [fileOf(({ was }) => was), fileOf(({ was, is }) => is ?? was)];
      const patches = opened(after).blocks.map(({ repetition }) => at(repetition.cron));
      const design = patched(opened(before), patches);
      const { bytes, unheld } = writeBack(before, compileStrictly(design));
      expect(unheld).toEqual([]);
      expect(Buffer.from(bytes).toString('latin1')).toBe(after.bytes.toString('latin1'));
      expect(timesOf(opened({ ...before, bytes }))).toEqual(timesOf(design));
    });
    fc.assert(property, seeded(40));
  });

  test.each([
    ['crontab', '@daily  a\n', at('5 4 * * *'), '5 4 * * *  a\n'],
    ['crontab', '```\n30 2 * * * a\n```', at('@hourly'), '```\n@hourly a\n```'],
    [
      'crontab',
      '30 2 * * * a',
      () => ({ repetition: 'workdays', triggerDateTime: '2026-01-01T04:10' }),
      '10 4 * * 1-5 a',
    ],
    [
      'crontab',
      'CRON_TZ=UTC\r\n30 2 * * * a\r\n0 9 * * * b\r\n',
      inZone('Asia/Tokyo'),
      'CRON_TZ=UTC\r\nCRON_TZ=Asia/Tokyo\r\n30 2 * * * a\r\nCRON_TZ=UTC\r\n0 9 * * * b\r\n',
    ],
    ['systemd', 'OnCalendar=daily\n', inZone('UTC'), 'OnCalendar=daily UTC\n'],
    ['systemd', 'OnCalendar=02:30 Asia/Tokyo', inZone(undefined), 'OnCalendar=02:30 Europe/Berlin', 'Europe/Berlin'],
    ['kubernetes', cronJob('a', ['schedule: 0 2 * * *']), at('*/5 2 * * *'), cronJob('a', ['schedule: "*/5 2 * * *"'])],
    [
      'kubernetes',
      cronJob('a', ["schedule: '0 2 * * *' # why", 'x: 1']),
      () => ({ triggerTimezone: 'UTC', disabled: true }),
      cronJob('a', ["schedule: '0 2 * * *' # why", "timeZone: 'UTC'", 'suspend: true', 'x: 1']),
    ],
    [
      'kubernetes',
      cronJob('a', ['schedule: TZ=UTC 0 2 * * *']),
      inZone('Asia/Tokyo'),
      cronJob('a', ['schedule: TZ=Asia/Tokyo 0 2 * * *']),
    ],
    [
      'kubernetes',
      '{"kind":"CronJob","spec":{"schedule":"*\\/5 2 * * *"}}',
      (block) => ({ ...at('*/5 3 * * *')(block), triggerTimezone: 'UTC' }),
      '{"kind":"CronJob","spec":{"schedule":"*/5 3 * * *", "timeZone": "UTC"}}',
    ],
    [
      'workflow',
      'on:\r\n  schedule:\r\n    - cron: 0 2 * * *',
      inZone('Asia/Tokyo'),
      'on:\r\n  schedule:\r\n    - cron: 0 2 * * *\r\n      timezone: Asia/Tokyo',
    ],
  ])('%s %j', (kind, text, patch, result, timezone?) => {
    const change = (design) =>
      patched({ ...design, system: { ...design.system, ...(timezone && { timezone }) } }, [patch]);
    expect(written(kind, text, change)).toMatchObject({ text: result });
  });

  test('the lines are given before and after', () => {
    const { changes } = written('crontab', '# a\n30 2 * * * a\n0 9 * * * b\n', [at('35 3 * * *')]);
    expect(changes).toEqual([{ line: 2, before: '30 2 * * * a', after: '35 3 * * * a' }]);
  });

  test('a job is found again under a new name or a new id', () => {
    const change = (design) =>
      changeId(patched(design, [(a) => ({ ...at('0 4 * * *')(a), name: 'x' }), at('0 5 * * *')]), 'b', 'y');
    expect(written('crontab', '0 2 * * * a\n0 3 * * * b', change)).toMatchObject({
      text: '0 4 * * * a\n0 5 * * * b',
      told: [],
    });
  });

  test('each fix of a job gives a file without its finding', () => {
    const text = cronJob('a', ['schedule: 30 2 * * *']);
    const { fixes } = findingsOf(compile(opened({ kind: 'kubernetes', bytes: Buffer.from(text) })))[0];
    expect(recommendedFix({ fixes })!.label).toBe('Move to 03:30 for good');
    const results = fixes.map((fix) =>
      written('kubernetes', text, (design) => withFix(design, { block: 'a', code: 'gap' }, fix)),
    );
    expect(results).toMatchObject([
      { text: cronJob('a', ['schedule: 30 3 * * *']), told: [] },
      { text: cronJob('a', ['schedule: 30 1 * * *', 'timeZone: UTC']), told: [] },
    ]);
  });
});

describe('what the file cannot hold is told', () => {
  const text = '30 2 * * * a\n0 9 * * * b\n';
  test.each([
    [{ skipHolidays: true, strategy: { gap: 'skip' } }, /cannot hold the choice for clock changes and the skipping/],
    [{ exceptTriggers: ['2026-02-01T02:30'] }, /skipped runs/],
    [{ changes: [{ from: '2026-06-01', repetition: { cron: '0 4 * * *' } }] }, /changes from a date on/],
    [{ triggerDateTime: '2026-05-01T00:00' }, /later start/],
    [{ triggerTimezone: 'UTC' }, /cannot put it in UTC/],
    [{ disabled: true }, /still runs it/],
    [{ repetition: { every: [{ unit: 'day', count: 10 }] } }, /stays as it was/],
    [{ repetition: { cron: '99 2 * * *' } }, /has a fault/],
  ])('%j', (patch, words) => {
    const result = written('crontab', text, [() => patch]);
    expect(result).toMatchObject({ text, unheld: [{ line: 1, name: 'a', message: expect.stringMatching(words) }] });
  });

  test('a deleted job and a new block', () => {
    const added = { type: 'schedule', name: 'c', triggerDateTime: '2026-01-01' };
    const result = written('crontab', text, (design) => addBlock(removeBlocks(design, ['a']), added));
    expect(result).toMatchObject({ text, unheld: [{ line: 1, name: 'a' }, { name: 'c' }] });
  });

  test('jobs that share an anchor change together or not at all', () => {
    const list = (cron, own) =>
      `kind: CronJobList\nitems:\n- spec: {schedule: &s "${cron}"}\n- spec: {schedule: *s}\n- spec: {schedule: "${own}"}\n`;
    const [before, later] = [list('0 2 * * *', '0 2 * * *'), at('0 3 * * *')];
    expect(written('kubernetes', before, [later, later])).toMatchObject({
      text: list('0 3 * * *', '0 2 * * *'),
      told: [],
    });
    expect(written('kubernetes', before, [later, undefined, later])).toMatchObject({
      text: list('0 2 * * *', '0 3 * * *'),
      told: [expect.stringContaining('shared with another job')],
    });
  });

  test('another zone for the host', () => {
    const file = { kind: 'crontab', bytes: Buffer.from(text), timezone: 'Europe/Berlin' };
    const { unheld } = writeBack(file, compile(updateSystem(opened(file), { timezone: 'UTC' })));
    expect(unheld).toEqual([
      { name: 'System', message: 'The crontab cannot move its host from Europe/Berlin to UTC.' },
    ]);
  });

  test('another file is refused', () => {
    const design = opened({ kind: 'crontab', bytes: Buffer.from('0 1 * * * other') });
    expect(() => writeBack({ kind: 'crontab', bytes: Buffer.from(text) }, compile(design))).toThrow('None of the jobs');
  });
});
