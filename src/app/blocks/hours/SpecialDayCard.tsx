import { ArrowDown, ArrowUp, Repeat } from 'lucide-react';
import type { ReactElement } from 'react';
import { yearlyFrom } from '../../../engine/edit/hours/specialDays';
import { TypedInput } from '../../parts/fields/TypedInput';
import { DateList } from '../../parts/settings/DateList';
import { bindOptional, problemsAt, useForm } from '../../parts/settings/form';
import { ProblemsAlert } from '../../parts/settings/Problems';
import { SeasonFields } from '../../parts/settings/SeasonFields';
import { ProblemsOf, Setting } from '../../parts/settings/Setting';
import { Button, classes, IconButton } from '../../ui';
import { DayToggles } from './DayToggles';
import styles from './hours.module.css';

/** Each is absent at its end of the list. */
export interface Moves {
  onEarlier?: () => void;
  onLater?: () => void;
}

/** The name and the dates of a special day. `hidesPeriod` is the one whose faults have a card of their own. */
export function SpecialDayCard({ onEarlier, onLater, hidesPeriod }: Moves & { hidesPeriod?: number }): ReactElement {
  const form = useForm();
  const { dates, season, days } = form.raw;
  const yearly = season ? undefined : yearlyFrom(dates);
  const problems = problemsAt(form, ['periods']).filter(({ key }) => !key.startsWith(`periods[${hidesPeriod}]`));
  return (
    <div className={classes('card stack', styles.card)} role="group" aria-label="Special day">
      <Setting label="Name" keys={['name']}>
        <TypedInput {...bindOptional(form, 'name')} placeholder="Summer, Stocktaking" parse={String} />
        {(onEarlier ?? onLater) && (
          <>
            <IconButton icon={ArrowUp} label="Move up" disabled={!onEarlier} onClick={onEarlier} />
            <IconButton icon={ArrowDown} label="Move down, so that it wins" disabled={!onLater} onClick={onLater} />
          </>
        )}
      </Setting>
      {/* Both would have to fit, which is seldom meant. */}
      {(season !== undefined || !dates || String(dates) === '') && (
        <SeasonFields prefersOneDay value={season} onChange={(chosen) => form.set({ season: chosen })} />
      )}
      <ProblemsOf name="season" />
      {(dates !== undefined || !season) && <DateList name="dates" noun="date" />}
      {yearly && (
        <Button size="small" icon={Repeat} onClick={() => form.set({ dates: undefined, season: yearly })}>
          Repeat every year
        </Button>
      )}
      <DayToggles value={days} onChange={(chosen) => form.set({ days: chosen })} />
      <ProblemsOf name="days" />
      <ProblemsAlert problems={problems} />
    </div>
  );
}
