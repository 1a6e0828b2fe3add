import type { ReactElement } from 'react';
import { attempt } from '../../../engine/support/attempt';
import { findZone } from '../../../engine/time/findZone';
import { FILE_KINDS, KIND_NAMES, type KindName } from '../../../formats/fileKinds';
import { ZoneInput } from '../../parts/fields/ZonePicker';
import { ENCODINGS } from '../../parts/sheet/encodings';
import { useSystem } from '../../state/results';
import { Button, Callout, Field, Segmented, Select } from '../../ui';
import styles from './opening.module.css';
import type { Opening } from './useOpening';

const UNCHOSEN = { value: '', label: 'Choose…', disabled: true };
const KINDS = KIND_NAMES.map((value) => ({ value, label: FILE_KINDS[value].label }));
const USES = [
  { value: 'schedules', label: 'Schedules' },
  { value: 'holidays', label: 'Holidays' },
] as const;

/** What holds for the whole file. */
export function FileChoices({ opening }: { opening: Opening }): ReactElement {
  const { choices, preview, classes, use, choose, setUse } = opening;
  // A wrong choice may leave no text, and must still be changeable.
  const encoding = choices.encoding ?? preview?.encoding;
  const asksZone = (preview?.zoneQuestion ?? preview?.zoneDoubt) !== undefined || choices.timezone !== undefined;
  return (
    <div className={styles.choices}>
      <Field label="Read as">
        <Select
          value={choices.kind ?? ''}
          options={choices.kind ? KINDS : [UNCHOSEN, ...KINDS]}
          onChange={(kind) => choose({ kind: kind as KindName })}
        />
      </Field>
      {use && (
        <Field label="Its events are">
          <Segmented label="Its events are" value={use} options={USES} onChange={setUse} />
        </Field>
      )}
      {classes && (
        <Field label="Model">
          <Select
            value={choices.className ?? ''}
            options={[...(choices.className ? [] : [UNCHOSEN]), ...classes.map((value) => ({ value, label: value }))]}
            onChange={(className) => choose({ className })}
          />
        </Field>
      )}
      {asksZone && use !== 'holidays' && (
        <div className={styles.zone}>
          <Field label="Time zone">
            <ZoneInput value={choices.timezone} onChange={(timezone) => choose({ timezone })} />
          </Field>
        </div>
      )}
      {encoding && use !== 'holidays' && (
        <Field label="Encoding">
          <Select
            value={encoding}
            options={Object.entries(ENCODINGS).map(([value, label]) => ({ value, label }))}
            onChange={(next) => choose({ encoding: next })}
          />
        </Field>
      )}
    </div>
  );
}

/** Likely zones are offered, and none is taken unasked. */
export function ZoneQuestion({ text, onPick }: { text: string; onPick: (zone: string) => void }): ReactElement {
  const { settings, clock } = useSystem();
  const candidates = [
    [Intl.DateTimeFormat().resolvedOptions().timeZone, 'this browser’s'],
    // A zone that the open design defines would be unknown to the file.
    [clock.zone.form === 'future' ? '' : settings.timezone, 'the open design’s'],
    ['UTC', ''],
  ];
  const offers = candidates.filter(
    ([zone], index) => candidates.findIndex(([other]) => other === zone) === index && attempt(() => findZone(zone)),
  );
  return (
    <Callout
      title="Which time zone?"
      role="status"
      actions={offers.map(([zone, whose]) => (
        <Button key={zone} size="small" onClick={() => onPick(zone)}>
          {whose ? `${zone}, ${whose}` : zone}
        </Button>
      ))}
    >
      {text}
    </Callout>
  );
}
