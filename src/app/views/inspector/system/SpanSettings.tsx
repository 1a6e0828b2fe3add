import type { ReactElement } from 'react';
import { InputError } from '../../../../engine/support/errors';
import { readInstant } from '../../../../engine/time/moment';
import { END_DAY } from '../../../../engine/time/units';
import { instantInWords } from '../../../../engine/words/time';
import { Conflict } from '../../../parts/fields/Cause';
import { DateTimeInput } from '../../../parts/fields/DateTimeInput';
import { bind, bindOptional, useForm, type Patch } from '../../../parts/settings/form';
import { Setting } from '../../../parts/settings/Setting';
import { getModel, useSystem } from '../../../state/results';
import { setRange, useView } from '../../../state/stores';
import { useWording } from '../../../state/stores/useWording';

/** A view that the span has left would show nothing of the design. */
function followSpan(): void {
  const { span } = getModel().system;
  const { range } = useView.getState();
  if (range.to <= span.from || range.from >= span.to)
    setRange({ from: span.from, to: span.from + range.to - range.from });
}

export function SpanSettings(): ReactElement {
  const form = useForm();
  const wording = useWording();
  const { clock, span } = useSystem();

  function set(patch: Patch): void {
    form.set(patch);
    followSpan();
  }

  function setStart(startDateTime: string): void {
    const problem = form.trySet({ startDateTime });
    if (!problem) return followSpan();
    if (problem.key !== 'stopDateTime') throw new InputError(problem.message, problem.suggestions);
    const stop = readInstant(startDateTime, clock) + span.to - span.from;
    const stopDateTime = stop < clock.startOfDay(END_DAY) ? clock.text(stop) : undefined;
    throw new Conflict(`That is not before the stop, ${instantInWords(clock, span.to, wording)}.`, {
      label: 'Move the stop along',
      run: () => set({ startDateTime, stopDateTime }),
    });
  }

  return (
    <div className="pair">
      <Setting label="Start" keys={['startDateTime']}>
        <DateTimeInput {...bind(form, 'startDateTime')} clock={clock} mustBeOneInstant onChange={setStart} />
      </Setting>
      <Setting label="Stop" keys={['stopDateTime']}>
        <DateTimeInput
          {...bindOptional(form, 'stopDateTime')}
          clock={clock}
          mustBeOneInstant
          placeholder="A year later"
        />
      </Setting>
    </div>
  );
}
