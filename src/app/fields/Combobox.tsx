import { ChevronDown } from 'lucide-react';
import { Popover } from 'radix-ui';
import { useId, useRef, useState, type ComponentProps, type KeyboardEvent, type ReactElement } from 'react';
import { clamp } from '../time/range';
import { classes, useFieldControl } from '../ui';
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

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: 8, PageUp: -8 };

const reveal = (option: HTMLElement | null): void => void option?.scrollIntoView({ block: 'nearest' });

/** A field that searches a list as one types. The focus stays in the field; the arrow keys move through the list. */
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
  const id = useId();
  const field = useFieldControl(rest);
  const input = useRef<HTMLInputElement>(null);
  const [isOpen, setOpen] = useState(false);
  const [wanted, setActive] = useState(0);
  const choices = isOpen ? search(query ?? '') : [];
  const active = Math.min(wanted, choices.length - 1);

  function open(): void {
    setOpen(true);
    setActive(0);
  }

  function pick({ value }: Choice<T>): void {
    setOpen(false);
    onQuery(undefined);
    onPick(value);
  }

  function leave(): void {
    setOpen(false);
    if (query !== undefined) onLeave(query);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (step && !isOpen) open();
    else if (step) setActive(clamp(active + step, 0, choices.length - 1));
    else if (event.key === 'Enter' && choices[active]) pick(choices[active]);
    else if (event.key === 'Enter') leave();
    else if (event.key === 'Escape' && (isOpen || query !== undefined)) {
      setOpen(false);
      onQuery(undefined);
    } else return;
    event.preventDefault();
  }

  return (
    <Popover.Root open={isOpen}>
      <Popover.Anchor className={classes('select combobox', className)}>
        <input
          ref={input}
          className="input"
          role="combobox"
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          aria-autocomplete="list"
          aria-expanded={choices.length > 0}
          aria-controls={choices.length > 0 ? id : undefined}
          aria-activedescendant={choices.length > 0 ? `${id}-${active}` : undefined}
          data-draft={query === undefined ? 'none' : 'search'}
          {...field}
          {...rest}
          value={query ?? text}
          onChange={(event) => {
            onQuery(event.target.value);
            open();
          }}
          onClick={() => {
            if (isOpen) return;
            if (query === undefined) input.current?.select();
            open();
          }}
          onBlur={leave}
          onKeyDown={onKeyDown}
        />
        <ChevronDown aria-hidden />
      </Popover.Anchor>
      <Popover.Content
        id={id}
        className="floating combobox-list"
        role={choices.length > 0 ? 'listbox' : 'status'}
        aria-label="Matches"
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
            id={`${id}-${index}`}
            ref={index === active ? reveal : undefined}
            role="option"
            aria-selected={index === active}
            onClick={() => pick(choice)}
          >
            <span className="truncate">{choice.label}</span>
            <span className="muted">{choice.aside}</span>
            {choice.detail && <span className="muted">{choice.detail}</span>}
          </div>
        ))}
        {isOpen && choices.length === 0 && <p className="muted">{nothing(query ?? '')}</p>}
      </Popover.Content>
    </Popover.Root>
  );
}
