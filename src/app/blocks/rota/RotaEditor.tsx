import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { DAY_OFF } from '../../../engine/blocks/rotaShifts';
import { coverOf } from '../../../engine/edit/rota/cover';
import { daysOfShifts } from '../../../engine/edit/rota/cycle';
import { crewsOf, overridesOf } from '../../../engine/edit/rota/stored';
import type { BlockOfType } from '../../../engine/model/model';
import { groupDigits, plural } from '../../../engine/support/text';
import { coverInWords } from '../../../engine/words/rota';
import { BlockFindings } from '../../parts/findings/BlockFindings';
import { FirstAndLastDate } from '../../parts/settings/FirstAndLastDate';
import { problemsAt, useForm } from '../../parts/settings/form';
import { SwitchSetting } from '../../parts/settings/Setting';
import { UnitSetting } from '../../parts/settings/UnitSetting';
import { ZoneAndExceptions } from '../../parts/settings/ZoneAndExceptions';
import { blockColor, Button, Disclosure } from '../../ui';
import { brushesOf } from './brushes';
import { CrewList } from './CrewList';
import { CycleGrid } from './CycleGrid';
import { LettersAndLength, PatternAndStart } from './CycleSettings';
import { openOverride, useOpenOverride } from '../../state/stores/openOverride';
import { OverrideList } from './OverrideList';
import { ShiftList } from './ShiftList';
import styles from './rota.module.css';

export function RotaEditor({ block }: { block: BlockOfType<'rota'> }): ReactElement {
  const form = useForm();
  const brushes = brushesOf(form.raw, blockColor(block.raw));
  const [picked, pick] = useState('');
  const brush = brushes.has(picked) ? picked : [...brushes.keys()][0];
  const isFaulty = (...keys: string[]): boolean => problemsAt(form, keys).length > 0;
  const { pattern, shifts, crews } = form.raw;
  const isSound = form.problems.length === 0;
  const cover = useMemo(
    () => (isSound ? coverOf({ pattern, shifts, crews }) : undefined),
    [isSound, pattern, shifts, crews],
  );
  const overrides = overridesOf(form.raw).length;
  const unfoldings = useOpenOverride((state) => state.unfoldings);
  // Else the row would take the focus when the rota is next selected.
  useEffect(() => () => openOverride(undefined), []);
  const shiftNames = [...brushes].flatMap(([letter, { name }]) => (letter === DAY_OFF ? [] : name));

  return (
    <>
      <PatternAndStart />
      <div className="field">
        <div className={styles.brushes} role="group" aria-label="Paint with">
          <span className="field-label">Paint</span>
          {[...brushes].map(([letter, { name, style }]) => (
            <Button key={letter} size="small" aria-pressed={letter === brush} onClick={() => pick(letter)}>
              <span className={styles.chip} style={style} aria-hidden>
                {letter !== DAY_OFF && letter}
              </span>
              <span className="truncate">{name}</span>
            </Button>
          ))}
        </div>
        <CycleGrid brushes={brushes} brush={brush} daysWithGap={cover?.daysWithGap} />
        {cover && (
          <p className="field-hint" role="status" title="By the cycle alone, without overrides and skipped days">
            {overrides > 0 && `By the cycle, without its ${plural(overrides, 'override')}: `}
            {coverInWords(cover)}
            {cover.fewest === 0 && cover.most > 0 && '. Underlined days have a gap.'}
          </p>
        )}
      </div>
      <LettersAndLength />
      <Disclosure title="Shifts" summary={shiftNames.join(', ')} defaultOpen={isFaulty('shifts')}>
        <ShiftList days={daysOfShifts(block)} onAdded={pick} />
      </Disclosure>
      <Disclosure title="Crews" summary={groupDigits(crewsOf(form.raw).length)} defaultOpen={isFaulty('crews')}>
        <CrewList blockId={block.id} />
      </Disclosure>
      <Disclosure
        // A row that the timeline opens must unfold the list again.
        key={unfoldings}
        title="Overrides and leave"
        summary={overrides > 0 && groupDigits(overrides)}
        defaultOpen={overrides > 0 || isFaulty('overrides')}
      >
        <OverrideList blockId={block.id} brushes={brushes} />
      </Disclosure>
      <FirstAndLastDate hint="Without them, the cycle also runs before its day 1, and never ends." />
      <SwitchSetting label="Skip the system’s holidays" name="skipHolidays" isOn={block.settings.skipHolidays} />
      <BlockFindings id={block.id} />
      <ZoneAndExceptions noun="shift">
        <UnitSetting />
      </ZoneAndExceptions>
    </>
  );
}
