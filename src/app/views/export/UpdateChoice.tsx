import { useQuery } from '@tanstack/react-query';
import { DateTime } from 'luxon';
import type { ReactElement } from 'react';
import { useKeeping } from '../../state/keeping/autosave';
import { exportedCalendars, useCalendarCount, type ExportedCalendar } from '../../state/keeping/calendars';
import { Checkbox } from '../../ui';
import type { ChoiceName } from './choices';

interface Props {
  earlier: readonly ExportedCalendar[] | undefined;
  isUpdate: boolean;
  onChange: (isUpdate: boolean) => void;
}

/** What an export of this kind could update. Undefined until that is known. */
export function useEarlierCalendars(name: ChoiceName): ExportedCalendar[] | undefined {
  const id = useKeeping((state) => state.id);
  const isCalendar = name === 'ics' || name === 'crews';
  const { data } = useQuery({
    queryKey: ['exported calendars', id, name, useCalendarCount()],
    queryFn: () => exportedCalendars(id, name === 'crews'),
    placeholderData: (last, query) => (query?.queryKey[2] === name ? last : undefined),
    enabled: isCalendar,
    gcTime: 0,
  });
  return isCalendar ? data : [];
}

export function UpdateChoice({ earlier, isUpdate, onChange }: Props): ReactElement | undefined {
  const last = earlier?.at(-1);
  if (!last) return undefined;
  const when = DateTime.fromISO(last.savedAt, { locale: 'en-US' }).toFormat('d LLL yyyy, HH:mm');
  return (
    <Checkbox
      label={`Update the export of ${when}: changed events replace the old ones, and what is gone is cancelled`}
      checked={isUpdate}
      onChange={onChange}
    />
  );
}
