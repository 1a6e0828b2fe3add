import { CircleAlert, Info, X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { exportJson } from '../state/files/exportJson';
import { useKeeping } from '../state/keeping/autosave';
import { openDialog } from '../state/stores';
import { dismissBanner, useBanners, type Banner } from '../state/stores/banners';
import { Button, IconButton } from '../ui';
import styles from './banners.module.css';

function Strip({
  tone,
  title,
  detail,
  children,
}: Pick<Banner, 'tone' | 'title' | 'detail'> & { children: ReactNode }): ReactElement {
  return (
    <div className={styles.banner} data-tone={tone} role={tone === 'error' ? 'alert' : 'status'}>
      {tone === 'error' ? <CircleAlert aria-hidden /> : <Info aria-hidden />}
      <p tabIndex={0}>
        <strong>{title}</strong>
        {detail.includes('\n') ? '\n' : ' '}
        {detail}
      </p>
      <div className="row">{children}</div>
    </div>
  );
}

/** It cannot be dismissed: it goes when saving works again. */
function StorageBanner(): ReactNode {
  const trouble = useKeeping(({ waiting }) => [...waiting.values()].find((save) => save.trouble)?.trouble);
  const isOpenUnsaved = useKeeping(({ id, waiting }) => Boolean(waiting.get(id)?.trouble));
  if (!trouble) return null;
  const title = trouble === 'full' ? 'The browser’s storage is full.' : 'The browser’s storage is blocked.';
  const loss = `${isOpenUnsaved ? 'Your changes are' : 'Changes to another design are'} not saved, and may be lost when this tab closes.`;
  return (
    <Strip tone="error" title={title} detail={trouble === 'full' ? `${loss} Deleting a design makes room.` : loss}>
      {isOpenUnsaved && (
        <Button size="small" onClick={exportJson}>
          Export the design
        </Button>
      )}
      <Button size="small" onClick={() => openDialog('designs')}>
        All designs
      </Button>
    </Strip>
  );
}

export function Banners(): ReactElement {
  const banners = useBanners((state) => state.banners);
  return (
    <section aria-label="Messages">
      <StorageBanner />
      {banners.map(({ topic, actions, ...text }) => (
        <Strip key={topic} {...text}>
          {actions?.map(({ label, run }) => (
            <Button key={label} size="small" onClick={run}>
              {label}
            </Button>
          ))}
          <IconButton icon={X} size="small" label="Dismiss" onClick={() => dismissBanner(topic)} />
        </Strip>
      ))}
    </section>
  );
}
