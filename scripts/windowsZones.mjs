// Writes the engine's table of Windows zone names from CLDR's (Unicode License v3).
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const { mapTimezones } = require('cldr-core/supplemental/windowsZones.json').supplemental.windowsZones;
const packed = require('moment-timezone/data/packed/latest.json');

const WHOLE_WORLD = '001';
const targets = new Map(packed.links.map((link) => link.split('|').reverse()));
const inUse = new Set(packed.countries.flatMap((line) => line.split('|')[1].split(' ')));
const targetOf = (name) => targets.get(name) ?? name;

/** CLDR keeps a zone's first name, such as Asia/Calcutta, for ever. */
function currentName(name) {
  if (inUse.has(name) || name.startsWith('Etc/')) return name;
  return [targetOf(name), ...inUse].find((other) => inUse.has(other) && targetOf(other) === targetOf(name)) ?? name;
}

const table = mapTimezones
  .filter(({ mapZone }) => mapZone._territory === WHOLE_WORLD)
  .map(({ mapZone }) => [mapZone._other, currentName(mapZone._type)]);
const file = new URL('../src/engine/time/windowsZones.json', import.meta.url);
writeFileSync(file, `${JSON.stringify(Object.fromEntries(table), null, 2)}\n`);
