import { CalendarDays, X } from 'lucide-react';
import { useRef, useState, type ComponentProps, type ReactElement } from 'react';
import { isRecord } from '../../../engine/design/readKeys';
import { attempt } from '../../../engine/support/attempt';
import { toDate } from '../../../engine/time/calendar';
import { formatSeasonEnd, parseSeasonEnd } from '../../../engine/time/season';
import { seasonEndLabel } from '../../../engine/words/season';
import { useSystem } from '../../state/results';
import { dayInView } from '../../state/stores/dayInView';
import { Field, IconButton, Popover } from '../../ui';
import { Calendar } from '../fields/Calendar';
import { textOf, TypedInput, type InputProps } from '../fields/TypedInput';

const WHOLE_YEAR = { from: '01-01', until: '12-31' };
type WrittenSeason = typeof WHOLE_YEAR;
type Edge = keyof WrittenSeason;

function EdgeInput({ edge, ...props }: InputProps<string> & { edge: Edge }): ReactElement {
  const { clock } = useSystem();
  const [isOpen, setOpen] = useState(false);
  const text = textOf(props.value);
  const label = `Pick the season’s ${edge === 'from' ? 'first' : 'last'} day`;
  return (
    <TypedInput
      {...props}
      shown={attempt(() => seasonEndLabel(parseSeasonEnd(text)))}
      parse={(typed) => formatSeasonEnd(parseSeasonEnd(typed, edge))}
      trailing={(pick) => (
        <Popover
          label={label}
          align="end"
          open={isOpen}
          onOpenChange={setOpen}
          trigger={<IconButton icon={CalendarDays} size="small" label={label} />}
        >
          <Calendar
            text={`${toDate(dayInView(clock)).year}-${text}`}
            clock={clock}
            withTime={false}
            onPick={(date) => pick(seasonEndLabel(parseSeasonEnd(date.slice('2026-'.length))))}
            onDone={() => setOpen(false)}
          />
        </Popover>
      )}
    />
  );
}

interface SeasonFieldsProps extends Pick<ComponentProps<typeof Field>, 'error'> {
  /** As stored: a file may hold anything here. */
  value: unknown;
  /** Undefined is all year. */
  onChange: (season: WrittenSeason | undefined) => void;
}

/** The dates of each year in which something applies. An end that is left empty is the year's own. */
export function SeasonFields({ value, onChange, error }: SeasonFieldsProps): ReactElement {
  const first = useRef<HTMLInputElement>(null);
  const stored = isRecord(value) ? value : {};
  const season = { ...WHOLE_YEAR, ...stored };

  function clear(edge: Edge): void {
    const other = edge === 'from' ? 'until' : 'from';
    onChange(season[other] === WHOLE_YEAR[other] ? undefined : { ...season, [edge]: WHOLE_YEAR[edge] });
  }

  const propsOf = (edge: Edge): ComponentProps<typeof EdgeInput> => ({
    edge,
    'aria-label': `Season ${edge}`,
    value: stored[edge],
    onChange: (text) => onChange({ ...season, [edge]: text }),
    onClear: () => clear(edge),
  });

  return (
    <Field label="Season, each year" parameter="season" error={error}>
      <EdgeInput {...propsOf('from')} ref={first} placeholder="From 1 Jan" />
      <EdgeInput {...propsOf('until')} placeholder="Until 31 Dec" />
      {value !== undefined && (
        <IconButton
          icon={X}
          label="Remove the season"
          onClick={() => {
            onChange(undefined);
            first.current?.focus();
          }}
        />
      )}
    </Field>
  );
}
