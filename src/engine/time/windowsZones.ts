import table from './windowsZones.json' with { type: 'json' };

const ZONES = new Map(Object.entries(table).map(([windows, name]) => [windows.toLowerCase(), name]));

export function windowsZoneNames(): string[] {
  return Object.keys(table);
}

/** The database's name for a zone as Windows names it, such as "Eastern Standard Time". */
export function fromWindowsName(text: string): string | undefined {
  return ZONES.get(text.replace(/\s+/g, ' ').toLowerCase());
}
