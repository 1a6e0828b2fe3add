import { useEffect, useMemo, type ReactElement } from 'react';
import type { HolidayRole } from '../../../formats/table/read/holidays/reading';
import type { RoleWords } from '../../parts/sheet/ColumnHead';
import { SheetDialog } from '../../parts/sheet/SheetDialog';
import { importWorker, useImport } from '../../parts/sheet/useImport';
import { closeDialog } from '../../state/stores';
import { offered } from '../../state/stores/offeredFile';
import { AddButtons, OfferTick, TickCount } from './OfferList';
import { useTicks } from './useTicks';

const PASTE = {
  label: 'Dates',
  example:
    'Paste dates here, or drop a file. For example:\n25.12.2026  Christmas Day\n2026-08-03 to 2026-08-14  Plant shutdown',
};
const ROLES: RoleWords<HolidayRole> = {
  start: { label: 'Start' },
  end: { label: 'End' },
  name: { label: 'Name', isSole: true },
  filter: { label: 'Filter' },
  ignore: { label: 'Ignore' },
  'day-after': { label: 'Day after the end' },
  days: { label: 'Number of days', isSole: true },
  year: { label: 'Year', isSole: true },
  month: { label: 'Month', isSole: true },
  day: { label: 'Day of the month', isSole: true },
  weekday: { label: 'Weekday' },
  time: { label: 'Time of day' },
  holiday: { label: 'Is a holiday' },
  workday: { label: 'Is worked' },
};

export function ImportDialog(): ReactElement {
  const state = useImport(offered.file ?? '', (...given) => importWorker.ask((api) => api.holidays(...given)));
  useEffect(() => void delete offered.file, []);
  const { reading } = state;
  const ticks = useTicks(useMemo(() => reading?.rows.flatMap(({ results }) => results), [reading]));
  return (
    <SheetDialog
      title="Import holidays"
      description="From a calendar (.ics), a spreadsheet (.xlsx or CSV), JSON or plain text."
      paste={PASTE}
      state={state}
      roles={ROLES}
      summary={<TickCount ticks={ticks} />}
      show={(offer) => <OfferTick offer={offer} ticks={ticks} />}
      footer={<AddButtons chosen={ticks.chosen} isBlocked={!state.isSettled} />}
      onClose={closeDialog}
    />
  );
}
