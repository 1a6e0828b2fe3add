import type { ReactElement, ReactNode } from 'react';
import { plural } from '../../../engine/support/text';
import { Disclosure } from '../../ui';
import { textOf } from '../fields/TypedInput';
import { DateList } from './DateList';
import { listAt, problemsAt, useForm } from './form';
import { OwnZoneInput, Setting } from './Setting';

/** The folded settings of a block that follows the wall clock. `noun` is what it has on a day, such as "shift". */
export function ZoneAndExceptions({ noun, children }: { noun: string; children?: ReactNode }): ReactElement {
  const form = useForm();
  const exceptions = listAt(form.raw.exceptDates).length;
  const inUse = [textOf(form.raw.timezone), exceptions > 0 && plural(exceptions, 'exception')].filter(Boolean);
  const keys = ['timezone', 'exceptDates', ...(children ? ['unit'] : [])];
  return (
    <Disclosure title="Zone and exceptions" summary={inUse.join(' · ')} defaultOpen={problemsAt(form, keys).length > 0}>
      <Setting label="Time zone" keys={['timezone']}>
        <OwnZoneInput name="timezone" />
      </Setting>
      <div className="field" role="group" aria-label="Exceptions">
        <span className="field-label" title="exceptDates">
          No {noun} starts on
        </span>
        <DateList name="exceptDates" noun="exception" />
      </div>
      {children}
    </Disclosure>
  );
}
