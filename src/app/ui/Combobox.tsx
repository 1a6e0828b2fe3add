import { useCombobox } from 'downshift';
import { ChevronDown } from 'lucide-react';
import { Popover } from 'radix-ui';
import { useState, type ComponentProps, type KeyboardEvent, type ReactElement } from 'react';
import { classes, useFieldControl } from './index';
import './combobox.css';

export interface Choice<T> {
  value: T;
  label: string;
  /** At the right of the label. */
  aside?: string;
  /** Below the label. */
  detail?: string;
}

interface ComboboxProps<T> extends Omit<ComponentProps<'input'>, 'value' | 'onChange' | 'onBlur'> {
  /** What the field shows while nothing is being searched for. */
  text: string;
  /** Undefined until something is typed. */
  query: string | undefined;
  onQuery: (query: string | undefined) => void;
  /** Called only while the list is open. */
  search: (query: string) => Choice<T>[];
  /** Says why a search found nothing. */
  nothing: (query: string) => string;
  onPick: (value: T) => void;
  /** The field was left, or Enter was pressed, with typed text and nothing picked. */
  onLeave: (query: string) => void;
}

const { ControlledPropUpdatedSelectedItem, InputClick, ItemMouseMove, MenuMouseLeave } = useCombobox.stateChangeTypes;

/** A field that searches a list as one types. The first match is the one that Enter takes. */
export function Combobox<T>({
  text,
  query,
  onQuery,
  search,
  nothing,
  onPick,
  onLeave,
  className,
  ...rest
}: ComboboxProps<T>): ReactElement {
  const field = useFieldControl(rest);
  const [isOpen, setOpen] = useState(false);
  const choices = isOpen ? search(query ?? '') : [];
  const hasList = choices.length > 0;
  const { getInputProps, getMenuProps, getItemProps, highlightedIndex } = useCombobox({
    items: choices,
    isOpen,
    inputValue: query ?? text,
    selectedItem: null,
    stateReducer(state, { type, changes }) {
      // Downshift forgets a pick only at the next action, and would undo that action with its stale props.
      if (type === ControlledPropUpdatedSelectedItem) return state;
      // A list that opens under the resting pointer must not change what Enter takes.
      if (type === ItemMouseMove || type === MenuMouseLeave || (type === InputClick && isOpen)) return state;
      return { ...changes, highlightedIndex: changes.isOpen ? Math.max(0, changes.highlightedIndex ?? 0) : -1 };
    },
    onStateChange: ({ isOpen: opens }) => opens !== undefined && setOpen(opens),
  });
  const leave = (): void => void (query !== undefined && onLeave(query));

  // Downshift reports from an effect, which misses an action that another follows closely. So no key waits for it.
  function endSearch(picked?: Choice<T>): void {
    setOpen(false);
    onQuery(undefined);
    if (picked) onPick(picked.value);
  }
  function onKeyDown({ key, nativeEvent }: KeyboardEvent): void {
    if (nativeEvent.isComposing) return;
    if (key === 'Escape') endSearch();
    else if (key === 'Enter' && hasList) endSearch(choices[highlightedIndex] ?? choices[0]);
    else if (key === 'Enter') leave();
  }

  return (
    <Popover.Root open={isOpen}>
      <Popover.Anchor className={classes('select combobox', className)}>
        <input
          className="input"
          autoCapitalize="off"
          spellCheck={false}
          data-draft={query === undefined ? 'none' : 'search'}
          {...getInputProps({
            onChange(event) {
              onQuery(event.currentTarget.value);
              setOpen(true);
            },
            onClick(event) {
              if (!isOpen && query === undefined) event.currentTarget.select();
              setOpen(true);
            },
            onKeyDown,
            onBlur: leave,
          })}
          {...(!hasList && { 'aria-expanded': false, 'aria-controls': undefined, 'aria-activedescendant': undefined })}
          aria-labelledby={undefined}
          {...field}
          {...rest}
        />
        <ChevronDown aria-hidden />
      </Popover.Anchor>
      <Popover.Content
        className="floating combobox-list"
        {...getMenuProps({ 'aria-label': 'Matches' }, { suppressRefError: true })}
        role={hasList ? 'listbox' : 'status'}
        align="end"
        sideOffset={4}
        collisionPadding={8}
        onOpenAutoFocus={(event) => event.preventDefault()}
        onCloseAutoFocus={(event) => event.preventDefault()}
        onMouseDown={(event) => event.preventDefault()}
      >
        {choices.map((choice, index) => (
          <div
            key={index}
            {...getItemProps({ item: choice, index, onClick: () => endSearch(choice) })}
            aria-selected={index === highlightedIndex}
          >
            <span className="truncate">{choice.label}</span>
            <span className="muted">{choice.aside}</span>
            {choice.detail && <span className="muted">{choice.detail}</span>}
          </div>
        ))}
        {isOpen && !hasList && <p className="muted">{nothing(query ?? '')}</p>}
      </Popover.Content>
    </Popover.Root>
  );
}
