import { useEffect, useState, type ReactNode } from 'react';
import { createPortal, flushSync } from 'react-dom';
import { shortZoneName } from '../../../../engine/words/shortZoneName';
import { nameOf, useDesign } from '../../../state/stores';
import type { Days } from '../days/useDays';
import { titleOf } from '../shown/page';
import { cutTo, MonthGrid, weeksOf } from './MonthGrid';
import styles from './month.module.css';

/** What the weeks of a sheet hold together, in type that can still be read. */
const MOST_LINES = 60;
const FONT_PIXELS = { most: 13, least: 4, step: 0.5 };

/** Words wrap and are never cut, so only trying tells the largest type that fits. */
function fitType(sheet: HTMLElement | null): void {
  for (let size = FONT_PIXELS.most; sheet && size >= FONT_PIXELS.least; size -= FONT_PIXELS.step) {
    sheet.style.fontSize = `${size}px`;
    if (sheet.scrollHeight <= sheet.clientHeight) return;
  }
}

function useIsPrinting(): boolean {
  const [isPrinting, setPrinting] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    // The browser lays the sheet out as soon as this event is over.
    addEventListener('beforeprint', () => flushSync(() => setPrinting(true)), listening);
    addEventListener('afterprint', () => setPrinting(false), listening);
    return () => listening.abort();
  }, []);
  return isPrinting;
}

/** What the browser prints in place of the page while a month is open.  */
export function PrintSheet({ days }: { days: Days }): ReactNode {
  const name = useDesign(nameOf);
  if (!useIsPrinting()) return null;
  const { page, clock, sources, shown, awaited } = days;

  const which =
    sources.length === 1
      ? sources[0].title
      : shown.isOpening && `${shown.opening!.label} (${shown.opening!.note.toLowerCase()})`;
  return createPortal(
    <div className={styles.sheet} ref={fitType}>
      <header>
        <h1>{titleOf(page)}</h1>
        <strong className="truncate">{[name, which].filter(Boolean).join(' · ')}</strong>
        <span>
          {awaited.length > 0 && 'Not complete: some blocks were not worked out. '}Times in {shortZoneName(clock)}
        </span>
      </header>
      <MonthGrid days={cutTo(days, Math.floor(MOST_LINES / weeksOf(days).length))} />
    </div>,
    document.body,
  );
}
