import {
  Fragment,
  useRef,
  useState,
  type CSSProperties,
  type KeyboardEvent,
  type PointerEvent,
  type ReactElement,
} from 'react';
import { flushSync } from 'react-dom';
import { DAY_OFF } from '../../../engine/blocks/rotaShifts';
import { letterTyped, painted } from '../../../engine/edit/rota/cycle';
import { crewName, crewOffset, crewsOf, cycleOf, textIn } from '../../../engine/edit/rota/stored';
import { attempt } from '../../../engine/support/attempt';
import { LIMITS } from '../../../engine/support/limits';
import { weekdayOf } from '../../../engine/time/calendar';
import { parseDate } from '../../../engine/time/dateTimeText';
import { mod } from '../../../engine/time/units';
import { dayInWords, WEEKDAY_NAMES } from '../../../engine/words/time';
import { useForm } from '../../parts/settings/form';
import { useStroke } from '../../parts/settings/useStroke';
import { keyOf } from '../../ui';
import { useFirstFew } from '../../ui/useFirstFew';
import { usePages } from '../../ui/usePages';
import type { Brushes } from './brushes';
import styles from './cycleGrid.module.css';

const [LONGEST_LINE, FORTNIGHT, PAGE] = [16, 14, 56];

interface CycleGridProps {
  brushes: Brushes;
  brush: string;
  daysWithGap?: ReadonlySet<number>;
}

function dayIn(element: Element | null): number | undefined {
  const day = element?.closest<HTMLElement>('[data-cycle-day]')?.dataset.cycleDay;
  return day === undefined ? undefined : Number(day);
}

/** The cycle, to be painted, over what it makes of each crew's days from the start date on. */
export function CycleGrid({ brushes, brush, daysWithGap }: CycleGridProps): ReactElement {
  const form = useForm();
  const grid = useRef<HTMLDivElement>(null);
  const startStroke = useStroke();
  const [wanted, setCursor] = useState(0);
  const cycle = cycleOf(form.raw);
  const start = attempt(() => parseDate(textIn(form.raw.startDate)));
  const [crews, moreCrews] = useFirstFew(crewsOf(form.raw), 8);
  const { shown, pager, turnTo } = usePages([...cycle.keys()].slice(0, LIMITS.patternDays), 'days', PAGE);
  const width = cycle.length > LONGEST_LINE ? FORTNIGHT : Math.max(1, cycle.length);
  const lines = shown
    .filter((_, at) => at % width === 0)
    .map((_, line) => shown.slice(line * width, (line + 1) * width));
  const cursor = shown.includes(wanted) ? wanted : shown[0];

  const store = (letters: string[]): void => form.set({ pattern: letters.join('') });
  /** Painting a day with its own shift rubs it out. */
  const inkFor = (day: number): string => (cycle[day] === brush ? DAY_OFF : brush);

  function onPointerDown(down: PointerEvent<HTMLElement>): void {
    const first = dayIn(down.target as Element);
    if (first === undefined || down.button !== 0 || !down.isPrimary) return;
    let last = first;
    startStroke(down, {
      move({ clientX, clientY }) {
        last = dayIn(document.elementFromPoint(clientX, clientY)) ?? last;
        store(painted(cycle, first, last, last === first ? inkFor(first) : brush));
      },
    });
    store(painted(cycle, first, first, inkFor(first)));
  }

  function goTo(day: number): void {
    const target = Math.min(cycle.length - 1, Math.max(0, day));
    flushSync(() => turnTo(target));
    grid.current?.querySelector<HTMLElement>(`button[data-cycle-day="${target}"]`)?.focus();
  }

  function onKeyDown(event: KeyboardEvent, day: number): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const { key } = event;
    const steps: Record<string, number> = {
      ArrowLeft: -1,
      ArrowRight: 1,
      ArrowUp: -width,
      ArrowDown: width,
      Home: -day,
      End: cycle.length,
    };
    const letters: Record<string, string> = {
      Enter: inkFor(day),
      ' ': inkFor(day),
      Delete: DAY_OFF,
      Backspace: DAY_OFF,
    };
    const typed = letterTyped(form.raw, key) ?? letterTyped(form.raw, keyOf(event));
    const letter = typed ?? letters[key];
    if (!letter && !(key in steps)) return;
    event.preventDefault();
    if (letter) store(painted(cycle, day, day, letter));
    goTo(day + (typed ? 1 : key === 'Backspace' ? -1 : (steps[key] ?? 0)));
  }

  const nameOf = (letter: string): string => brushes.get(letter)?.name ?? `${letter}, which is no shift`;
  const dateOf = (day: number): string | undefined => (start === undefined ? undefined : dayInWords(start + day));
  const looksOf = (letter: string): object => ({
    style: brushes.get(letter)?.style,
    'data-kind': letter === DAY_OFF ? 'off' : brushes.has(letter) ? 'shift' : 'unknown',
    children: letter === DAY_OFF ? '' : letter,
  });

  return (
    <div ref={grid} className={styles.cycle} role="group" aria-label="Cycle">
      {lines.map((days) => (
        <div
          key={days[0]}
          className={styles.line}
          style={{ '--days': width } as CSSProperties}
          onPointerDown={onPointerDown}
        >
          <span className={styles.name} />
          {days.map((day) => (
            <span
              key={day}
              className={styles.heading}
              title={dateOf(day)}
              data-gap={daysWithGap?.has(day) || undefined}
              aria-hidden
            >
              {start === undefined ? day + 1 : WEEKDAY_NAMES[weekdayOf(start + day)].slice(0, width > 10 ? 1 : 2)}
            </span>
          ))}
          <span className={styles.name} data-main>
            {cycle.length > width ? `${days[0] + 1}–${days.at(-1)! + 1}` : 'Cycle'}
          </span>
          {days.map((day) => (
            <button
              key={day}
              type="button"
              className={styles.cell}
              aria-label={`Day ${day + 1}: ${nameOf(cycle[day])}`}
              tabIndex={day === cursor ? 0 : -1}
              data-cycle-day={day}
              onFocus={() => setCursor(day)}
              onKeyDown={(event) => onKeyDown(event, day)}
              // A screen reader clicks without a pointer.
              onClick={({ detail }) => detail === 0 && store(painted(cycle, day, day, inkFor(day)))}
              {...looksOf(cycle[day])}
            />
          ))}
          {crews.map((crew, at) => (
            <Fragment key={at}>
              <span className={styles.name} title={crewName(crew)}>
                {crewName(crew)}
              </span>
              {days.map((day) => {
                const letter = cycle[mod(day - crewOffset(crew), cycle.length)];
                const title = [crewName(crew), dateOf(day), nameOf(letter)].filter(Boolean).join(', ');
                return <span key={day} className={styles.cell} title={title} {...looksOf(letter)} />;
              })}
            </Fragment>
          ))}
        </div>
      ))}
      {(pager || moreCrews) && (
        <div className="list-footer">
          {moreCrews}
          {pager}
        </div>
      )}
    </div>
  );
}
