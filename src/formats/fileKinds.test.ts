import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { designOf } from '../testing/designs';
import { kindOf } from './fileKinds';
import { decodeAs, READERS } from './readSchedules';

const OPTIONS = { timezone: 'Europe/Berlin', thisYear: 2026 };
const fixture = (path) => readFileSync(`test/fixtures/${path}`);
const blocksIn = (kind, content) => READERS[kind](decodeAs(kind, content).text, OPTIONS).design.blocks;

test.each([
  ['jobs/jobs.crontab', 'crontab'],
  ['jobs/cronjobs.yaml', 'kubernetes'],
  ['jobs/cleanup.timer', 'systemd'],
  ['calendars/handover.ics', 'calendar'],
  ['schedules/Kiln.mo', 'modelica'],
])('%s is told by its name or by its content, and reads the same in UTF-16', (path, kind) => {
  const text = fixture(path).toString();
  const wide = Buffer.from(`\uFEFF${text.replace(/\r?\n/g, '\r\n')}`, 'utf16le');
  expect([kindOf('', path), kindOf(text), kindOf(wide, 'notes.txt')]).toEqual([kind, kind, kind]);
  expect(blocksIn(kind, wide)).toEqual(blocksIn(kind, text));
});

test('SCALE is told and read in binary and in hex', () => {
  const hex = 'e407041e000000000004000100000000';
  const bytes = Buffer.from(hex, 'hex');
  expect([kindOf(bytes), kindOf(`0x${hex}\n`)]).toEqual(['scale', 'scale']);
  expect(blocksIn('scale', bytes)).toEqual(blocksIn('scale', hex));
});

test.each([
  [JSON.stringify({ ...designOf([]), name: 'kind: CronJob' }), 'plant.yaml', 'design'],
  ['{"system": {"startDateTime": "2026-01-01"}}', '', 'design'],
  ['{"name": "package", "version": "1.0.0"}', 'package.json', 'design'],
  ['', 'empty.json', 'design'],
  ['{"apiVersion": "v1", "kind": "List", "items": []}', 'jobs.json', 'kubernetes'],
  ['{{- if .Values.enabled }}\napiVersion: batch/v1\n', '', 'kubernetes'],
  ['[Timer]\nOnCalendar=daily', '', 'systemd'],
  [fixture('files/holidays/json-list.json'), 'list.json', 'holidays'],
  ['{"scotland": {"events": [{"date": "2026-01-02"}]}}', '', 'holidays'],
  [fixture('files/holidays/excel-saved.xlsx'), 'days.xlsx', 'holidays'],
  ['25.12.2026 Christmas', 'days.txt', 'holidays'],
  ['Dear all', 'letter', undefined],
])('case %# is of its kind', (content, name, kind) => {
  expect(kindOf(content, name)).toBe(kind);
});
