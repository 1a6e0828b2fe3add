import { X } from 'lucide-react';
import { useRef, type ReactElement } from 'react';
import { listIn, orNothing } from '../../../engine/edit/stored/keys';
import type { Schedule } from '../../../engine/repeat/schedule';
import { skippedBy } from '../../../engine/repeat/skipped';
import { attempt } from '../../../engine/support/attempt';
import { readMoment } from '../../../engine/time/moment';
import { dayOf } from '../../../engine/time/units';
import { dayInWords, timeInWords } from '../../../engine/words/time';
import { textOf } from '../../parts/fields/TypedInput';
import { useForm } from '../../parts/settings/form';
import { ProblemsOf } from '../../parts/settings/Setting';
import { showInstant } from '../../state/stores';
import { useWording } from '../../state/stores/useWording';
import { IconButton } from '../../ui';
import { usePages } from '../../ui/usePages';

export function SkippedTriggers({ schedule }: { schedule: Schedule | undefined }): ReactElement {
  const form = useForm();
  const wording = useWording();
  const group = useRef<HTMLDivElement>(null);
  const list = listIn(form.raw.exceptTriggers);
  const { shown, pager } = usePages([...list.keys()], 'skipped triggers', 8);

  function restore(index: number): void {
    form.set({ exceptTriggers: orNothing(list.toSpliced(index, 1)) });
    group.current?.focus();
  }

  function row(index: number): ReactElement {
    const text = textOf(list[index]);
    const moment = attempt(() => readMoment(text, form.clock));
    const words = moment ? `${dayInWords(dayOf(moment.wall))}, ${timeInWords(moment.wall, wording)}` : text;
    const at = moment && schedule && skippedBy(schedule, moment);
    return (
      <li key={index}>
        <button
          type="button"
          className="row-button"
          title="Show on the timeline"
          disabled={!moment}
          onClick={() => showInstant(at ?? form.clock.reaches(moment!.wall))}
        >
          {words} {schedule && at === undefined && <span className="muted">No such trigger</span>}
        </button>
        <IconButton icon={X} size="small" label={`Stop skipping ${words}`} onClick={() => restore(index)} />
      </li>
    );
  }

  return (
    <div ref={group} tabIndex={-1} className="field" role="group" aria-label="Skipped triggers">
      <span className="field-label" title="exceptTriggers">
        Skipped triggers
      </span>
      {list.length > 0 ? (
        <ul className="rows">{shown.map(row)}</ul>
      ) : (
        <p className="field-hint">To skip just one, open its menu on the timeline: right click, long press or Enter.</p>
      )}
      <ProblemsOf name="exceptTriggers" />
      {pager}
    </div>
  );
}
