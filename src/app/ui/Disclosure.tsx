import { ChevronRight } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';

interface DisclosureProps {
  title: ReactNode;
  /** What is inside, in a word or two, shown at the right. */
  summary?: ReactNode;
  defaultOpen?: boolean;
  children: ReactNode;
}

/** A folded section. Its content is mounted only while it is open. */
export function Disclosure({ title, summary, defaultOpen = false, children }: DisclosureProps): ReactElement {
  const [open, setOpen] = useState(defaultOpen);
  // It also unfolds when its content comes into use from elsewhere.
  const [wasInUse, setInUse] = useState(defaultOpen);
  if (defaultOpen !== wasInUse) {
    setInUse(defaultOpen);
    if (defaultOpen) setOpen(true);
  }
  return (
    <div className="disclosure">
      <button type="button" aria-expanded={open} onClick={() => setOpen(!open)}>
        <ChevronRight aria-hidden />
        {title}
        {summary && <span className="disclosure-summary truncate">{summary}</span>}
      </button>
      {open && <div className="stack">{children}</div>}
    </div>
  );
}
