import { databaseZone, databaseZoneNames } from './tzdb';
import type { Zone } from './zone';
import { parseZoneRule, ruleZone } from './zoneRule';

const US_DAYS = ',M3.2.0,M11.1.0';

/** The Modelica DateTime library's named zones, as POSIX rules. */
export const LIBRARY_RULES: Readonly<Record<string, string>> = {
  'Africa.CAT': 'CAT-2',
  'Africa.CET': 'CET-1',
  'Africa.GMT': 'GMT0',
  'Africa.WAT': 'WAT-1',
  'Africa.EAT': 'EAT-3',
  'Africa.SAST': 'SAST-2',
  'America.EST_EDT': `EST5EDT${US_DAYS}`,
  'America.CST_CDT': `CST6CDT${US_DAYS}`,
  'America.MST_MDT': `MST7MDT${US_DAYS}`,
  'America.PST_PDT': `PST8PDT${US_DAYS}`,
  'America.AST_ADT': `AST4ADT${US_DAYS}`,
  'America.AKST_AKDT': `AKST9AKDT${US_DAYS}`,
  'America.HST_HDT': `HST10HDT${US_DAYS}`,
  'America.AST': 'AST4',
  'America.EST': 'EST5',
  'America.CST': 'CST6',
  'America.MST': 'MST7',
  'Asia.CST': 'CST-8',
  'Asia.KST': 'KST-9',
  'Asia.WIB': 'WIB-7',
  'Asia.IST_IDT': 'IST-2IDT,M3.4.4/26,M10.5.0',
  'Asia.EET_EEST': 'EET-2EEST,M4.2.6,M10.4.6',
  'Atlantic.GMT': 'GMT0',
  'Atlantic.WET_WEST': 'WET0WEST,M3.5.0/1,M10.5.0',
  'Australia.AEST': 'AEST-10',
  'Australia.AEST_AEDT': 'AEST-10AEDT,M10.1.0,M4.1.0/3',
  'Australia.ACST_ACDT': 'ACST-9:30ACDT,M10.1.0,M4.1.0/3',
  'Europe.CET_CEST': 'CET-1CEST,M3.5.0,M10.5.0/3',
  'Europe.EET_EEST': 'EET-2EEST,M3.5.0/3,M10.5.0/4',
  'Europe.GMT_BST': 'GMT0BST,M3.5.0/1,M10.5.0',
  'Europe.MSK': 'MSK-3',
  'Indian.EAT': 'EAT-3',
  'Pacific.SST': 'SST11',
  'Pacific.ChST': 'ChST-10',
  'Pacific.HST': 'HST10',
};

const FIXED_OFFSET = /^[a-z]+\.utc_(plus|minus)_(\d\d?)(?:_?(\d\d))?$/;

let cities: Map<string, string> | undefined;

/** Modelica names hold only letters, digits and `_`, and the library has one level of regions. */
function cityIndex(): Map<string, string> {
  if (cities) return cities;
  cities = new Map();
  for (const name of databaseZoneNames()) {
    const spelt = name.toLowerCase().replace('gmt+', 'gmt_plus_').replace('gmt-', 'gmt_minus_').replaceAll('-', '_');
    const [region, ...rest] = spelt.split('/');
    if (rest.length === 0) continue;
    for (const joint of '._') cities.set(`${region}.${rest.join(joint)}`, name);
    if (!cities.has(`${region}.${rest.at(-1)}`)) cities.set(`${region}.${rest.at(-1)}`, name);
  }
  return cities;
}

/** A zone by one of the library's names, with or without its package path. */
export function libraryZone(written: string): Zone | undefined {
  const name = written.replace(/^DateTime\.Data\.Timezones\./i, '');
  const key = name.toLowerCase();
  const named = Object.keys(LIBRARY_RULES).find((candidate) => candidate.toLowerCase() === key);
  if (named) return ruleZone(named, parseZoneRule(LIBRARY_RULES[named]));

  const fixed = FIXED_OFFSET.exec(key);
  if (fixed) {
    const [, side, hours, minutes = ''] = fixed;
    const [east, west] = side === 'plus' ? '+-' : '-+';
    return ruleZone(name, parseZoneRule(`<${east}${hours.padStart(2, '0')}${minutes}>${west}${hours}:${minutes || 0}`));
  }
  const city = cityIndex().get(key);
  return city === undefined ? undefined : databaseZone(city);
}
