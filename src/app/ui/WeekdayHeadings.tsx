import type { ReactElement } from 'react';
import { WEEKDAY_NAMES } from '../../engine/words/time';
import { WEEK_ORDER } from './options';

/** The head of a month's table. */
export function WeekdayHeadings(): ReactElement {
  return (
    <thead>
      <tr>
        {WEEK_ORDER.map((weekday) => (
          <th key={weekday} abbr={WEEKDAY_NAMES[weekday]}>
            {WEEKDAY_NAMES[weekday].slice(0, 2)}
          </th>
        ))}
      </tr>
    </thead>
  );
}
