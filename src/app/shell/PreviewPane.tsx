import type { ComponentType, ReactElement } from 'react';
import { FillButton } from '../parts/FillButton';
import { AxisChoice } from '../parts/view/AxisChoice';
import { PREVIEW_TABS, setTab, useView, type PreviewTab } from '../state/stores';
import { lazily, Tabs, usePhone } from '../ui';
import { CalendarToolbar } from '../views/calendar/CalendarToolbar';
import { FindingsCount } from '../views/findings/FindingsCount';
import { TimelineToolbar } from '../views/timeline/navigation/TimelineToolbar';
import { Timeline } from '../views/timeline/Timeline';
import { Contained, Optional } from './Contained';
import styles from './shell.module.css';

const CompareView = lazily(async () => (await import('../views/compare/CompareView')).CompareView);

const VIEWS: Record<
  PreviewTab,
  { title: string; shortTitle?: string; View: ComponentType; Toolbar?: ComponentType; Count?: ComponentType }
> = {
  timeline: { title: 'Timeline', View: Timeline, Toolbar: TimelineToolbar },
  calendar: {
    title: 'Calendar',
    View: lazily(async () => (await import('../views/calendar/CalendarView')).CalendarView),
    Toolbar: CalendarToolbar,
  },
  changes: {
    title: 'Clock changes',
    shortTitle: 'Changes',
    View: lazily(async () => (await import('../views/changes/ChangesView')).ChangesView),
    Toolbar: AxisChoice,
  },
  table: {
    title: 'Table',
    View: lazily(async () => (await import('../views/table/TableView')).TableView),
    Toolbar: TimelineToolbar,
  },
  totals: {
    title: 'Totals',
    View: lazily(async () => (await import('../views/totals/TotalsView')).TotalsView),
    Toolbar: AxisChoice,
  },
  findings: {
    title: 'Findings',
    View: lazily(async () => (await import('../views/findings/FindingsView')).FindingsView),
    Toolbar: AxisChoice,
    Count: FindingsCount,
  },
  whatIf: {
    title: 'Compare',
    View: () => <CompareView timeline={<Timeline />} />,
    Toolbar: TimelineToolbar,
  },
};

/** A phone has no room for all the full titles. */
function tabFor(value: PreviewTab, isPhone: boolean): { value: PreviewTab; label: ReactElement } {
  const { title, shortTitle = title, Count } = VIEWS[value];
  return {
    value,
    label: (
      <>
        {isPhone ? shortTitle : title}{' '}
        {Count && (
          <Optional>
            <Count />
          </Optional>
        )}
      </>
    ),
  };
}

export function PreviewPane(): ReactElement {
  const tab = useView((view) => view.tab);
  const openCount = useView((view) => view.openCount);
  const isPhone = usePhone();
  const { title, View, Toolbar } = VIEWS[tab];
  return (
    <Tabs
      className={styles.preview}
      label="Preview"
      value={tab}
      tabs={PREVIEW_TABS.map((value) => tabFor(value, isPhone))}
      onChange={setTab}
      corner={<FillButton pane="preview" className={styles.fillPreview} />}
      toolbar={
        Toolbar && (
          <Optional>
            <Toolbar />
          </Optional>
        )
      }
    >
      <section key={`${tab} ${openCount}`} className={styles.pane} aria-label={title}>
        <Contained name={`${title.toLowerCase()} view`}>
          <View />
        </Contained>
      </section>
    </Tabs>
  );
}
