import type { ReactElement } from 'react';
import type { BlockOfType } from '../../../engine/model/model';
import { plural } from '../../../engine/support/text';
import { listAt, problemsAt, useForm } from '../../parts/settings/form';
import { Disclosure } from '../../ui';
import { SeasonAndExceptions } from './SeasonAndExceptions';

const LISTS = ['exceptDates', 'exceptTriggers', 'extraTriggers'];

export function SkipsAndExtras({ block }: { block: BlockOfType<'schedule'> }): ReactElement {
  const form = useForm();
  const [exceptions, skipped, extras] = LISTS.map((key) => listAt(form.raw[key]).length);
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
      <SeasonAndExceptions block={block} />
    </Disclosure>
  );
}
