import { CircleAlert, X } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { create } from 'zustand';
import { Button, IconButton } from './Button';

interface ToastOptions {
  tone?: 'neutral' | 'error';
  action?: { label: string; run: () => void };
  /** Outlives edits and newer toasts, for an action that is offered nowhere else. */
  isKept?: boolean;
}

interface Toast extends ToastOptions {
  id: number;
  message: string;
}

const MOST_AT_ONCE = 3;
const useToasts = create<{ toasts: Toast[]; announcement?: Toast }>(() => ({ toasts: [] }));
let lastId = 0;
let isSameAction = false;

/** A passing message, also read out by screen readers. It takes the place of those from earlier actions. */
export function toast(message: string, options: ToastOptions = {}): void {
  if (!isSameAction) clearToasts();
  isSameAction = true;
  queueMicrotask(() => (isSameAction = false));
  useToasts.setState(({ toasts }) => {
    const others = toasts.filter((other) => other.message !== message);
    return { toasts: [...others, { id: ++lastId, message, ...options }].slice(-MOST_AT_ONCE) };
  });
}

/** For when the user has moved on, and what was said may no longer hold. */
export function clearToasts(): void {
  const { toasts } = useToasts.getState();
  if (toasts.length > 0) useToasts.setState({ toasts: toasts.filter((each) => each.isKept) });
}

/** Tells screen readers alone, of something that others can see happen. */
export function announce(message: string): void {
  useToasts.setState({ announcement: { id: ++lastId, message } });
}

function dismiss(id: number): void {
  useToasts.setState(({ toasts }) => ({ toasts: toasts.filter((other) => other.id !== id) }));
}

function ToastCard({ id, message, tone, action }: Toast): ReactElement {
  const [held, setHeld] = useState(false);
  const lifetime = action || tone === 'error' ? 12_000 : 4000;
  useEffect(() => {
    if (held) return undefined;
    const timer = setTimeout(() => dismiss(id), lifetime);
    return () => clearTimeout(timer);
  }, [id, held, lifetime]);

  const hold = (): void => setHeld(true);
  const release = (): void => setHeld(false);
  return (
    <div
      className="toast"
      data-tone={tone}
      onPointerEnter={hold}
      onPointerLeave={release}
      onFocus={hold}
      onBlur={release}
    >
      {tone === 'error' && <CircleAlert aria-hidden />}
      <span>{message}</span>
      {action && (
        <Button
          size="small"
          onClick={() => {
            dismiss(id);
            action.run();
          }}
        >
          {action.label}
        </Button>
      )}
      <IconButton icon={X} size="small" label="Dismiss" onClick={() => dismiss(id)} />
    </div>
  );
}

export function Toaster(): ReactElement {
  const { toasts, announcement } = useToasts();
  return (
    <section className="toasts" aria-label="Notifications" aria-live="polite">
      {toasts.map((each) => (
        <ToastCard key={each.id} {...each} />
      ))}
      {announcement && (
        <span key={announcement.id} className="visually-hidden">
          {announcement.message}
        </span>
      )}
    </section>
  );
}
