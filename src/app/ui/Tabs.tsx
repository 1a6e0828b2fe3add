import { Tabs as Radix } from 'radix-ui';
import { useState, type ReactElement, type ReactNode } from 'react';
import { classes } from './classes';

interface TabsProps<T extends string> {
  label: string;
  value: T;
  tabs: readonly { value: T; label: ReactNode }[];
  onChange: (value: T) => void;
  /** Sits to the right of the tabs, or below them where there is no room. */
  toolbar?: ReactNode;
  /** Comes last in the bar, whichever tab is chosen. */
  corner?: ReactNode;
  className?: string;
  /** The content of the chosen tab. */
  children: ReactNode;
}

export function Tabs<T extends string>({
  label,
  value,
  tabs,
  onChange,
  toolbar,
  corner,
  className,
  children,
}: TabsProps<T>): ReactElement {
  // Radix moves the focus by script, which browsers show with a ring even after a click.
  const [isPointed, setPointed] = useState(false);
  return (
    <Radix.Root className={classes('tabs', className)} value={value} onValueChange={(next) => onChange(next as T)}>
      <div className="tabs-bar">
        <Radix.List
          className="tabs-list"
          aria-label={label}
          data-pointed={isPointed}
          onPointerDown={() => setPointed(true)}
          onKeyUp={() => setPointed(false)}
        >
          {tabs.map((tab) => (
            <Radix.Trigger key={tab.value} value={tab.value} className="tab">
              {tab.label}
            </Radix.Trigger>
          ))}
        </Radix.List>
        {toolbar && <div className="tabs-toolbar">{toolbar}</div>}
        {corner}
      </div>
      <Radix.Content className="tabs-content" value={value}>
        {children}
      </Radix.Content>
    </Radix.Root>
  );
}
