import { create } from 'zustand';

export interface Years {
  from: number;
  to: number;
}

type HolidayDialog = { name: 'region'; extend?: Years } | { name: 'calendar' } | { name: 'import' };

export const useHolidayDialog = create<{ open?: HolidayDialog }>(() => ({}));

export function openHolidayDialog(open: HolidayDialog): void {
  useHolidayDialog.setState({ open });
}

export function closeHolidayDialog(): void {
  useHolidayDialog.setState({ open: undefined });
}
