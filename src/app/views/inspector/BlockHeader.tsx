import { Copy, Ellipsis, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { BLOCKS } from '../../../engine/blocks/registry';
import type { ModelBlock } from '../../../engine/model/model';
import { textOf, TypedInput } from '../../parts/fields/TypedInput';
import { HelpLink } from '../../parts/help/HelpLink';
import { placeOfBlock } from '../../parts/help/places';
import { useForm } from '../../parts/settings/form';
import { deleteSelection, duplicateSelection } from '../../state/stores';
import { blockColor, Button, classes, IconButton, Menu, MenuItem, Popover, Swatch, Switch } from '../../ui';
import { ColorChoices } from './ColorChoices';
import styles from './blockHeader.module.css';

export function BlockHeader({ block: { id, type, raw, label, isDisabled } }: { block: ModelBlock }): ReactElement {
  const form = useForm();
  const color = blockColor(raw);
  return (
    <div className={styles.header}>
      <h2 className="visually-hidden">{label}</h2>
      <Popover
        label="Colour"
        trigger={
          <Button variant="ghost" size="small" className="icon-button" aria-label="Colour" title="Colour">
            <Swatch color={color} />
          </Button>
        }
      >
        <ColorChoices ids={[id]} color={color} />
      </Popover>
      <TypedInput
        className={styles.name}
        aria-label="Name"
        title="name"
        placeholder={id}
        value={textOf(raw.name)}
        parse={String}
        onChange={(name) => form.set({ name: name || undefined })}
      />
      <span className={classes('muted', !isDisabled && styles.type)}>
        {isDisabled ? 'Disabled' : type && !label.startsWith(BLOCKS[type].title) && BLOCKS[type].title}
      </span>
      {type && <HelpLink place={placeOfBlock(type)} label="About this block" />}
      <Switch
        label={<span className="visually-hidden">Enabled</span>}
        parameter="Enabled: a disabled block is off or 0 (disabled)"
        checked={!isDisabled}
        onChange={(isOn) => form.set({ disabled: !isOn || undefined })}
      />
      <Menu align="end" trigger={<IconButton icon={Ellipsis} size="small" label="Block actions" />}>
        <MenuItem icon={Copy} onSelect={duplicateSelection}>
          Duplicate
        </MenuItem>
        <MenuItem icon={Trash2} onSelect={deleteSelection}>
          Delete
        </MenuItem>
      </Menu>
    </div>
  );
}
