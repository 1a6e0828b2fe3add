import type { ReactElement, ReactNode } from 'react';
import { messageOf } from '../../../ui';
import { CalendarBar } from '../shown/CalendarBar';
import type { Days } from './useDays';

function statusOf({ awaited, days, page }: Days): string | undefined {
  const error = awaited.find((query) => query.error)?.error;
  if (awaited.length > 0) return error ? messageOf(error) : 'Working it out…';
  return days.every(({ entries }) => entries.length === 0) ? `Nothing is on in this ${page.by}.` : undefined;
}

export function DaysBar({ days, children }: { days: Days; children?: ReactNode }): ReactElement {
  return (
    <CalendarBar by={days.page.by} shown={days.shown}>
      <span className="muted" role="status">
        {statusOf(days)}
      </span>
      {children}
    </CalendarBar>
  );
}
