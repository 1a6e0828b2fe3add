import { Plus, X } from 'lucide-react';
import { useEffect, useRef, type ReactElement } from 'react';
import { DAY_OFF } from '../../../engine/blocks/rotaShifts';
import { isRecord } from '../../../engine/design/readKeys';
import { LEAVE } from '../../../engine/edit/rota/overrides';
import { crewId, crewName, crewsOf, dayIn, overridesOf, textIn } from '../../../engine/edit/rota/stored';
import { keysIn, orNothing, timesIn, withKeys } from '../../../engine/edit/stored/keys';
import { formatDate } from '../../../engine/time/dateTimeText';
import { daysInWords } from '../../../engine/words/daysInWords';
import { timeInWords, type Wording } from '../../../engine/words/time';
import { textOf } from '../../parts/fields/TypedInput';
import { useForm } from '../../parts/settings/form';
import { ListFooter } from '../../parts/settings/ListFooter';
import { ProblemsOf } from '../../parts/settings/Setting';
import { dayInView, supportedDay } from '../../state/stores/dayInView';
import { useWording } from '../../state/stores/useWording';
import { Button, IconButton } from '../../ui';
import { usePages } from '../../ui/usePages';
import type { Brushes } from './brushes';
import { openOverride, useOpenOverride, type OpenOverride } from '../../state/stores/openOverride';
import { OverrideFields, type Names } from './OverrideFields';
import styles from './rota.module.css';

type Stored = Record<string, unknown>;

function datesInWords({ date, until = date }: Stored): string {
  const [first, last] = [dayIn(date), dayIn(until)];
  if (Number.isNaN(first)) return textOf(date) || 'No date';
  return daysInWords(first, last >= first ? last : first);
}

/** "Leave", "Night", "Training, 09:00–13:00". */
function workInWords({ shift, name }: Stored, names: Names, wording: Wording): string {
  const times = timesIn(shift);
  const work = times
    ? `${timeInWords(times.from, wording)}–${timeInWords(times.to, wording)}`
    : isRecord(shift)
      ? 'Its own times'
      : (names.shift.get(textIn(shift)) ?? textOf(shift));
  return !textIn(name) ? work : textIn(shift) === DAY_OFF ? textIn(name) : `${textIn(name)}, ${work}`;
}

/** What crews work on certain dates, in place of the cycle. A row opens for editing. */
export function OverrideList({ blockId, brushes }: { blockId: string; brushes: Brushes }): ReactElement {
  const [form, wording] = [useForm(), useWording()];
  const addButton = useRef<HTMLButtonElement>(null);
  const overrides = overridesOf(form.raw);
  const open = useOpenOverride((state) => (state.open?.block === blockId ? state.open : undefined));
  const { shown, first, pager, turnTo } = usePages(overrides, 'overrides');
  const names: Names = {
    crew: new Map(crewsOf(form.raw).map((crew) => [crewId(crew), crewName(crew)])),
    shift: new Map([...brushes].map(([letter, { name }]) => [letter, name])),
  };
  // oxlint-disable-next-line exhaustive-deps -- only a row that is newly opened turns the page
  useEffect(() => open && turnTo(open.index), [open]);

  function add(what: object, field: OpenOverride['field']): void {
    const [crew = ''] = names.crew.keys();
    const taken = overrides
      .map(keysIn)
      .flatMap((each) => (each.crew === crew ? [[dayIn(each.date), dayIn(each.until ?? each.date)]] : []));
    let day = dayInView(form.clock);
    for (const [from, last] of taken.sort(([a], [b]) => a - b)) if (from <= day && day <= last) day = last + 1;
    form.set({ overrides: [...overrides, { crew, date: formatDate(supportedDay(day)), ...what }] });
    openOverride({ block: blockId, index: overrides.length, field });
  }

  function remove(index: number): void {
    form.set({ overrides: orNothing(overrides.toSpliced(index, 1)) });
    openOverride(undefined);
    addButton.current?.focus({ preventScroll: true });
  }

  function row(override: Stored, index: number): ReactElement {
    const isOpen = index === open?.index;
    const [dates, crew] = [datesInWords(override), names.crew.get(textIn(override.crew)) ?? textOf(override.crew)];
    return (
      <li key={index} data-open={isOpen || undefined}>
        <button
          type="button"
          className={`row-button ${styles.overrideWords}`}
          aria-expanded={isOpen}
          onClick={() => openOverride(isOpen ? undefined : { block: blockId, index, field: 'date' })}
        >
          <span className="unbroken">{dates}</span>{' '}
          <span className="muted truncate">
            {crew}: {workInWords(override, names, wording)}
          </span>
        </button>
        <IconButton
          icon={X}
          size="small"
          label={`Remove the override of ${crew} on ${dates}`}
          onClick={() => remove(index)}
        />
        {isOpen && (
          <OverrideFields
            key={open.field}
            override={override}
            names={names}
            startIn={open.field}
            set={(patch) => form.set({ overrides: overrides.with(index, withKeys(override, patch)) })}
          />
        )}
      </li>
    );
  }

  return (
    <div className="field">
      {shown.length > 0 && <ul className="rows">{shown.map((each, at) => row(keysIn(each), first + at))}</ul>}
      <ProblemsOf name="overrides" />
      <ListFooter adds="leave" onClick={() => add(LEAVE, 'crew')}>
        <Button ref={addButton} size="small" icon={Plus} onClick={() => add({ shift: DAY_OFF }, 'date')}>
          Add override
        </Button>
        {pager}
      </ListFooter>
      <p className="field-hint">Or drag across days on a crew’s lane, for leave or another shift.</p>
    </div>
  );
}
