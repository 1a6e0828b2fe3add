import { Check, ChevronDown, CircleAlert, CopyPlus, FilePlus, Files, Pencil, Trash2 } from 'lucide-react';
import { useRef, type ReactElement } from 'react';
import { TypedInput } from '../../parts/fields/TypedInput';
import { useKeeping } from '../../state/keeping/autosave';
import { duplicateDesign } from '../../state/keeping/library';
import { edit, nameOf, openDialog, updateDesign, useDesign } from '../../state/stores';
import { IconButton, Menu, MenuItem, MenuLabel, MenuSeparator } from '../../ui';
import { deleteDesign, newDesign, openListed } from './actions';
import { useListing } from './useListing';
import styles from './designTitle.module.css';

const MOST_RECENT = 6;

function RecentDesigns({ openId }: { openId: string }): ReactElement {
  const { designs } = useListing();
  return (
    <>
      <MenuLabel>In this browser</MenuLabel>
      {designs.slice(0, MOST_RECENT).map(({ id, design }) => (
        <MenuItem key={id} checked={id === openId} onSelect={() => openListed(id)}>
          {nameOf(design)}
        </MenuItem>
      ))}
    </>
  );
}

function SaveStatus(): ReactElement {
  const saved = useKeeping(({ id, unsaved, deletedElsewhere }) => !unsaved.has(id) && !deletedElsewhere);
  return (
    <span
      className={styles.saveStatus}
      data-saved={saved}
      title={saved ? 'Every change is saved in this browser' : undefined}
    >
      {saved ? <Check aria-hidden /> : <CircleAlert aria-hidden />}
      <span>{saved ? 'Saved' : 'Not saved'}</span>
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
