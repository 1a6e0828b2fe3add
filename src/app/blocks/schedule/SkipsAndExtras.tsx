import type { ReactElement } from 'react';
import { listIn } from '../../../engine/edit/stored/keys';
import type { BlockOfType } from '../../../engine/model/model';
import { plural } from '../../../engine/support/text';
import { DateList } from '../../parts/settings/DateList';
import { problemsAt, useForm } from '../../parts/settings/form';
import { SeasonFields } from '../../parts/settings/SeasonFields';
import { ProblemsOf } from '../../parts/settings/Setting';
import { Disclosure, FieldGroup } from '../../ui';
import { ExtraTriggers } from './ExtraTriggers';
import { SkippedTriggers } from './SkippedTriggers';

const LISTS = ['exceptDates', 'exceptTriggers', 'extraTriggers'];

export function SkipsAndExtras({ block }: { block: BlockOfType<'schedule'> }): ReactElement {
  const form = useForm();
  const [exceptions, skipped, extras] = LISTS.map((key) => listIn(form.raw[key]).length);
  const inUse = [
    block.settings.season && 'Season',
    exceptions > 0 && plural(exceptions, 'exception'),
    skipped > 0 && `${skipped} skipped`,
    extras > 0 && `${extras} extra`,
  ].filter(Boolean);
  return (
    <Disclosure
      title="Season and exceptions"
      summary={inUse.join(' · ')}
      defaultOpen={inUse.length > 0 || problemsAt(form, ['season', ...LISTS]).length > 0}
    >
      <div className="field">
        <SeasonFields value={form.raw.season} onChange={(season) => form.set({ season })} />
        <ProblemsOf name="season" />
      </div>
      <FieldGroup name="Exceptions" label="Does not run on" parameter="exceptDates">
        <DateList name="exceptDates" noun="exception" />
      </FieldGroup>
      <SkippedTriggers schedule={block.schedules?.[0]} />
      <ExtraTriggers />
    </Disclosure>
  );
}
