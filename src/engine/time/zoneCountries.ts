import countries from './zoneCountries.json' with { type: 'json' };

/** ISO country codes with their zones' names. */
export function zonesByCountry(): Map<string, string[]> {
  return new Map(Object.entries(countries).map(([code, zones]) => [code, zones.split(' ')]));
}
