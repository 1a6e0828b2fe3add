import { Plus } from 'lucide-react';
import { useRef, useState, type ReactElement } from 'react';
import { formatWall } from '../../../engine/time/dateTimeText';
import { DAY, mod } from '../../../engine/time/units';
import { listAt, orNothing, useForm } from '../../parts/settings/form';
import { ProblemsOf } from '../../parts/settings/Setting';
import { dayInView } from '../../state/stores/dayInView';
import { Button } from '../../ui';
import { usePages } from '../../ui/usePages';
import { ExtraTrigger } from './ExtraTrigger';
import { triggerWall } from './triggerWall';

export function ExtraTriggers(): ReactElement {
  const form = useForm();
  const list = listAt(form.raw.extraTriggers);
  const addButton = useRef<HTMLButtonElement>(null);
  const [added, setAdded] = useState<number>();
  const { shown, pager, turnTo } = usePages([...list.keys()], 'extra triggers', 8);

  function add(): void {
    const wall = dayInView(form.clock) * DAY + mod(triggerWall(form), DAY);
    form.set({ extraTriggers: [...list, formatWall(wall)] });
    setAdded(list.length);
    turnTo(list.length);
  }

  function remove(index: number): void {
    form.set({ extraTriggers: orNothing(list.toSpliced(index, 1)) });
    addButton.current?.focus();
  }

  return (
    <div className="field" role="group" aria-label="Extra triggers">
      <span className="field-label" title="extraTriggers">
        Also starts at
      </span>
      {shown.map((index) => (
        <ExtraTrigger
          key={index}
          index={index}
          isNew={index === added}
          onLeave={() => setAdded(undefined)}
          onRemove={() => remove(index)}
        />
      ))}
      <ProblemsOf name="extraTriggers" />
      <div className="list-footer">
        <Button ref={addButton} size="small" icon={Plus} title="extraTriggers" onClick={add}>
          Add extra trigger
        </Button>
        {pager}
      </div>
    </div>
  );
}
