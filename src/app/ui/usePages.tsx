import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { groupDigits } from '../../engine/support/text';
import { IconButton } from './Button';

interface Pages<T> {
  shown: T[];
  /** The place of the first one shown. */
  first: number;
  /** The buttons that turn the page, if there is more than one. */
  pager: ReactNode;
  turnTo: (index: number) => void;
}

/** Keeps a list of any length to one screenful. */
export function usePages<T>(items: readonly T[], noun: string, size = 15): Pages<T> {
  const [wanted, setPage] = useState(0);
  const lastPage = Math.max(0, Math.ceil(items.length / size) - 1);
  const page = Math.min(wanted, lastPage);
  const first = page * size;
  const shown = items.slice(first, first + size);
  // The ends wrap round, so the last page is one click away and no button dies under the focus.
  const turn = (step: number): void => setPage((page + step + lastPage + 1) % (lastPage + 1));
  const pager = lastPage > 0 && (
    <div className="pager">
      <IconButton icon={ChevronLeft} size="small" label={`Previous ${noun}`} onClick={() => turn(-1)} />
      <span className="muted" role="status">
        {groupDigits(first + 1)}–{groupDigits(first + shown.length)} of {groupDigits(items.length)}
      </span>
      <IconButton icon={ChevronRight} size="small" label={`Next ${noun}`} onClick={() => turn(1)} />
    </div>
  );
  return { shown, first, pager, turnTo: (index) => setPage(Math.floor(index / size)) };
}
