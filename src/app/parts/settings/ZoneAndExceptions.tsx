import type { ReactElement, ReactNode } from 'react';
import { listIn } from '../../../engine/edit/stored/keys';
import { plural } from '../../../engine/support/text';
import { Disclosure, FieldGroup } from '../../ui';
import { textOf } from '../fields/TypedInput';
import { DateList } from './DateList';
import { problemsAt, useForm } from './form';
import { OwnZoneInput, Setting } from './Setting';

/** The folded settings of a block that follows the wall clock. `noun` is what it has on a day, such as "shift". */
export function ZoneAndExceptions({ noun, children }: { noun: string; children?: ReactNode }): ReactElement {
  const form = useForm();
  const exceptions = listIn(form.raw.exceptDates).length;
  const inUse = [textOf(form.raw.timezone), exceptions > 0 && plural(exceptions, 'exception')].filter(Boolean);
  const keys = ['timezone', 'exceptDates', ...(children ? ['unit'] : [])];
  return (
    <Disclosure title="Zone and exceptions" summary={inUse.join(' · ')} defaultOpen={problemsAt(form, keys).length > 0}>
      <Setting label="Time zone" keys={['timezone']}>
        <OwnZoneInput name="timezone" />
      </Setting>
      <FieldGroup name="Exceptions" label={`No ${noun} starts on`} parameter="exceptDates">
        <DateList name="exceptDates" noun="exception" />
      </FieldGroup>
      {children}
    </Disclosure>
  );
}
