import { Palette, SquareDashedMousePointer } from 'lucide-react';
import { Toolbar } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { FillButton } from '../../parts/FillButton';
import { useCanvas } from '../../state/canvas/canvasStore';
import { focusCanvas } from '../../state/canvas/viewport';
import { blocksOf, edit, SYSTEM_ID, updateBlocks, useDesign, useView } from '../../state/stores';
import { BLOCK_COLORS, blockColor, IconButton, Menu, MenuAt, MenuItem, shortcutText, Swatch, usePhone } from '../../ui';
import { selectedBlockIds, useSelectionActions, VIEW_ACTIONS, type Action } from './actions';
import styles from './canvasTools.module.css';

function ActionButton({ label, icon, keys, run }: Action): ReactElement {
  return (
    <Toolbar.Button asChild>
      <IconButton size="small" icon={icon} label={label} keys={keys} onClick={run} />
    </Toolbar.Button>
  );
}

function ColorItems(): ReactElement[] {
  const ids = selectedBlockIds();
  const current = useDesign((design) => {
    const block = ids.length === 1 && blocksOf(design).find(({ id }) => id === ids[0]);
    return block && blockColor(block);
  });
  return BLOCK_COLORS.map(({ name, value }) => (
    <MenuItem
      key={value}
      checked={value === current}
      onSelect={() => edit((design) => updateBlocks(design, ids, { color: value }))}
    >
      <span className="row">
        <Swatch color={value} />
        {name}
      </span>
    </MenuItem>
  ));
}

function SelectionTools(): ReactNode {
  const actions = useSelectionActions().filter((action) => !action.isMenuOnly);
  const count = useView((view) => view.selection.filter((id) => id !== SYSTEM_ID).length);
  if (actions.length === 0) return null;
  const colorButton = (
    <Toolbar.Button asChild>
      <IconButton size="small" icon={Palette} label="Colour" />
    </Toolbar.Button>
  );
  return (
    <Toolbar.Root className={styles.toolbar} aria-label="Selection">
      {count > 1 && <span className={styles.count}>{count} blocks</span>}
      {count > 0 && (
        <Menu trigger={colorButton}>
          <ColorItems />
        </Menu>
      )}
      {actions.map((action) => (
        <ActionButton key={action.keys ?? action.label} {...action} />
      ))}
    </Toolbar.Root>
  );
}

export function CanvasTools(): ReactElement {
  const isPicking = useCanvas((canvas) => canvas.isPicking ?? false);
  const isPhone = usePhone();
  return (
    <div className={styles.tools}>
      <SelectionTools />
      <Toolbar.Root className={styles.toolbar} aria-label="View">
        {VIEW_ACTIONS.map((action) => (
          <ActionButton key={action.label} {...action} />
        ))}
        <Toolbar.Button asChild>
          <IconButton
            size="small"
            icon={SquareDashedMousePointer}
            label="Select several"
            title="Select several (or hold Shift)"
            aria-pressed={isPicking}
            onClick={() => useCanvas.setState({ isPicking: !isPicking })}
          />
        </Toolbar.Button>
        {!isPhone && (
          <Toolbar.Button asChild>
            <FillButton pane="canvas" />
          </Toolbar.Button>
        )}
      </Toolbar.Root>
    </div>
  );
}

function ContextItems(): ReactElement[] {
  const actions = useSelectionActions();
  return (actions.length > 0 ? actions : VIEW_ACTIONS).map(({ label, icon, keys, run }) => (
    // An action may move the focus, which the menu holds until it has closed.
    <MenuItem key={label} icon={icon} hint={keys && shortcutText(keys)} onSelect={() => setTimeout(run)}>
      {label}
    </MenuItem>
  ));
}

export function ContextMenu(): ReactNode {
  const at = useCanvas((canvas) => canvas.menuAt);
  if (!at) return null;
  const close = (): void => {
    useCanvas.setState({ menuAt: undefined });
    focusCanvas();
  };
  return (
    <MenuAt label="Actions" at={at} onClose={close}>
      <ContextItems />
    </MenuAt>
  );
}
