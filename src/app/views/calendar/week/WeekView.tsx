import { useLayoutEffect, useRef, useState, type ReactElement } from 'react';
import { toDate, weekdayOf } from '../../../../engine/time/calendar';
import { HOUR, justBefore } from '../../../../engine/time/units';
import { timeInWords, WEEKDAY_NAMES } from '../../../../engine/words/time';
import { useWording } from '../../../state/stores/useWording';
import { percent } from '../../../ui/percent';
import { DaysBar } from '../days/DaysBar';
import { DayNotes } from '../days/EntryBox';
import type { Hours } from '../days/pointer';
import { Surface } from '../days/Surface';
import { useDays } from '../days/useDays';
import { Legend } from '../shown/Legend';
import { Reasons } from './Reasons';
import { WeekColumn } from './WeekColumn';
import { weekScale, type WeekScale } from './weekScale';
import styles from './week.module.css';

/** In pixels. In a lower row only every third hour is named. */
const ROOMY_HOUR = 20;

function HourLines({ scale, isRoomy }: { scale: WeekScale; isRoomy: boolean }): ReactElement {
  const wording = useWording();
  const { again, height } = scale;
  const name = (time: number): string => timeInWords(time, wording).replace(':00 ', ' ');
  const lines = Array.from({ length: 24 }, (_, hour) => {
    const place = scale.placeOfTime(hour * HOUR);
    const isNamed = hour > 0 && (isRoomy || (hour % 3 === 0 && place !== again?.bottom));
    return { place, text: isNamed && name(hour * HOUR), isAgain: false };
  });
  if (again) lines.push({ place: again.top, text: name(2 * again.top - again.bottom), isAgain: true });
  return (
    <div aria-hidden>
      {lines.map(({ place, text, isAgain }) => (
        <span
          key={place}
          className={styles.hour}
          style={{ top: percent(place / height) }}
          data-again={isAgain || undefined}
        >
          {text && <span>{text}</span>}
        </span>
      ))}
    </div>
  );
}

export function WeekView(): ReactElement {
  const days = useDays('week');
  const { clock, page, shown } = days;
  const sources = days.sources.filter((source) =>
    days.days.some(({ entries }) => entries.some((entry) => entry.source === source)),
  );
  const scale = weekScale(clock, page.first);
  const grid = useRef<HTMLDivElement>(null);
  const [pixels, setPixels] = useState(480);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setPixels(contentRect.height || 480));
    observer.observe(grid.current!);
    return () => observer.disconnect();
  }, []);
  const perPixel = scale.height / pixels;
  const hours: Hours = {
    instantAt: (day, clientY) => scale.instantAt(day, (clientY - grid.current!.getBoundingClientRect().top) * perPixel),
    carried(at, isEnd, across, down) {
      const day = clock.dayAt(isEnd ? justBefore(at) : at);
      return scale.instantAt(day + across, scale.placeOf(day, at, isEnd) + down * perPixel);
    },
  };

  return (
    <div className="view">
      <DaysBar days={days}>
        {days.sources.length > 1 && sources.length > 0 && (
          <Legend
            outputs={sources.map(({ output }) => output)}
            colors={sources.map(({ color }) => color)}
            onChoose={shown.choose}
          />
        )}
      </DaysBar>
      <Surface days={days} hours={hours}>
        <div className={styles.week}>
          <div className={styles.heads} aria-hidden>
            {days.days.map((day) => (
              <div key={day.day}>
                <strong>
                  {WEEKDAY_NAMES[weekdayOf(day.day)].slice(0, 3)} {toDate(day.day).day}
                </strong>
                <DayNotes day={day} />
              </div>
            ))}
          </div>
          <div ref={grid} className={styles.columns}>
            <HourLines scale={scale} isRoomy={HOUR / perPixel >= ROOMY_HOUR} />
            {days.days.map((day) => (
              <WeekColumn key={day.day} day={day} scale={scale} perPixel={perPixel} />
            ))}
          </div>
        </div>
      </Surface>
      <Reasons days={days} />
    </div>
  );
}
