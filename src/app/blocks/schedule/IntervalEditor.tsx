import type { ReactElement } from 'react';
import { numberIn } from '../../../engine/design/readKeys';
import { InputError } from '../../../engine/support/errors';
import { DAY, SECOND } from '../../../engine/time/units';
import { DurationInput } from '../../parts/fields/inputs';
import { bind, useForm } from '../../parts/settings/form';
import { Button, Field } from '../../ui';
import { firstRepeat } from './RepeatInDaySetting';
import { triggerWall } from './triggerWall';

function checkInterval(seconds: number): void {
  if (seconds === 0) throw new InputError('An interval must be longer than 0.');
}

export function IntervalEditor(): ReactElement {
  const form = useForm();
  const seconds = Number(numberIn(form.raw.repetition));
  return (
    <Field label="Interval" parameter="repetition" hint="Elapsed time: it does not follow clock changes.">
      <DurationInput {...bind(form, 'repetition')} check={checkInterval} />
      {seconds >= 1 && seconds * SECOND < DAY / 2 && (
        <Button
          title="Start anew each day, and repeat until a time of day"
          onClick={() => form.set({ repetition: 'daily', repeatInDay: firstRepeat(triggerWall(form), seconds) })}
        >
          Only part of the day
        </Button>
      )}
    </Field>
  );
}
