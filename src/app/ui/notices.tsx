import { CircleAlert, Info, TriangleAlert, type LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactElement, ReactNode } from 'react';
import { classes } from './classes';

/** `trouble` is amber, and for clock trouble alone. */
export type Tone = 'neutral' | 'info' | 'trouble' | 'error';

const ICONS: Record<Tone, LucideIcon> = { neutral: Info, info: Info, trouble: TriangleAlert, error: CircleAlert };

interface CalloutProps extends Omit<ComponentProps<'div'>, 'title'> {
  tone?: Tone;
  title?: ReactNode;
  actions?: ReactNode;
}

export function Callout({ tone = 'info', title, actions, className, children, ...rest }: CalloutProps): ReactElement {
  const Icon = ICONS[tone];
  return (
    <div className={classes('callout', className)} data-tone={tone} {...rest}>
      <Icon aria-hidden />
      <div className="callout-body">
        <div>
          {title && <strong className="callout-title">{title}</strong>}
          {children}
        </div>
        {actions && <div className="callout-actions">{actions}</div>}
      </div>
    </div>
  );
}

/** Trouble and errors carry an icon, so that colour is not the only sign. */
export function Badge({
  tone = 'neutral',
  className,
  children,
  ...rest
}: ComponentProps<'span'> & { tone?: Tone }): ReactElement {
  const Icon = ICONS[tone];
  return (
    <span className={classes('badge', className)} data-tone={tone} {...rest}>
      {(tone === 'trouble' || tone === 'error') && <Icon aria-hidden />}
      {children}
    </span>
  );
}

/** `value` runs from 0 to 1; leave it out when the share done is unknown. */
export function Progress({ label, value }: { label: string; value?: number }): ReactElement {
  const percent = value === undefined ? undefined : Math.round(value * 100);
  return (
    <div className="progress" role="progressbar" aria-label={label} aria-valuenow={percent}>
      <div style={{ width: `${percent ?? 30}%` }} />
    </div>
  );
}

interface EmptyStateProps {
  icon?: LucideIcon;
  title: string;
  actions?: ReactNode;
  children?: ReactNode;
}

/** Fills a pane that has nothing to show, and says what to do about it. */
export function EmptyState({ icon: Icon, title, actions, children }: EmptyStateProps): ReactElement {
  return (
    <div className="empty-state">
      {Icon && <Icon aria-hidden />}
      <strong>{title}</strong>
      {children && <p className="muted">{children}</p>}
      {actions && <div className="callout-actions">{actions}</div>}
    </div>
  );
}

/** A block's colour, beside its name. */
export function Swatch({ color }: { color: string }): ReactElement {
  return <span className="swatch" style={{ background: color }} />;
}
