// The designs that the app makes itself: the first visit's, and an empty one.
import { FIRST_VERSION, FORMAT } from '../../../engine/design/schema';
import type { Design, SystemSettings } from '../../../engine/design/types';
import { toDate, toDay, weekdayOf } from '../../../engine/time/calendar';
import { Clock } from '../../../engine/time/clock';
import { formatDate, formatTimeOfDay } from '../../../engine/time/dateTimeText';
import { UNIX_SCALE } from '../../../engine/time/timeScale';
import { databaseZone } from '../../../engine/time/tzdb';
import { DAY, dayOf, mod, type Day, type Instant } from '../../../engine/time/units';
import type { View } from '../../state/stores';
import { BLOCK_COLORS } from '../../ui/colors';

/** Where and when the user is. It only picks starting values; results depend on the design alone. */
export interface Visitor {
  timezone: string;
  now: Instant;
}

const FALLBACK_ZONE = 'Europe/Berlin';

/** The first design's blocks on a grid, with as many columns as the canvas can show at a readable size. */
const ARRANGEMENTS: { fromWidth: number; step: number; rows: string[][] }[] = [
  {
    fromWidth: 1280,
    step: 310,
    rows: [
      ['', 'millStart', 'millLoad'],
      ['', 'nightShift'],
      ['', 'backup'],
    ],
  },
  { fromWidth: 900, step: 310, rows: [[], ['millStart', 'millLoad'], ['nightShift', 'backup']] },
  { fromWidth: 0, step: 80, rows: [[], ['millStart'], ['', 'millLoad'], ['nightShift'], ['backup']] },
];

export function currentVisitor(): Visitor {
  return { timezone: Intl.DateTimeFormat().resolvedOptions().timeZone ?? '', now: Date.now() * 1000 };
}

function clockIn(timezone: string): Clock {
  return new Clock(databaseZone(timezone) ?? databaseZone(FALLBACK_ZONE)!, UNIX_SCALE);
}

function designFrom(name: string, clock: Clock, firstDay: Day, more?: Partial<SystemSettings>): Design {
  const system = { startDateTime: clock.text(clock.startOfDay(firstDay)), timezone: clock.zone.name, ...more };
  return { format: FORMAT, version: FIRST_VERSION, name, system, blocks: [], connections: [] };
}

export function emptyDesign(name: string, { timezone, now }: Visitor): Design {
  const clock = clockIn(timezone);
  return designFrom(name, clock, clock.dayAt(now));
}

/** A small plant, seen around the next clock change, with one job that falls right into it. */
export function firstDesign({ timezone, now }: Visitor, pageWidth = Infinity): { design: Design; view: Partial<View> } {
  const changesSoon = clockIn(timezone).changes(now, now + 366 * DAY).length > 0;
  const clock = clockIn(changesSoon ? timezone : FALLBACK_ZONE);
  const change = clock.nextChange(now) ?? clock.previousChange(now)!;
  const troubledTime = (change.wallBefore + change.wallAfter) / 2;
  const day = dayOf(troubledTime);
  const newYear = toDay(toDate(day).year, 1, 1);
  const workdayFrom = (from: Day): Day => from + [1, 0, 0, 0, 0, 0, 2][weekdayOf(from)];
  const { step, rows } = ARRANGEMENTS.find(({ fromWidth }) => pageWidth >= fromWidth)!;
  const [blue, violet, teal] = BLOCK_COLORS;

  const design = designFrom('Example plant', clock, newYear, {
    holidays: [{ date: formatDate(workdayFrom(day + 1)), name: 'Plant holiday' }],
    position: { x: 0, y: 0 },
  });
  design.version = 2;
  design.blocks = [
    {
      id: 'millStart',
      type: 'schedule',
      name: 'Mill start',
      color: blue.value,
      triggerDateTime: `${formatDate(workdayFrom(newYear))}T08:00`,
      repetition: 'workdays',
      onTime: 14_400,
    },
    {
      id: 'nightShift',
      type: 'schedule',
      name: 'Night shift',
      color: violet.value,
      triggerDateTime: `${formatDate(newYear)}T22:00`,
      repetition: 'daily',
      offTime: '06:00',
      // A longer or shorter night is right for a shift, so the backup's is the only warning.
      accept: ['window-crosses-change'],
    },
    {
      id: 'backup',
      type: 'schedule',
      name: 'Backup',
      color: teal.value,
      triggerDateTime: `${formatDate(newYear)}T${formatTimeOfDay(mod(troubledTime, DAY))}`,
      repetition: 'daily',
      onTime: 1800,
    },
    {
      id: 'millLoad',
      type: 'profile',
      name: 'Mill load',
      color: BLOCK_COLORS.at(-1)!.value,
      points: [
        [0, 0],
        [1800, 500],
        [3600, 600],
        [7200, 600],
        [9000, 800],
        [10_800, 800],
        [12_600, 100],
        [14_400, 0],
      ],
    },
  ];
  for (const block of design.blocks) {
    const row = rows.findIndex((ids) => ids.includes(block.id));
    block.position = { x: rows[row].indexOf(block.id) * step, y: row * 130 };
  }
  design.connections = [{ from: 'millStart', to: 'millLoad.trigger' }];
  return {
    design,
    view: { selection: ['backup'], range: { from: clock.startOfDay(day - 2), to: clock.startOfDay(day + 3) } },
  };
}
