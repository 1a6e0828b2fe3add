import { createContext, use, useEffect, useState, type ReactElement, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { lengthOf } from '../../../engine/time/range';
import { useView, type Range } from './viewStore';

const SETTLING_MS = 200;

const SettledRange = createContext<Range | undefined>(undefined);

/** The timeline's range once it has come to rest, so that a pan does not redraw the cards and the inspector in every frame. */
export const useSettledRange = (): Range => use(SettledRange)!;

/** More than one step of a pan or a zoom. */
function isJump(a: Range, b: Range): boolean {
  return Math.min(a.to, b.to) - Math.max(a.from, b.from) < Math.max(lengthOf(a), lengthOf(b)) / 2;
}

export function SettlingRange({ children }: { children: ReactNode }): ReactElement {
  const { range, openCount } = useView(useShallow((view) => ({ range: view.range, openCount: view.openCount })));
  const [seen, setSeen] = useState({ range, openCount, settled: range });
  if (range !== seen.range) {
    const isAtOnce = openCount !== seen.openCount || (seen.settled === seen.range && isJump(range, seen.range));
    setSeen({ range, openCount, settled: isAtOnce ? range : seen.settled });
  }
  useEffect(() => {
    const timer = setTimeout(() => setSeen({ range, openCount, settled: range }), SETTLING_MS);
    return () => clearTimeout(timer);
  }, [range, openCount]);
  return <SettledRange value={seen.settled}>{children}</SettledRange>;
}
