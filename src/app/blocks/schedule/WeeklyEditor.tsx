import type { ReactElement } from 'react';
import { weeklyDaysOf, weeklyOn } from '../../../engine/edit/schedule/plainDays';
import { dayOf } from '../../../engine/time/units';
import { useForm } from '../../parts/settings/form';
import { toast } from '../../ui';
import { WEEKDAY_OPTIONS } from '../../ui/options';
import { Toggles } from '../../ui/Toggles';
import { triggerWall } from './triggerWall';

export function WeeklyEditor(): ReactElement {
  const form = useForm();
  const trigger = dayOf(triggerWall(form));

  function choose(days: number[]): void {
    if (days.length > 0) form.set({ repetition: weeklyOn(days, trigger) });
    else toast('A week needs at least one day. Choose another first.');
  }

  return (
    <Toggles
      label="On these days"
      parameter="repetition"
      options={WEEKDAY_OPTIONS}
      chosen={weeklyDaysOf(form.raw.repetition, trigger) ?? []}
      onChange={choose}
    />
  );
}
