import { expect, test } from 'vitest';
import { findZone } from '../../../engine/time/findZone';
import { OTHER_PLACES } from '../../../engine/time/zonePlaces';
import { searchZones } from './zoneSearch';

const YEAR = Date.UTC(2026, 0, 1) * 1000;
const found = (query) => searchZones(query, YEAR).map((choice) => choice.value);

test.each([
  ['new york', 'America/New_York'],
  ['São Paulo', 'America/Sao_Paulo'],
  ['munchen', 'Europe/Berlin'],
  ['Sweden', 'Europe/Stockholm'],
  ['india', 'Asia/Kolkata'],
  ['lord', 'Australia/Lord_Howe'],
  ['pdt', 'America/Los_Angeles'],
  ['utc', 'UTC'],
  ['CET_CEST', 'Europe.CET_CEST'],
])('%s finds %s first', (query, zone) => {
  expect(found(query)[0]).toBe(zone);
});

test('a zone is listed under its own country, not under those that borrow it', () => {
  expect(found('australia')).not.toContain('Asia/Tokyo');
  expect(searchZones('Asia/Kuching', YEAR)[0].detail).toBe('Malaysia');
  expect(searchZones('Europe/Berlin', YEAR)[0]).toMatchObject({ aside: 'UTC+1 / +2', detail: 'CET / CEST · Germany' });
});

test.each([
  ['+5:30', 5.5, 'Asia/Kolkata'],
  ['UTC−3', -3, 'America/Sao_Paulo'],
  ['gmt -0330', -3.5, 'America/St_Johns'],
])('%s counts east as positive', (query, hours, zone) => {
  const [fixed, first] = found(query);
  expect(findZone(fixed).stateAt(YEAR).offset).toBe(hours * 3600e6);
  expect(first).toBe(zone);
});

test('every other place belongs to a zone of the database', () => {
  for (const name of Object.keys(OTHER_PLACES)) expect(findZone(name).name).toBe(name);
});
