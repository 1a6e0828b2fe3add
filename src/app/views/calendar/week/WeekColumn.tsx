import type { CSSProperties, ReactElement } from 'react';
import type { Micros } from '../../../../engine/time/units';
import { durationInWords } from '../../../../engine/words/time';
import { percent } from '../../../ui/percent';
import type { Entry } from '../days/entries';
import { DayBox, EntryBox } from '../days/EntryBox';
import type { CalendarDay } from '../days/useDays';
import { sideBySide } from './sideBySide';
import type { Stretch, WeekScale } from './weekScale';
import styles from './week.module.css';

/** In pixels: room for a line of words, or only to be seen. */
const LEAST_HEIGHT = { line: 15, mark: 4 };
/** With more of one output in a day, a line for each would hide when they are. */
const MOST_WITH_WORDS = 8;

export function boxOf({ height }: WeekScale, { top, bottom }: Stretch): CSSProperties {
  return { top: percent(top / height), height: percent((bottom - top) / height) };
}

function shadesOf({ levels, from, to, day }: Entry, scale: WeekScale): string | undefined {
  const edge = (index: number): string =>
    percent(scale.placeOf(day, from + (index * (to - from)) / levels!.length, index > 0) / scale.height);
  const stops = levels?.map(
    (level, index) => `color-mix(in srgb, var(--lane) ${Math.round(45 * level)}%, var(--surface)) 0 ${edge(index + 1)}`,
  );
  return stops && `linear-gradient(${stops.join()})`;
}

export function WeekColumn({
  day,
  scale,
  perPixel,
}: {
  day: CalendarDay;
  scale: WeekScale;
  perPixel: Micros;
}): ReactElement {
  const { entries } = day;
  const boxes = entries.map(({ source, item, from, to }) => {
    // What a gap took lies in it.
    const isInGap = item?.ghost?.kind === 'gap' && from > day.from;
    const top = scale.placeOf(day.day, from, isInGap);
    const isCrowded = entries.filter((other) => other.source === source).length > MOST_WITH_WORDS;
    const least = perPixel * LEAST_HEIGHT[isCrowded ? 'mark' : 'line'];
    const bottom = Math.max(
      top + least,
      to === from ? top : isInGap ? top + to - from : scale.placeOf(day.day, to, true),
    );
    return { top: Math.min(top, scale.height - least), bottom: Math.min(bottom, scale.height) };
  });
  const shares = sideBySide(boxes);
  return (
    <DayBox day={day} className={styles.column}>
      {scale.jumpsOn(day.day).map((jump) => (
        <span
          key={jump.top}
          className={styles.jump}
          data-kind={jump.kind}
          data-first={jump.top === 0 || undefined}
          style={boxOf(scale, jump)}
        >
          <span>
            {durationInWords(jump.length)} {jump.kind}
          </span>
        </span>
      ))}
      {scale.again && scale.again.day !== day.day && (
        <span className={styles.absent} style={boxOf(scale, scale.again)} />
      )}
      <div className={styles.entries}>
        {entries.map((entry, index) => (
          <EntryBox
            key={entry.id}
            entry={entry}
            className={styles.box}
            hasGrips={entry.item?.ghost === undefined}
            style={{
              ...boxOf(scale, boxes[index]),
              left: percent(shares[index].left),
              width: percent(shares[index].width),
              backgroundImage: shadesOf(entry, scale),
            }}
          />
        ))}
      </div>
    </DayBox>
  );
}
