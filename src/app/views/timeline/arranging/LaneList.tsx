import { ChevronDown, X } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import { groupDigits, plural } from '../../../../engine/support/text';
import { useModel } from '../../../state/results';
import { arrangeLanes, setLaneHidden, useLaneLayout } from '../../../state/stores/laneLayout';
import { blockColor, Button, Checkbox, IconButton, Popover, Swatch, Switch, TextInput } from '../../../ui';
import { useFirstFew } from '../../../ui/useFirstFew';
import { useFocus } from '../plot/focus';
import { inOrder, matching } from '../plot/places';
import { rowsOf } from '../plot/rows';
import { toggleCompact } from './arrange';
import styles from './laneList.module.css';

const setOpen = (isListOpen: boolean): void => useFocus.setState({ isListOpen });

function Choices(): ReactElement {
  const { compact = false, search = '', hidden = [], order } = useLaneLayout();
  const found = matching(inOrder(rowsOf(useModel()), order), search);
  const [listed, more] = useFirstFew(found, 100);
  return (
    <div className="stack">
      <TextInput
        aria-label="Search lanes"
        placeholder="Search lanes"
        value={search}
        onChange={({ target }) => arrangeLanes({ search: target.value || undefined })}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
          event.preventDefault();
          setOpen(false);
        }}
        trailing={
          search && (
            <IconButton
              icon={X}
              size="small"
              label="Clear the search"
              onClick={() => arrangeLanes({ search: undefined })}
            />
          )
        }
      />
      <Switch label="Compact lanes" checked={compact} onChange={toggleCompact} />
      <div className={styles.list} role="group" aria-label="Lanes that show">
        {listed.map(({ output, name, block }, index) => (
          <Checkbox
            key={index}
            label={
              <>
                <Swatch color={blockColor(block.raw)} /> {name}
              </>
            }
            checked={!hidden.includes(output)}
            onChange={(isShown) => setLaneHidden(output, !isShown)}
          />
        ))}
        {more}
        {found.length === 0 && <span className="muted">No lane has that name.</span>}
      </div>
      <div className="row">
        <Button size="small" onClick={() => arrangeLanes({ hidden: undefined, search: undefined })}>
          Show all
        </Button>
        <Button
          size="small"
          onClick={() => arrangeLanes({ hidden: [...new Set([...hidden, ...found.map((row) => row.output)])] })}
        >
          {search ? 'Hide these' : 'Hide all'}
        </Button>
        <Button size="small" onClick={() => arrangeLanes({ order: undefined })}>
          Reset order
        </Button>
      </div>
    </div>
  );
}

interface LaneListProps {
  shown: number;
  all: number;
  /** Takes the focus when the list closes, so that the keys go on working. */
  scroller: HTMLElement | null;
}

/** Heads the names. It says when lanes are left out, and opens the list that searches and hides them. */
export const LaneList = memo(function LaneList({ shown, all, scroller }: LaneListProps): ReactElement {
  const isOpen = useFocus((focus) => focus.isListOpen === true);
  const { search } = useLaneLayout();
  return (
    <Popover
      label="Arrange lanes"
      side="top"
      className={styles.popover}
      open={isOpen}
      onOpenChange={setOpen}
      // React would bubble it to the chart, which would pan.
      onPointerDown={(event) => event.stopPropagation()}
      onCloseAutoFocus={(event) => {
        event.preventDefault();
        if (document.activeElement === document.body) scroller?.focus();
      }}
      trigger={
        <Button
          variant="ghost"
          size="small"
          className={styles.count}
          data-partial={shown < all}
          title="Search, hide or compact lanes"
        >
          {shown < all && `${groupDigits(shown)} of `}
          {plural(all, 'lane')}
          {search?.trim() && <span className="truncate">“{search}”</span>}
          <ChevronDown aria-hidden />
        </Button>
      }
    >
      <Choices />
    </Popover>
  );
});
