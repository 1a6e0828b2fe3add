import { useEffect, useState, type ComponentType, type ReactNode } from 'react';

/**
 * A component whose code is fetched when it is first shown. A failure goes to the nearest error boundary.
 * React's `lazy` would hold the component back for 300 ms, however soon the code is there.
 */
export function lazily<Props extends object>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  let known: { Loaded: ComponentType<Props> } | undefined;
  const remembered = async (): Promise<typeof known> => (known = { Loaded: await load() });
  return function Lazy(props: Props): ReactNode {
    const [outcome, setOutcome] = useState<typeof known | { error: unknown }>(known);
    useEffect(() => {
      if (!outcome) remembered().then(setOutcome, (error: unknown) => setOutcome({ error }));
    }, [outcome]);
    if (outcome && 'error' in outcome) throw outcome.error;
    return outcome && <outcome.Loaded {...props} />;
  };
}
