import { Check, ChevronDown, CircleAlert, CopyPlus, Ellipsis, FilePlus, Files, Pencil, Trash2 } from 'lucide-react';
import { useRef, type ReactElement } from 'react';
import { TypedInput } from '../../parts/fields/TypedInput';
import { useKeeping } from '../../state/keeping/autosave';
import { duplicateDesign, listDesigns } from '../../state/keeping/library';
import { edit, openDialog, updateDesign, useDesign } from '../../state/stores';
import { IconButton, Menu, MenuItem, MenuLabel, MenuSeparator } from '../../ui';
import { deleteDesign, newDesign, openListed } from './actions';
import styles from './designTitle.module.css';

const MOST_RECENT = 6;

function RecentDesigns({ openId }: { openId: string }): ReactElement {
  const { designs } = listDesigns(useKeeping());
  return (
    <>
      <MenuLabel>In this browser</MenuLabel>
      {designs.slice(0, MOST_RECENT).map(({ id, name }) => (
        <MenuItem key={id} checked={id === openId} onSelect={() => openListed(id)}>
          {name}
        </MenuItem>
      ))}
    </>
  );
}

const STATUS_ICONS = { Saved: Check, Saving: Ellipsis, 'Not saved': CircleAlert };

function SaveStatus(): ReactElement {
  const status = useKeeping(({ id, waiting, deletedElsewhere }) => {
    const save = waiting.get(id);
    if (deletedElsewhere || save?.trouble) return 'Not saved';
    return save && !save.isSafe ? 'Saving' : 'Saved';
  });
  const Icon = STATUS_ICONS[status];
  return (
    <span
      className={styles.saveStatus}
      data-saved={status !== 'Not saved'}
      title={status === 'Saved' ? 'Every change is saved in this browser' : undefined}
    >
      <Icon aria-hidden />
      <span>{status}</span>
    </span>
  );
}

/** The open design's name, to be edited in place, with the menu of designs and whether it is saved. */
export function DesignTitle(): ReactElement {
  const name = useDesign((design) => String(design.name ?? ''));
  const id = useKeeping((keeping) => keeping.id);
  const input = useRef<HTMLInputElement>(null);

  function rename(): void {
    input.current?.focus();
    input.current?.select();
  }

  return (
    <div className={styles.title}>
      <div className={styles.name} data-text={name || 'Untitled design'}>
        <TypedInput
          ref={input}
          aria-label="Design name"
          placeholder="Untitled design"
          size={1}
          value={name}
          parse={String}
          onChange={(text) => edit((design) => updateDesign(design, { name: text || undefined }))}
          onKeyDown={(event) => event.key === 'Enter' && event.currentTarget.blur()}
        />
      </div>
      <Menu trigger={<IconButton icon={ChevronDown} size="small" label="Designs" />}>
        <MenuItem icon={FilePlus} onSelect={newDesign}>
          New design
        </MenuItem>
        <MenuItem icon={CopyPlus} onSelect={() => duplicateDesign(id)}>
          Duplicate design
        </MenuItem>
        <MenuItem icon={Pencil} onSelect={rename}>
          Rename design
        </MenuItem>
        <MenuItem icon={Trash2} onSelect={() => deleteDesign(id)}>
          Delete design
        </MenuItem>
        <MenuSeparator />
        <RecentDesigns openId={id} />
        <MenuItem icon={Files} onSelect={() => openDialog('designs')}>
          All designs…
        </MenuItem>
      </Menu>
      <SaveStatus />
    </div>
  );
}
