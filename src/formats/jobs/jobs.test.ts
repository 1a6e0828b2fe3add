import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { compileStrictly } from '../../engine/model/compile';
import { DesignError } from '../../engine/support/errors';
import { mutations, seeded } from '../../testing/designs';
import { NeedsOption } from '../reading/reading';
import { readCrontab } from './crontab';
import { readKubernetes } from './kubernetes';
import { looksLikeCrontab, looksLikeKubernetes, looksLikeSystemdTimer } from './looksLike';
import { readSystemdTimer } from './systemd';
import { readWorkflow } from './workflow';

const fixture = (name) => readFileSync(new URL(`../../../test/fixtures/jobs/${name}`, import.meta.url), 'utf8');
const [CRONTAB, MANIFESTS, TIMER] = ['jobs.crontab', 'cronjobs.yaml', 'cleanup.timer'].map(fixture);
const OPTIONS = { timezone: 'America/New_York', start: '2026-01-01', thisYear: 2026 };
const NO_ZONE = { ...OPTIONS, timezone: undefined };

const jobsOf = ({ design }) => design.blocks.map(({ name, repetition }) => `${name}: ${repetition.cron}`);
const notesOf = ({ notes }) => notes.map(({ line, kind, message }) => `${line} ${kind}: ${message}`);
const having = (...parts) => parts.map((part) => expect.stringMatching(part));

function triggersOf({ design }, from, to) {
  const all = compileStrictly(design).blocks.flatMap(({ triggers }) =>
    triggers.list(Date.parse(from) * 1000, Date.parse(to) * 1000),
  );
  return all.map((at) => new Date(at / 1000).toISOString().slice(5, 16)).sort();
}

describe('crontab', () => {
  test('a job is not blamed for keeping its pace, or for the run time that we gave it', () => {
    const { design } = readCrontab('* * * * * poll\n*/5 * * * * sweep\n*/5 2 * * * night\n0 0-23 * * * fixed', OPTIONS);
    expect(design.blocks.map(({ accept }) => accept?.join())).toEqual([
      'gap,overlap,self-overlap',
      'gap,overlap',
      undefined,
      undefined,
    ]);
  });

  test('a job that cron refuses is a fault, and one without a calendar time is none', () => {
    expect(readCrontab('0 9 * * * a\n@reboot b\n61 9 * * * c\n', OPTIONS).faultyLines).toEqual([3]);
  });

  test('a block for each job, and the rest by line', () => {
    const reading = readCrontab(CRONTAB, OPTIONS);
    expect(jobsOf(reading)).toEqual(['backup --all: 30 2 * * *', 'report: 0 9 * * mon-fri']);
    expect(triggersOf(reading, '2027-03-13', '2027-03-16')).toEqual([
      '03-13T07:30',
      '03-14T07:00',
      '03-15T06:30',
      '03-15T13:00',
    ]);
    expect(notesOf(reading)).toEqual(having(/^2 left out: .*MAILTO and SHELL \(line 3\)/, /^7 left out: @reboot/));
    expect(reading.design.blocks[0].onTime).toBe(60);
    expect(reading.sources.get('backup_all')).toEqual({ first: 5, last: 5 });
  });

  test('the zone is never guessed', () => {
    expect(() => readCrontab(CRONTAB, NO_ZONE)).toThrow(NeedsOption);
    expect(() => readCrontab(CRONTAB, { ...OPTIONS, timezone: 'Mars' })).toThrow('not a known time zone');
  });

  test('CRON_TZ holds for the jobs below it, as under cronie', () => {
    const text = '0 12 * * * a\nCRON_TZ="Europe/Berlin"\n30 2 * * * b\nCRON_TZ=\n0 13 * * * c';
    const reading = readCrontab(text, OPTIONS);
    expect(reading.design.blocks.map((block) => block.triggerTimezone)).toEqual([
      undefined,
      'Europe/Berlin',
      undefined,
    ]);
    expect(reading.design.blocks[1].triggerDateTime).toBe('2026-01-01T06:00');
    expect(triggersOf(reading, '2026-10-25', '2026-10-25T12:00Z')).toEqual(['10-25T00:30', '10-25T01:30']);
    expect(readCrontab(text, NO_ZONE).zoneDoubt).toContain('taken to be in UTC');
    expect(() => readCrontab('CRON_TZ=Mars\n@daily a', OPTIONS)).toThrow('line 1: CRON_TZ');
  });

  test.each([
    ['# Nightly back-up\n@daily /bin/x', 'Nightly back-up'],
    ['#Ansible: renew\n@daily /bin/x', 'renew'],
    ['# m h  dom mon dow   command\n@daily /bin/x', 'x'],
    ['# old\n#0 1 * * * /bin/y\n@daily /bin/x', 'x'],
    ['# far above\n\n@daily /bin/x', 'x'],
    [
      '@daily root test -x /usr/sbin/anacron || ( cd / && run-parts --report /etc/cron.daily )',
      'run-parts --report cron.daily',
    ],
    ['@daily cd /srv; A=1 /usr/bin/php artisan run >> /var/log/x 2>&1 # why', 'php artisan run'],
    ['-0 1 * * * curl https://example.org/a | sh', 'curl example.org'],
    ['@daily mysqldump -u root -phunter shop', 'mysqldump'],
    ['@daily PASS="a b" sync --all --token abc', 'sync --all'],
    ['@daily wget https://me:pw@example.org/hook/abc?key=1', 'wget example.org'],
    ['@daily report --user me', 'report --user'],
    ['@daily export KEY=abc', 'export'],
    ['@daily list if [ -x /bin/x ]; then /bin/x; fi', 'x'],
    ["@daily perl -e 'sleep 9' && sh -c 'a; b'", 'sh'],
    ['@daily mail joe%Dear Joe', 'mail joe'],
    ['30 2 * * *', '30 2 * * *'],
  ])('the name of %j', (text, name) => expect(readCrontab(text, OPTIONS).design.blocks[0].name).toBe(name));

  test('what cron refuses or misreads is named', () => {
    const text = '0 0 L * * a\r\n0 0 * * 5#2 b\r\n*/5 * * * * * c\r\n@daily date +%F\r\nTZ=UTC\r\n@daily date +';
    const reading = readCrontab(text, OPTIONS);
    expect(jobsOf(reading)).toEqual(['b: 0 0 * * 5#2', 'date: @daily', 'date 2: @daily']);
    expect(notesOf(reading)).toEqual(
      having(
        /^1 left out: .*no L/,
        /^1 note: .*ignores the whole file/,
        /^2 note: Cron reads 5#2 as 5/,
        /^3 left out: .*sixth/,
        /^4 note: .*%/,
        /^5 left out: TZ/,
      ),
    );
    expect(() => readCrontab('\n61 * * * * a', OPTIONS)).toThrow(/^line 2: .*The minute/);
    expect(() => readCrontab('# nothing', OPTIONS)).toThrow('no job');
  });

  test('there is a limit on jobs', () =>
    expect(() => readCrontab('@daily a\n'.repeat(5001), OPTIONS)).toThrow('line 5001'));
});

describe('Kubernetes', () => {
  const cronJob = (spec) => `kind: CronJob\nmetadata: {name: a}\nspec:\n  ${spec.join('\n  ')}\n`;

  test('several documents', () => {
    const reading = readKubernetes(MANIFESTS, NO_ZONE);
    expect(reading.design.system.timezone).toBe('Europe/Berlin');
    expect(reading.design.blocks.map(({ name, disabled }) => [name, disabled])).toEqual([
      ['backup', undefined],
      ['paused', true],
    ]);
    expect(triggersOf(reading, '2026-10-24', '2026-10-26')).toEqual(['10-24T00:30', '10-25T00:30', '10-25T01:30']);
    expect(notesOf(reading)).toEqual(having(/^8 left out: .*ConfigMap/));
    expect([...reading.sources.values()]).toEqual([
      { first: 1, last: 6 },
      { first: 12, last: 18 },
    ]);
  });

  test('pasted with its Markdown fence', () =>
    expect(jobsOf(readKubernetes(`\`\`\`yaml\n${MANIFESTS}\`\`\`\n`, OPTIONS))).toHaveLength(2));

  test('lists, JSON, aliases and merges', () => {
    const list = { kind: 'CronJobList', items: [{ metadata: { name: 'a' }, spec: { schedule: '@hourly' } }] };
    expect(jobsOf(readKubernetes(JSON.stringify(list, null, '\t'), OPTIONS))).toEqual(['a: @hourly']);
    const text =
      'kind: List\nitems:\n- kind: CronJob\n  spec: &s {schedule: 0 1 * * *}\n- kind: CronJob\n  spec: {<<: *s, suspend: yes}';
    expect(readKubernetes(text, OPTIONS).design.blocks).toMatchObject([
      {},
      { repetition: { cron: '0 1 * * *' }, disabled: true },
    ]);
  });

  test('a zone in the schedule, and settings that bear on runs', () => {
    const reading = readKubernetes(
      cronJob(['schedule: CRON_TZ=Asia/Tokyo 0 1 * * *', 'concurrencyPolicy: Forbid']),
      NO_ZONE,
    );
    expect([reading.design.system.timezone, ...jobsOf(reading)]).toEqual(['Asia/Tokyo', 'a: 0 1 * * *']);
    expect(notesOf(reading)).toEqual(having(/^4 note: .*timeZone/, /^5 left out: concurrencyPolicy/));
  });

  test.each([
    [['schedule: {{ .Values.schedule | quote }}'], /^line 4: This is a Helm template/],
    [['schedule: "${SCHEDULE}"'], /^line 4: .*template filled in/],
    [['schedule: */5 * * * *'], /^line 4: .*in quotes/],
    [['schedule: 0 0 * * 7'], /^line 4: .*0 to 6/],
    [['schedule: 0 0 * * *', 'timeZone: Local'], /^line 5: .*"Local"/],
    [['schedule: 0 0 * * *', 'suspend: "true"'], /^line 5: .*true or false/],
    [['suspend: true'], /^line 1: .*no spec.schedule/],
  ])('refuses %j', (spec, cause) => expect(() => readKubernetes(cronJob(spec), OPTIONS)).toThrow(cause));

  test.each(['['.repeat(8000), `${'['.repeat(900)}${']'.repeat(900)}`, '&a {kind: List, items: [*a], <<: *a}'])(
    'nesting and loops are refused (%#)',
    (text) => expect(() => readKubernetes(`# CronJob\n${text}`, OPTIONS)).toThrow(DesignError),
  );
});

describe('systemd', () => {
  test('a block for each OnCalendar', () => {
    const reading = readSystemdTimer(TIMER, NO_ZONE);
    expect(jobsOf(reading)).toEqual(['Clean up: *-*-* 02:30', 'Clean up 2: Mon..Fri 18:00']);
    expect(triggersOf(reading, '2026-03-28', '2026-03-31')).toEqual(['03-28T01:30', '03-30T00:30', '03-30T16:00']);
    expect(notesOf(reading)).toEqual(having(/^7 left out: Persistent/));
  });

  test('several timers with a drop-in, as systemctl prints them', () => {
    const text = [
      '# /lib/systemd/system/a.timer\n[Timer]\nOnCalendar=daily\nRandomizedDelaySec=1h',
      '# /etc/systemd/system/a.timer.d/override.conf\n[Timer]\nOnCalendar=\nOnCalendar = Mon \\\n; why\n 06:00',
      '# /lib/systemd/system/b.timer\n[Timer]\nOnBootSec=5min\nOnCalender=daily\nOnCalendar=weekly UTC',
    ].join('\n');
    const reading = readSystemdTimer(text, OPTIONS);
    expect(jobsOf(reading)).toEqual(['a: Mon  06:00', 'b: weekly']);
    expect(reading.sources.get('a')).toEqual({ first: 8, last: 10 });
    expect(notesOf(reading)).toEqual(
      having(
        /^3 .*line 7 clears/,
        /^4 .*RandomizedDelaySec/,
        /^13 .*boot/,
        /^14 .*nearest is OnCalendar/,
        /^15 .*19:00 the day before in winter/,
      ),
    );
  });

  test('each empty OnCalendar clears all that came before it', () => {
    const text = '[Timer]\nOnCalendar=daily\nOnCalendar=\nOnCalendar=weekly\nOnCalendar=\nOnCalendar=monthly';
    const reading = readSystemdTimer(text, OPTIONS);
    expect(jobsOf(reading)).toEqual(['Timer: monthly']);
    expect(notesOf(reading)).toEqual(having(/^2 .*line 5 clears/, /^4 .*line 5 clears/));
  });

  test('a timer with no calendar time says why', () => {
    expect(() => readSystemdTimer('[Timer]\nOnUnitActiveSec=1h', OPTIONS)).toThrow(/^line 2: .*no calendar time/);
    expect(() => readSystemdTimer('[Unit]\nOnCalendar=daily', OPTIONS)).toThrow('only under [Timer]');
  });
});

test('each kind is told from its text alone, and from no other', () => {
  const others = [
    '2026-12-25,Christmas',
    '{"format": "schedule-designer"}',
    '1 2 3 4 5\n6 7 8 9 10',
    'BEGIN:VCALENDAR',
    '25 12 2026 Christmas Day',
  ];
  const kinds = [CRONTAB, MANIFESTS, TIMER, ...others].map((text) =>
    [looksLikeCrontab, looksLikeKubernetes, looksLikeSystemdTimer].flatMap((looksLike, index) =>
      looksLike(text) ? index : [],
    ),
  );
  expect(kinds).toEqual([[0], [1], [2], ...others.map(() => [])]);
});

const WORDS = [
  '\n',
  ' ',
  '#',
  '=',
  '*',
  '%',
  '\\',
  '"',
  ': ',
  '- ',
  '---\n',
  '&a ',
  '*a',
  '<<: ',
  '{{',
  '[',
  '@',
  'CRON_TZ=',
  ' UTC',
  'constructor',
];

test.each([
  ['crontab', readCrontab, [CRONTAB, 'CRON_TZ=UTC\n# a\n@daily root x']],
  ['manifest', readKubernetes, [MANIFESTS, 'kind: List\nitems:\n- kind: CronJob\n  spec: {schedule: "@every 1h"}']],
  ['workflow', readWorkflow, [fixture('workflow.yml')]],
  ['timer', readSystemdTimer, [TIMER, 'OnCalendar=@1800000000']],
])('any %s gives a valid design or a cause', (_, read, samples) => {
  fc.assert(
    fc.property(mutations(samples, WORDS), (text) => {
      let reading;
      try {
        reading = read(text, OPTIONS);
      } catch (error) {
        return void expect(error).toBeInstanceOf(DesignError);
      }
      expect(compileStrictly(reading.design).blocks).toHaveLength(reading.sources.size);
    }),
    seeded(150),
  );
});
