/** What date-holidays 3.39 is known to lack or get wrong, by country. */
export const KNOWN_HOLES: Partial<Record<string, string>> = {
  IN: 'For India they lack festivals such as Holi and Diwali.',
  CN: 'For China they lack two statutory days, and all days off that are given in exchange for a weekend.',
  AE: 'For the United Arab Emirates some days are wrong or missing.',
  SA: 'For Saudi Arabia some days are wrong or missing.',
};
