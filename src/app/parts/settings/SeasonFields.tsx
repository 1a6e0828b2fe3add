import { Ellipsis } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';
import { isRecord, keywordIn } from '../../../engine/design/readKeys';
import { keysIn, withKeys } from '../../../engine/edit/stored/keys';
import { attempt } from '../../../engine/support/attempt';
import { capitalise } from '../../../engine/support/text';
import { formatDate, toDate } from '../../../engine/time/calendar';
import {
  CLOCK_SEASONS,
  dayOfEnd,
  formatSeasonEnd,
  parseSeasonEnd,
  weekdayEndsOn,
  type ClockSeason,
} from '../../../engine/time/season';
import type { Day } from '../../../engine/time/units';
import { CLOCK_SEASON_WORDS, clockSeasonNamed, seasonEndInWords, seasonEndLabel } from '../../../engine/words/season';
import { useSystem } from '../../state/results';
import { dayInView } from '../../state/stores/dayInView';
import { Field, IconButton, Menu, MenuItem, MenuSeparator } from '../../ui';
import { CalendarButton } from '../fields/CalendarButton';
import { textOf, TypedInput, type InputProps } from '../fields/TypedInput';

const WHOLE_YEAR = { from: '01-01', until: '12-31' };
type Edge = keyof typeof WHOLE_YEAR;
const EDGES: readonly Edge[] = ['from', 'until'];

/** Gives the date of a stored end in the year that is in view. */
function useDayOfEnd(): (stored: unknown) => Day | undefined {
  const { clock } = useSystem();
  return (stored) => attempt(() => dayOfEnd(parseSeasonEnd(textOf(stored)), toDate(dayInView(clock)).year));
}

function labelOf(stored: unknown): string | undefined {
  const byClock = keywordIn(stored, CLOCK_SEASONS);
  return byClock
    ? capitalise(CLOCK_SEASON_WORDS[byClock])
    : attempt(() => seasonEndLabel(parseSeasonEnd(textOf(stored))));
}

/** The first field also takes a whole season, such as "summer time". */
function EdgeInput({ edge, ...props }: InputProps<string> & { edge: Edge }): ReactElement {
  const { clock } = useSystem();
  const day = useDayOfEnd()(props.value);
  const label = `Pick the season’s ${edge === 'from' ? 'first' : 'last'} day`;
  return (
    <TypedInput
      {...props}
      shown={labelOf(props.value)}
      parse={(typed) => (edge === 'from' && clockSeasonNamed(typed)) || formatSeasonEnd(parseSeasonEnd(typed, edge))}
      trailing={(pick) => (
        <CalendarButton
          label={label}
          text={day === undefined ? '' : formatDate(day)}
          clock={clock}
          onPick={(date) => pick(labelOf(date.slice('2026-'.length))!)}
        />
      )}
    />
  );
}

interface SeasonFieldsProps {
  /** As stored: a file may hold anything here. */
  value: unknown;
  /** Undefined is all year. */
  onChange: (season: Record<string, unknown> | ClockSeason | undefined) => void;
  /** Whether a first day alone is that one day, and not the rest of the year. */
  prefersOneDay?: boolean;
}

/** The dates of each year in which something applies. */
export function SeasonFields({ value, onChange, prefersOneDay }: SeasonFieldsProps): ReactElement {
  const dayOf = useDayOfEnd();
  const byClock = keywordIn(value, CLOCK_SEASONS);
  const stored = keysIn(value);
  const isOneDay = isRecord(value) ? !stored.until : prefersOneDay;
  const empty = { from: WHOLE_YEAR.from, until: isOneDay ? undefined : WHOLE_YEAR.until };
  const setEnd = (edge: Edge, end: string | undefined): void =>
    onChange(withKeys({ ...empty, ...stored }, { [edge]: end }));

  function clear(edge: Edge): void {
    const other = edge === 'from' ? 'until' : 'from';
    if (edge === 'until' && stored.from && (prefersOneDay || isOneDay)) setEnd(edge, undefined);
    else if ((stored[other] ?? WHOLE_YEAR[other]) === WHOLE_YEAR[other]) onChange(undefined);
    else setEnd(edge, WHOLE_YEAR[edge]);
  }

  const propsOf = (edge: Edge): ComponentProps<typeof EdgeInput> => ({
    edge,
    'aria-label': `Season ${edge}`,
    value: byClock ?? stored[edge],
    onChange(text) {
      const whole = keywordIn(text, CLOCK_SEASONS);
      if (whole) onChange(whole);
      else setEnd(edge, text);
    },
    onClear: () => clear(edge),
  });

  /** The 26th of November may be meant as its fourth Thursday. */
  const byWeekday = EDGES.flatMap((edge) => {
    const day = dayOf(stored[edge]);
    return (day === undefined ? [] : weekdayEndsOn(day)).map((end) => (
      <MenuItem
        key={edge + end.nth}
        checked={formatSeasonEnd(end) === stored[edge]}
        onSelect={() => setEnd(edge, formatSeasonEnd(end))}
      >
        {isOneDay ? 'On' : capitalise(edge)} {seasonEndInWords(end)}
      </MenuItem>
    ));
  });
  const isLong = EDGES.some((edge) => textOf(stored[edge]).length > WHOLE_YEAR.from.length);

  return (
    <Field label="Season, each year" parameter="season">
      <EdgeInput {...propsOf('from')} className={isLong ? 'full-row' : undefined} placeholder="From 1 Jan" />
      {!byClock && <EdgeInput {...propsOf('until')} placeholder={isOneDay ? 'One day' : 'Until 31 Dec'} />}
      <Menu align="end" trigger={<IconButton icon={Ellipsis} label="Other seasons" />}>
        <MenuItem checked={value === undefined} onSelect={() => onChange(undefined)}>
          All year
        </MenuItem>
        {CLOCK_SEASONS.map((season) => (
          <MenuItem key={season} checked={season === byClock} onSelect={() => onChange(season)}>
            While the clocks are on {CLOCK_SEASON_WORDS[season]}
          </MenuItem>
        ))}
        {byWeekday.length > 0 && <MenuSeparator />}
        {!isOneDay && stored.from !== undefined && (
          <MenuItem onSelect={() => setEnd('until', undefined)}>Only the first day</MenuItem>
        )}
        {byWeekday}
      </Menu>
    </Field>
  );
}
