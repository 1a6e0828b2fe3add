import { X } from 'lucide-react';
import { useMemo, useRef, useState, type ReactElement } from 'react';
import { isRecord } from '../../../engine/design/readKeys';
import { listIn, orNothing } from '../../../engine/edit/stored/keys';
import { attempt } from '../../../engine/support/attempt';
import { formatDate, parseDate } from '../../../engine/time/dateTimeText';
import type { Day } from '../../../engine/time/units';
import { daysInWords } from '../../../engine/words/daysInWords';
import { dayInView, supportedDay } from '../../state/stores/dayInView';
import { IconButton } from '../../ui';
import { WEEK_ORDER } from '../../ui/options';
import { usePages } from '../../ui/usePages';
import { textOf } from '../fields/TypedInput';
import { DateEntryFields, type DateFields } from './DateEntryFields';
import { useForm } from './form';
import { ListFooter } from './ListFooter';
import { ProblemsOf } from './Setting';
import styles from './dates.module.css';

const PAGE = 15;

function fieldsOf(entry: unknown): DateFields {
  return isRecord(entry) ? entry : { date: entry };
}

function datesInWords({ date, until }: DateFields): string {
  const [first, last] = [date, until].map((text) => attempt(() => parseDate(textOf(text))));
  return first === undefined ? textOf(date) || 'No date' : daysInWords(first, last ?? first);
}

function placesMatching(entries: unknown[], query: string): number[] {
  const text = query.trim().toLowerCase();
  if (text === '') return [...entries.keys()];
  return [...entries.keys()].filter((index) => {
    const fields = fieldsOf(entries[index]);
    return `${textOf(fields.date)} ${textOf(fields.name)} ${datesInWords(fields)}`.toLowerCase().includes(text);
  });
}

interface DateListProps {
  name: string;
  noun: string;
  /** A new entry starts on such a day, if there is one within a week. */
  suits?: (day: Day) => boolean;
}

/** Holidays, make-up days or exceptions: days and ranges of days, with names. A row opens for editing. */
export function DateList({ name, noun, suits }: DateListProps): ReactElement {
  const form = useForm();
  const stored = form.raw[name];
  const entries = useMemo(() => listIn(stored), [stored]);
  const addButton = useRef<HTMLButtonElement>(null);
  const [query, setQuery] = useState('');
  const [open, setOpen] = useState<number>();
  // Its entry was undone away; the next one to take its place should not open by itself.
  if (open !== undefined && open >= entries.length) setOpen(undefined);
  const matches = useMemo(() => placesMatching(entries, query), [entries, query]);
  // The row being edited stays, even if it no longer matches.
  const isLost = open !== undefined && !matches.includes(open);
  const places = isLost ? [...matches, open].sort((a, b) => a - b) : matches;
  const { shown, pager, turnTo } = usePages(places, `${noun}s`, PAGE);

  function add(): void {
    const taken = new Set(entries.map((entry) => fieldsOf(entry).date));
    let day = dayInView(form.clock);
    const isUnsuited = (first: Day): boolean =>
      suits?.(first) === false && WEEK_ORDER.some((later) => suits(first + later));
    while (taken.has(formatDate(day)) || isUnsuited(day)) day++;
    form.set({ [name]: [...entries, formatDate(supportedDay(day))] });
    setQuery('');
    setOpen(entries.length);
    turnTo(entries.length);
  }

  function remove(index: number): void {
    form.set({ [name]: orNothing(entries.toSpliced(index, 1)) });
    setOpen(undefined);
    addButton.current?.focus({ preventScroll: true });
  }

  function row(index: number): ReactElement {
    const fields = fieldsOf(entries[index]);
    const dates = datesInWords(fields);
    const isOpen = index === open;
    return (
      <li key={index} data-open={isOpen || undefined}>
        <button
          type="button"
          className="row-button"
          aria-expanded={isOpen}
          onClick={() => setOpen(isOpen ? undefined : index)}
        >
          <span className={styles.date}>{dates}</span> <span className="muted truncate">{textOf(fields.name)}</span>
        </button>
        <IconButton icon={X} size="small" label={`Remove ${dates}`} onClick={() => remove(index)} />
        {isOpen && (
          <DateEntryFields
            noun={noun}
            fields={fields}
            clock={form.clock}
            onChange={(entry) => form.set({ [name]: entries.with(index, entry) })}
            onDone={() => {
              setOpen(undefined);
              addButton.current?.focus();
            }}
          />
        )}
      </li>
    );
  }

  return (
    <div className="field">
      {(entries.length > PAGE || query !== '') && (
        <input
          className="input"
          type="search"
          aria-label={`Find ${noun}s`}
          placeholder="Find by name or date"
          value={query}
          onChange={(event) => {
            setQuery(event.target.value);
            setOpen(undefined);
            turnTo(0);
          }}
        />
      )}
      {shown.length > 0 && <ul className="rows">{shown.map(row)}</ul>}
      {shown.length === 0 && query !== '' && <p className="muted">No {noun} matches.</p>}
      <ProblemsOf name={name} />
      <ListFooter adds={noun} ref={addButton} title={name} onClick={add}>
        {pager}
      </ListFooter>
    </div>
  );
}
