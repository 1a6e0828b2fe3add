import { ChartGantt, SlidersHorizontal, Workflow, type LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import { Group, Panel } from 'react-resizable-panels';
import { showPane, useView, type Pane } from '../state/stores';
import { Canvas } from '../views/canvas/Canvas';
import { ExampleNote } from '../views/examples/ExampleNote';
import { Inspector } from '../views/inspector/Inspector';
import { Palette } from '../views/palette/Palette';
import { Contained } from './Contained';
import { Fillable } from './Fillable';
import { PreviewPane } from './PreviewPane';
import { SidePane } from './SidePane';
import { usePreviewHeight } from './usePreviewHeight';
import styles from './shell.module.css';

function region(name: string, content: ReactElement): ReactElement {
  return (
    <section className={styles.pane} data-pane={name} aria-label={name}>
      <Contained name={name.toLowerCase()}>{content}</Contained>
    </section>
  );
}

// Made once, so that a change of layout does not render the panes again.
const palette = region('Palette', <Palette />);
const canvas = region('Canvas', <Canvas note={<ExampleNote />} />);
const inspector = region('Inspector', <Inspector />);
const preview = <PreviewPane />;

/** In a small window the side panes leave more to the canvas and the timeline. */
const isSmall = (): boolean => innerWidth < 1200;

export function DesktopLayout(): ReactElement {
  const isFilled = useView((view) => view.filling !== undefined);
  const previewHeight = usePreviewHeight();
  return (
    <main className={styles.workspace} data-filled={isFilled || undefined}>
      <Group disabled={isFilled}>
        <Panel minSize={340}>
          <Group orientation="vertical" disabled={isFilled}>
            <Panel>
              <Fillable pane="canvas">
                <Group>
                  <SidePane name="palette" side="left" sizes={{ least: 140, usual: isSmall() ? 164 : 184, most: 320 }}>
                    {palette}
                  </SidePane>
                  <Panel minSize={200}>{canvas}</Panel>
                </Group>
              </Fillable>
            </Panel>
            <SidePane name="preview" side="bottom" sizes={{ least: 15, usual: previewHeight, most: 85 }}>
              <Fillable pane="preview">{preview}</Fillable>
            </SidePane>
          </Group>
        </Panel>
        <SidePane name="inspector" side="right" sizes={{ least: 280, usual: isSmall() ? 316 : 348, most: 640 }}>
          <Fillable pane="inspector">{inspector}</Fillable>
        </SidePane>
      </Group>
    </main>
  );
}

const PANES: { pane: Pane; label: string; Icon: LucideIcon }[] = [
  { pane: 'canvas', label: 'Canvas', Icon: Workflow },
  { pane: 'inspector', label: 'Inspector', Icon: SlidersHorizontal },
  { pane: 'preview', label: 'Preview', Icon: ChartGantt },
];

export function PhoneLayout(): ReactElement {
  const shown = useView((view) => view.pane);
  return (
    <>
      <main className={styles.workspace}>
        {/* The canvas stays mounted and measured, so that it keeps its pan and zoom. */}
        <div className={styles.phonePane} inert={shown !== 'canvas'}>
          {canvas}
          {palette}
        </div>
        {shown !== 'canvas' && <div className={styles.phonePane}>{shown === 'inspector' ? inspector : preview}</div>}
      </main>
      <nav className={styles.phoneTabs} aria-label="Panes">
        {PANES.map(({ pane, label, Icon }) => (
          <button key={pane} type="button" aria-current={pane === shown} onClick={() => showPane(pane)}>
            <Icon aria-hidden />
            {label}
          </button>
        ))}
      </nav>
    </>
  );
}
