// The settings that need dates, and so depend on what the repetition counts.
import { Globe } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { withRepetition } from '../../../engine/edit/schedule/restate';
import type { BlockOfType } from '../../../engine/model/model';
import type { Repetition } from '../../../engine/repeat/repetition';
import { offsetDaysInWords, repeatInWords } from '../../../engine/words/steps';
import { problemsAt, useForm } from '../../parts/settings/form';
import { useSystem } from '../../state/results';
import { pickHolidaysByRegion } from '../../state/stores/extendHolidays';
import { useWording } from '../../state/stores/useWording';
import { Button, Disclosure } from '../../ui';
import { DaysOffSetting } from './DaysOffSetting';
import { OffsetSetting } from './OffsetSetting';
import { RepeatInDaySetting } from './RepeatInDaySetting';

interface Props {
  block: BlockOfType<'schedule'>;
}

/** Only a repetition on the wall clock keeps its roll. */
function hasDates(repetition: Repetition): boolean {
  return !('roll' in withRepetition(repetition));
}

function isOnWorkdays(repetition: Repetition): boolean {
  if (typeof repetition !== 'object') return repetition === 'workdays' || repetition === 'workday';
  return 'workday' in repetition || ('every' in repetition && repetition.every.every(({ unit }) => unit === 'workday'));
}

/** Workdays are never days off, so what matters for them is the day before or after. */
export function DaysAndHolidays({ block: { settings, usesHolidays } }: Props): ReactElement {
  const form = useForm();
  const { holidays } = useSystem();
  const { repetition, offsetDays, roll, skipHolidays } = settings;
  const onWorkdays = isOnWorkdays(repetition);
  const isFaulty = problemsAt(form, ['roll', 'skipHolidays']).length > 0;
  return (
    <>
      {onWorkdays && <OffsetSetting offsetDays={offsetDays} noun="the workday" />}
      {(!onWorkdays || offsetDays !== 0 || roll || skipHolidays || isFaulty) && (
        <DaysOffSetting settings={settings} canRoll={hasDates(repetition)} />
      )}
      {usesHolidays && holidays.isEmpty && (
        <div className="list-footer">
          <span className="field-hint">There are no holidays yet.</span>
          <Button size="small" icon={Globe} onClick={pickHolidaysByRegion}>
            Add by region
          </Button>
        </div>
      )}
    </>
  );
}

export function ShiftAndRepeat({ block: { settings, schedules } }: Props): ReactNode {
  const form = useForm();
  const wording = useWording();
  const { repetition, offsetDays } = settings;
  const isFaulty = problemsAt(form, ['offsetDays', 'repeatInDay']).length > 0;
  if (!hasDates(repetition) && !isFaulty) return null;
  const onWorkdays = isOnWorkdays(repetition);
  const repeat = schedules?.[0].steps.repeat;
  const inUse = [
    !onWorkdays && offsetDays !== 0 && offsetDaysInWords(offsetDays),
    repeat && repeatInWords(repeat, wording),
  ].filter(Boolean);
  return (
    <Disclosure
      title="Repeat or shift"
      summary={inUse.join(' · ') || 'Once on the day'}
      defaultOpen={inUse.length > 0 || isFaulty}
    >
      <RepeatInDaySetting />
      {!onWorkdays && <OffsetSetting offsetDays={offsetDays} noun="the day" />}
    </Disclosure>
  );
}
