import { CalendarDays, FileUp, Globe } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../ui';
import { openHolidayDialog } from './holidayDialog';
import './holidayTools.css';

export function HolidayTools(): ReactElement {
  return (
    <div className="holiday-tools" role="group" aria-label="Add holidays">
      <Button size="small" icon={Globe} onClick={() => openHolidayDialog({ name: 'region' })}>
        By region
      </Button>
      <Button size="small" icon={CalendarDays} onClick={() => openHolidayDialog({ name: 'calendar' })}>
        Calendar
      </Button>
      <Button size="small" icon={FileUp} onClick={() => openHolidayDialog({ name: 'import' })}>
        Import
      </Button>
    </div>
  );
}
