const berlinKeeping = (timezone, from, zone) => ({
  timezone,
  zones: { [timezone]: { base: 'Europe/Berlin', changes: [{ from, zone }] } },
  label: timezone,
});

/** Berlin without its changes, from the autumn or the spring of 2026 on. */
export const SUMMER = berlinKeeping('summerFrom2026', '2026-10-25T01:00Z', 'CEST-2');
export const STANDARD = berlinKeeping('standardFrom2026', '2026-03-29T01:00Z', 'CET-1');

export const inZone = (timezone) => ({ timezone, label: timezone });
