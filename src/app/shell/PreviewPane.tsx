import type { ComponentType, ReactElement } from 'react';
import { FindingsCount } from '../findings/FindingsCount';
import { PREVIEW_TABS, setTab, useView, type PreviewTab } from '../store';
import { Timeline } from '../timeline/Timeline';
import { TimelineToolbar } from '../timeline/TimelineToolbar';
import { lazily, Tabs } from '../ui';
import { Contained, Optional } from './Contained';

const VIEWS: Record<
  PreviewTab,
  { title: string; View: ComponentType; Toolbar?: ComponentType; Count?: ComponentType }
> = {
  timeline: { title: 'Timeline', View: Timeline, Toolbar: TimelineToolbar },
  year: { title: 'Year', View: lazily(async () => (await import('../year/YearView')).YearView) },
  changes: {
    title: 'Clock changes',
    View: lazily(async () => (await import('../changes/ChangesView')).ChangesView),
  },
  table: {
    title: 'Table',
    View: lazily(async () => (await import('../table/TableView')).TableView),
    Toolbar: TimelineToolbar,
  },
  findings: {
    title: 'Findings',
    View: lazily(async () => (await import('../findings/FindingsView')).FindingsView),
    Count: FindingsCount,
  },
  whatIf: {
    title: 'What if',
    View: lazily(async () => (await import('../whatIf/WhatIfView')).WhatIfView),
    Toolbar: TimelineToolbar,
  },
};

const TABS = PREVIEW_TABS.map((value) => {
  const { title, Count } = VIEWS[value];
  return {
    value,
    label: (
      <>
        {title}{' '}
        {Count && (
          <Optional>
            <Count />
          </Optional>
        )}
      </>
    ),
  };
});

export function PreviewPane(): ReactElement {
  const tab = useView((view) => view.tab);
  const openCount = useView((view) => view.openCount);
  const { title, View, Toolbar } = VIEWS[tab];
  return (
    <Tabs
      className="preview-pane"
      label="Preview"
      value={tab}
      tabs={TABS}
      onChange={setTab}
      toolbar={
        Toolbar && (
          <Optional>
            <Toolbar />
          </Optional>
        )
      }
    >
      <section key={`${tab} ${openCount}`} className="pane" aria-label={title}>
        <Contained name={`${title.toLowerCase()} view`}>
          <View />
        </Contained>
      </section>
    </Tabs>
  );
}
