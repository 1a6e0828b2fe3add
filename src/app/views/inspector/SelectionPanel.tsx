import { Copy, Power, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { BLOCKS } from '../../../engine/blocks/registry';
import { plural } from '../../../engine/support/text';
import { useCheckOffers } from '../../blocks';
import { useModel } from '../../state/results';
import { deleteSelection, duplicateSelection, select, toggleSelectionDisabled } from '../../state/stores';
import { blockColor, Button, Swatch } from '../../ui';
import { usePages } from '../../ui/usePages';
import { ColorChoices } from './ColorChoices';

export function SelectionPanel({ ids }: { ids: readonly string[] }): ReactElement {
  const blockById = useModel((model) => model.blockById);
  const blocks = ids.flatMap((id) => blockById.get(id) ?? []);
  const [color, otherColor] = new Set(blocks.map((block) => blockColor(block.raw)));
  const { shown, pager } = usePages(blocks, 'blocks');
  const offers = useCheckOffers();
  return (
    <>
      <h2 className="panel-title">{plural(blocks.length, 'block')} selected</h2>
      <div className="list-footer">
        <Button icon={Copy} onClick={duplicateSelection}>
          Duplicate
        </Button>
        <Button icon={Power} onClick={toggleSelectionDisabled}>
          {blocks.every((block) => block.isDisabled) ? 'Enable' : 'Disable'}
        </Button>
        <Button icon={Trash2} onClick={deleteSelection}>
          Delete
        </Button>
      </div>
      {offers.length > 0 && (
        <div className="list-footer">
          {offers.map(({ label, icon, run }) => (
            <Button key={label} icon={icon} onClick={run}>
              {label}
            </Button>
          ))}
        </div>
      )}
      <div className="field">
        <span className="field-label" title="color">
          Colour
        </span>
        <ColorChoices ids={ids} color={otherColor ? undefined : color} />
      </div>
      <ul className="rows" aria-label="Selected blocks">
        {shown.map(({ id, raw, label, type, isDisabled }) => (
          <li key={id}>
            <button type="button" className="row-button" onClick={() => select([id])}>
              <Swatch color={blockColor(raw)} />
              <span className="truncate">{label}</span>
              <span className="muted">{isDisabled ? 'Disabled' : type && BLOCKS[type].title}</span>
            </button>
          </li>
        ))}
      </ul>
      {pager}
    </>
  );
}
