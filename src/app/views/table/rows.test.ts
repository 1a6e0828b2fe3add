import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { listing } from '../../../engine/queries/table/listing';
import { readInstant } from '../../../engine/time/moment';
import { HOUR } from '../../../engine/time/units';
import { modelOf } from '../../../testing/designs';
import { rowAt, rowCount, SPREADSHEET_HEADER, spreadsheetLine } from './rows';

function tableOf(model, fromText, toText, output?) {
  const { clock } = model.system;
  const [from, to] = [fromText, toText].map((text) => readInstant(text, clock));
  return { model, clock, listing: listing(model, { from, to, output }) };
}

const rowsOf = (table) => Array.from({ length: rowCount(table.listing) }, (_, index) => rowAt(table, index));
const notesOf = (block, from, to) => rowsOf(tableOf(modelOf([block]), from, to)).map(({ notes }) => notes.join('; '));

test('notes tell of moved and doubled triggers', () => {
  const block = { triggerDateTime: '2026-01-01T02:30', onTime: 600, strategy: { overlap: 'both' } };
  expect(notesOf(block, '2026-03-28', '2026-03-31')).toEqual(['', 'Moved: no 02:30, starts at 03:30 CEST', '']);
  expect(notesOf(block, '2026-10-25', '2026-10-26')).toEqual(Array(2).fill('Doubled: 02:30 twice, runs both times'));
  const monthly = { triggerDateTime: '2026-01-31T08:00', repetition: 'monthly' };
  expect(notesOf(monthly, '2026-02-01', '2026-04-01')).toEqual(['Moved: no 31st, starts on the 28th', '']);
});

test("Lord Howe's night is half an hour longer, and Santiago's midnight moves", () => {
  const night = modelOf([{ triggerDateTime: '2026-01-01T22:00', offTime: '06:00' }], {
    timezone: 'Australia/Lord_Howe',
  });
  const [{ start, end }] = rowsOf(tableOf(night, '2026-04-04T12:00', '2026-04-05T12:00'));
  expect((end - start) / HOUR).toBe(8.5);
  const report = modelOf([{ triggerDateTime: '2026-01-01T00:00' }], { timezone: 'America/Santiago' });
  expect(rowsOf(tableOf(report, '2026-09-05T12:00', '2026-09-06T12:00'))).toMatchObject([
    { notes: ['Moved: no 00:00, starts at 01:00 -03'] },
  ]);
});

test('a window is cut only if it runs on outside the range', () => {
  const night = { triggerDateTime: '2026-01-01T22:00', offTime: '06:00' };
  expect(notesOf(night, '2026-03-28', '2026-03-30')).toEqual([
    'Cut by the range',
    'Crosses a change: clocks go forward 1 h',
    'Cut by the range',
  ]);
  expect(notesOf(night, '2026-02-01T22:00', '2026-02-02T06:00')).toEqual(['']);
});

test('bare triggers, edges and numbers have lines too', () => {
  const blocks = [
    {
      id: 'load',
      type: 'profile',
      points: [
        [0, 0],
        [600, 50],
        [1800, 10],
      ],
    },
    { id: 'bare', triggerDateTime: '2026-01-01T07:00', onTime: 0 },
    { id: 's', triggerDateTime: '2026-01-01T08:00' },
    { id: 'rise', type: 'edge' },
  ];
  const model = modelOf(blocks, {}, ['s > rise.u', 's > load.trigger']);
  expect(rowsOf(tableOf(model, '2026-01-02', '2026-01-03')).map(({ label, notes }) => [label, ...notes])).toEqual([
    ['bare', 'Trigger'],
    ['s'],
    ['rise', 'Trigger'],
    ['load', 'Between 0 and 50; starts at 0, ends at 0'],
  ]);
  expect(rowCount(tableOf(model, '2026-01-02', '2026-01-05', 'bare').listing)).toBe(3);
});

test('a row has its block, its start and its end', () => {
  const model = modelOf([
    { id: 'late', triggerDateTime: '2026-01-01T09:00', onTime: 60 },
    { id: 'early', triggerDateTime: '2026-01-01T08:00', onTime: 7200 },
  ]);
  const utc = (hour, minute = 0) => Date.UTC(2026, 0, 2, hour, minute) * 1000;
  expect(rowsOf(tableOf(model, '2026-01-02', '2026-01-03'))).toMatchObject([
    { block: 'early', start: utc(7), end: utc(9) },
    { block: 'late', start: utc(8), end: utc(8, 1) },
  ]);
});

test.each([
  ['=1+1', "'=1+1"],
  ['a\t"b"\nc', 'a\t"b"\nc'],
])('a spreadsheet reads the name %j as text in one cell', (name, cell) => {
  const table = tableOf(modelOf([{ name, triggerDateTime: '2025-01-01T08:00' }]), '2025-12-31', '2026-01-01');
  const text = `${SPREADSHEET_HEADER}\n${spreadsheetLine(table, 0)}`;
  expect(Papa.parse(text, { delimiter: '\t', header: true }).data).toEqual([
    {
      Block: cell,
      Start: '2025-12-31 08:00:00',
      'Start zone': 'CET',
      End: '2025-12-31 08:30:00',
      'End zone': 'CET',
      'Length (s)': '1800',
      'Start (UTC)': '2025-12-31 07:00:00',
      'End (UTC)': '2025-12-31 07:30:00',
      'Start (s)': '-57600',
      'End (s)': '-55800',
      Notes: '',
    },
  ]);
});
