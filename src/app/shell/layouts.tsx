import { ChartGantt, SlidersHorizontal, Workflow, type LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import { Group, Panel, Separator, useDefaultLayout, type GroupProps } from 'react-resizable-panels';
import { Canvas } from '../canvas/Canvas';
import { Inspector } from '../inspector/Inspector';
import { Palette } from '../palette/Palette';
import { showPane, useView, type Pane } from '../store';
import { quietStorage } from '../store/quietStorage';
import { Contained } from './Contained';
import { PreviewPane } from './PreviewPane';

function region(name: string, content: ReactElement): ReactElement {
  return (
    <section className={`pane pane-${name.toLowerCase()}`} aria-label={name}>
      <Contained name={name.toLowerCase()}>{content}</Contained>
    </section>
  );
}

// Made once, so that a change of layout does not render the panes again.
const palette = region('Palette', <Palette />);
const canvas = region('Canvas', <Canvas />);
const inspector = region('Inspector', <Inspector />);
const preview = <PreviewPane />;

function useSizes(id: string): Pick<GroupProps, 'defaultLayout' | 'onLayoutChanged'> {
  const { defaultLayout, onLayoutChanged } = useDefaultLayout({
    id,
    storage: quietStorage,
    onlySaveAfterUserInteractions: true,
  });
  return { defaultLayout, onLayoutChanged };
}

export function DesktopLayout(): ReactElement {
  const rows = useSizes('schedule-designer-rows');
  const columns = useSizes('schedule-designer-columns');
  return (
    <main className="workspace">
      <Group orientation="vertical" {...rows}>
        <Panel id="editor" minSize={140} collapsible>
          <Group {...columns}>
            <Panel
              id="palette"
              defaultSize={184}
              minSize={140}
              maxSize={320}
              collapsible
              groupResizeBehavior="preserve-pixel-size"
            >
              {palette}
            </Panel>
            <Separator className="splitter" aria-label="Resize the palette" />
            <Panel id="canvas" minSize={200}>
              {canvas}
            </Panel>
            <Separator className="splitter" aria-label="Resize the inspector" />
            <Panel
              id="inspector"
              defaultSize={348}
              minSize={280}
              maxSize={640}
              groupResizeBehavior="preserve-pixel-size"
            >
              {inspector}
            </Panel>
          </Group>
        </Panel>
        <Separator className="splitter" aria-label="Resize the preview" />
        <Panel id="preview" defaultSize="43%" minSize={140}>
          {preview}
        </Panel>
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
      <main className="workspace phone-workspace">
        {/* The canvas stays mounted and measured, so that it keeps its pan and zoom. */}
        <div className="phone-pane" inert={shown !== 'canvas'}>
          {canvas}
          {palette}
        </div>
        {shown !== 'canvas' && <div className="phone-pane">{shown === 'inspector' ? inspector : preview}</div>}
      </main>
      <nav className="phone-tabs" aria-label="Panes">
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
