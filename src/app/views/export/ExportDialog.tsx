import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { Tabs } from 'radix-ui';
import { useState, type ReactElement } from 'react';
import type { ModelBlock } from '../../../engine/model/model';
import { designFingerprint } from '../../../engine/model/fingerprint';
import { crewsOf } from '../../../formats/export/crews';
import { useTotalsBy } from '../../parts/view/PeriodChoice';
import { useModel } from '../../state/results';
import { closeDialog, useView } from '../../state/stores';
import { Callout, Dialog, messageOf, Progress, usePhone } from '../../ui';
import { BlockChoice } from './BlockChoice';
import { CHOICE_NAMES, CHOICES, optionsOf, useLastChoice, type ChoiceName } from './choices';
import { ExportActions } from './ExportActions';
import { ExportPreview } from './ExportPreview';
import { FormatOptions } from './FormatOptions';
import { makePreview, type DrawChart } from './makeExport';
import { firstSettings, requestFor } from './settings';
import { UpdateChoice, useEarlierCalendars } from './UpdateChoice';
import styles from './export.module.css';

function canHold(name: ChoiceName, { id, outputs }: ModelBlock, rotas: ReadonlySet<string>): boolean {
  if (name === 'crews') return rotas.has(id);
  const kinds = Object.values(outputs).map(({ kind }) => kind);
  return name === 'csv' ? kinds.includes('onOff') : name !== 'ics' || kinds.some((kind) => kind !== 'number');
}

export function ExportDialog({ drawChart }: { drawChart: DrawChart }): ReactElement {
  const model = useModel();
  const isPhone = usePhone();
  const rotas = new Set(crewsOf(model).map(({ block }) => block));
  const names = CHOICE_NAMES.filter((each) => each !== 'crews' || rotas.size > 0);
  const name = useLastChoice((last) => (names.includes(last) ? last : names[0]));
  const [settings, setSettings] = useState(() => firstSettings(model, useView.getState().selection));
  const [leftOut, setLeftOut] = useState<ReadonlySet<string>>(new Set());
  const takes = optionsOf(name);
  const blocks = model.blocks.filter((block) => canHold(name, block, rotas));
  const earlier = useEarlierCalendars(name);
  const [isUpdate, setIsUpdate] = useState(true);
  const updates = isUpdate ? earlier : [];
  const request = {
    blocks: blocks.map(({ id }) => id).filter((id) => !leftOut.has(id)),
    by: useTotalsBy(),
    ...requestFor(name, settings, model.system),
  };
  const { data, error, isPlaceholderData, isFetching } = useQuery({
    queryKey: ['export', name, designFingerprint(model.design), request, updates?.map(({ savedAt }) => savedAt)],
    queryFn: ({ signal }) => makePreview(name, model.design, { ...request, updates }, drawChart, signal),
    enabled: updates !== undefined,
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
        onValueChange={(next) => useLastChoice.setState(next as ChoiceName, true)}
        orientation={isPhone ? 'horizontal' : 'vertical'}
      >
        <Tabs.List className={styles.formats} aria-label="Format">
          {names.map((each) => {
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
          {takes && (
            <div className={styles.options}>
              <FormatOptions
                name={name}
                takes={takes}
                settings={settings}
                onChange={(changed) => setSettings({ ...settings, ...changed })}
              />
              {!takes.includes('schedule') && <BlockChoice blocks={blocks} leftOut={leftOut} onChange={setLeftOut} />}
            </div>
          )}
          <UpdateChoice earlier={earlier} isUpdate={isUpdate} onChange={setIsUpdate} />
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
