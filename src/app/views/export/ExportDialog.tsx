import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { Tabs } from 'radix-ui';
import { useState, type ReactElement } from 'react';
import type { ModelBlock } from '../../../engine/model/model';
import { designFingerprint } from '../../../engine/queries/fingerprint';
import { InputError } from '../../../engine/support/errors';
import { SECOND, toMicros } from '../../../engine/time/units';
import { DEFAULT_SERIES_STEP, EXPORT_FORMATS } from '../../../formats/export/exportFormats';
import { DurationInput } from '../../parts/fields/inputs';
import { useModel } from '../../state/results';
import { closeDialog } from '../../state/stores';
import { Callout, Dialog, Field, messageOf, Progress, usePhone } from '../../ui';
import { BlockChoice } from './BlockChoice';
import { CHOICE_NAMES, CHOICES, isFormat, type ChoiceName } from './choices';
import { ExportActions } from './ExportActions';
import { ExportPreview } from './ExportPreview';
import { makePreview, type DrawChart } from './makeExport';
import { RangeChoice } from './RangeChoice';
import styles from './export.module.css';

const lastUsed = { name: CHOICE_NAMES[0] };

function remember(name: ChoiceName): ChoiceName {
  return (lastUsed.name = name);
}

function canHold(name: ChoiceName, { outputs }: ModelBlock): boolean {
  const kinds = Object.values(outputs).map(({ kind }) => kind);
  return name === 'csv' ? kinds.includes('onOff') : name !== 'ics' || kinds.some((kind) => kind !== 'number');
}

function checkStep(seconds: number): void {
  if (seconds <= 0) throw new InputError('The step must be longer than 0.');
}

export function ExportDialog({ drawChart }: { drawChart: DrawChart }): ReactElement {
  const model = useModel();
  const isPhone = usePhone();
  const [name, setName] = useState(lastUsed.name);
  const [range, setRange] = useState(model.system.span);
  const [leftOut, setLeftOut] = useState<ReadonlySet<string>>(new Set());
  const [steps, setSteps] = useState<Partial<Record<ChoiceName, number>>>({ series: DEFAULT_SERIES_STEP / SECOND });
  const format = isFormat(name) ? EXPORT_FORMATS[name] : undefined;
  const blocks = model.blocks.filter((block) => canHold(name, block));
  const step = steps[name];
  const request = {
    range: format?.hasRange ? range : model.system.span,
    blocks: blocks.map(({ id }) => id).filter((id) => !leftOut.has(id)),
    step: step && toMicros(step),
  };
  const { data, error, isPlaceholderData, isFetching } = useQuery({
    queryKey: ['export', name, designFingerprint(model.design), request],
    queryFn: ({ signal }) => makePreview(name, model.design, request, drawChart, signal),
    placeholderData: keepPreviousData,
    structuralSharing: false,
    gcTime: 0,
  });

  return (
    <Dialog
      title="Export"
      size="large"
      className={styles.body}
      onClose={closeDialog}
      footer={<ExportActions preview={isPlaceholderData ? undefined : data} />}
    >
      <Tabs.Root
        value={name}
        onValueChange={(next) => setName(remember(next as ChoiceName))}
        orientation={isPhone ? 'horizontal' : 'vertical'}
      >
        <Tabs.List className={styles.formats} aria-label="Format">
          {CHOICE_NAMES.map((each) => {
            const { title, icon: Icon } = CHOICES[each];
            return (
              <Tabs.Trigger key={each} value={each} data-autofocus={each === name || undefined}>
                <Icon aria-hidden />
                {title}
              </Tabs.Trigger>
            );
          })}
        </Tabs.List>
        <Tabs.Content value={name} className={styles.panel} tabIndex={-1}>
          <p className="muted">{CHOICES[name].about}</p>
          {format && (
            <div className={styles.options}>
              {format.hasRange && <RangeChoice range={range} onChange={setRange} />}
              <BlockChoice blocks={blocks} leftOut={leftOut} onChange={setLeftOut} />
              {format.hasStep && (
                <div key={name} className={styles.step}>
                  <Field label={name === 'table' ? 'Curve step' : 'Step'}>
                    <DurationInput
                      value={step}
                      placeholder="Auto"
                      check={checkStep}
                      onChange={(seconds) => setSteps({ ...steps, [name]: seconds })}
                      onClear={name === 'table' ? () => setSteps({ ...steps, table: undefined }) : undefined}
                    />
                  </Field>
                </div>
              )}
            </div>
          )}
          <div className={styles.wait}>{isFetching && <Progress label="Preparing the preview" />}</div>
          {error && (
            <Callout tone="error" role="alert">
              {messageOf(error)}
            </Callout>
          )}
          {data && <ExportPreview preview={data} isStale={isPlaceholderData} />}
        </Tabs.Content>
      </Tabs.Root>
    </Dialog>
  );
}
