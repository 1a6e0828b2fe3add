/** The settings of a rota that keeps one crew at work around the clock. */
export interface KnownPattern {
  title: string;
  about: string;
  settings: {
    pattern: string;
    shifts: Record<string, { from: string; to: string; name: string }>;
    crews: { id: string; name: string; offset: number }[];
  };
}

const TWELVE_HOURS = {
  D: { from: '06:00', to: '18:00', name: 'Day' },
  N: { from: '18:00', to: '06:00', name: 'Night' },
};
const EIGHT_HOURS = {
  E: { from: '06:00', to: '14:00', name: 'Early' },
  L: { from: '14:00', to: '22:00', name: 'Late' },
  N: { from: '22:00', to: '06:00', name: 'Night' },
};

/** Four crews, a quarter of the cycle apart. */
function fourCrews(pattern: string, shifts: KnownPattern['settings']['shifts']): KnownPattern['settings'] {
  const crews = [...'abcd'].map((id, index) => ({
    id,
    name: `Crew ${id.toUpperCase()}`,
    offset: (index * pattern.length) / 4,
  }));
  return { pattern, shifts, crews };
}

export const KNOWN_PATTERNS = {
  fourOnFourOff: {
    title: '4 on 4 off',
    about: 'Four days, four off, four nights, four off, in 12-hour shifts',
    settings: fourCrews('DDDD----NNNN----', TWELVE_HOURS),
  },
  twoTwoFour: {
    title: '2-2-4',
    about: 'Two days, two nights, four off, in 12-hour shifts',
    settings: fourCrews('DDNN----', TWELVE_HOURS),
  },
  panama: {
    title: 'Panama',
    about: 'Two on, two off, three on: a fortnight of days, then one of nights',
    settings: fourCrews('DD--DDD--DD---NN--NNN--NN---', TWELVE_HOURS),
  },
  duPont: {
    title: 'DuPont',
    about: 'Four weeks of days and nights, with a whole week off',
    settings: fourCrews('NNNN---DDD-NNN---DDDD-------', TWELVE_HOURS),
  },
  threeShifts: {
    title: 'Three shifts',
    about: 'Two early, two late, two nights, two off, in 8-hour shifts',
    settings: fourCrews('EELLNN--', EIGHT_HOURS),
  },
} satisfies Record<string, KnownPattern>;
