import { CalendarDays, FileUp, Globe } from 'lucide-react';
import type { ReactElement } from 'react';
import { openDialog } from '../../../state/stores';
import { pickHolidaysByRegion } from '../../../state/stores/extendHolidays';
import { Button } from '../../../ui';

export function HolidayTools(): ReactElement {
  return (
    <div className="list-footer" role="group" aria-label="Add holidays">
      <Button size="small" icon={Globe} onClick={pickHolidaysByRegion}>
        By region
      </Button>
      <Button size="small" icon={CalendarDays} onClick={() => openDialog('holidayCalendar')}>
        Calendar
      </Button>
      <Button size="small" icon={FileUp} onClick={() => openDialog('holidayImport')}>
        Import
      </Button>
    </div>
  );
}
