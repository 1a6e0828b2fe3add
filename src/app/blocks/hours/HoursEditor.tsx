import { useRef, type ReactElement } from 'react';
import type { BlockOfType } from '../../../engine/model/model';
import { quantityInWords } from '../../../engine/words/value';
import { TypedInput } from '../../parts/fields/TypedInput';
import { BlockFindings } from '../../parts/findings/BlockFindings';
import { FirstAndLastDate } from '../../parts/settings/FirstAndLastDate';
import { bindOptional, problemsAt, useForm } from '../../parts/settings/form';
import { ProblemsAlert } from '../../parts/settings/Problems';
import { NumberSetting, Setting, SwitchSetting } from '../../parts/settings/Setting';
import { ZoneAndExceptions } from '../../parts/settings/ZoneAndExceptions';
import { blockColor, classes } from '../../ui';
import { emptyHolidayRow } from './emptyHolidayRow';
import { HolidayNote } from './HolidayNote';
import { PeriodCard } from './PeriodCard';
import { PeriodList } from './PeriodList';
import { SharedValue } from './SharedValue';
import { SpecialDays } from './SpecialDays';
import { TypedHours } from './TypedHours';
import { useWeek } from './useWeek';
import { WeekGrid } from './WeekGrid';
import styles from './hours.module.css';

export function HoursEditor({ block }: { block: BlockOfType<'hours'> }): ReactElement {
  const form = useForm();
  const editor = useRef<HTMLDivElement>(null);
  const week = useWeek(blockColor(block.raw));
  const { skipHolidays, unit, otherwise = 0 } = block.settings;
  const isNumeric = week.hasValues || otherwise !== 0 || Boolean(unit);
  const atOtherTimes = isNumeric ? quantityInWords(otherwise, unit) : undefined;
  const { chosen } = week;
  const hasHolidayRow = week.periods.some((period) => period?.days.includes('holiday'));
  const outsideCard = problemsAt(form, ['periods']).filter(({ key }) => !key.startsWith(`periods[${chosen?.index}]`));
  const focus = (selector: string): void => editor.current?.querySelector<HTMLElement>(selector)?.focus();

  return (
    <div ref={editor} className={classes('stack', styles.editor)}>
      <WeekGrid week={week} onHolidays={emptyHolidayRow(form.raw, skipHolidays, atOtherTimes)} />
      {chosen && <PeriodCard {...chosen} week={week} onClose={() => focus('[role=application]')} />}
      <ProblemsAlert problems={outsideCard} />
      <SpecialDays week={week} otherwise={atOtherTimes} />
      {skipHolidays && <HolidayNote week={week} otherwise={atOtherTimes} />}
      <TypedHours week={week} unit={unit} hasChanges={block.era !== undefined} />
      <SwitchSetting
        label={hasHolidayRow ? 'On holidays, skip the weekday’s periods' : 'Skip the system’s holidays'}
        name="skipHolidays"
        isOn={skipHolidays}
      />
      <div className="pair">
        <NumberSetting label="Value at other times" name="otherwise" fallback={0} />
        <Setting label="Unit" keys={['unit']}>
          <TypedInput {...bindOptional(form, 'unit')} placeholder="°C, $/kWh" parse={String} />
        </Setting>
      </div>
      {isNumeric && <SharedValue week={week} />}
      <PeriodList
        week={week}
        unit={unit}
        onOpen={() => requestAnimationFrame(() => focus('[aria-label=Period] input'))}
      />
      <BlockFindings id={block.id} />
      <FirstAndLastDate hint="No period starts before the first date or after the last." />
      <ZoneAndExceptions noun="period" />
    </div>
  );
}
