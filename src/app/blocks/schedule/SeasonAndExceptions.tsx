import type { ReactElement } from 'react';
import type { BlockOfType } from '../../../engine/model/model';
import { DateList } from '../../parts/settings/DateList';
import { useForm } from '../../parts/settings/form';
import { SeasonFields } from '../../parts/settings/SeasonFields';
import { ProblemsOf } from '../../parts/settings/Setting';
import { ExtraTriggers } from './ExtraTriggers';
import { SkippedTriggers } from './SkippedTriggers';

export function SeasonAndExceptions({ block }: { block: BlockOfType<'schedule'> }): ReactElement {
  const form = useForm();
  return (
    <>
      <div className="field">
        <SeasonFields value={form.raw.season} onChange={(season) => form.set({ season })} />
        <ProblemsOf name="season" />
      </div>
      <div className="field" role="group" aria-label="Exceptions">
        <span className="field-label" title="exceptDates">
          Does not run on
        </span>
        <DateList name="exceptDates" noun="exception" />
      </div>
      <SkippedTriggers schedule={block.schedules?.[0]} />
      <ExtraTriggers />
    </>
  );
}
