import { FileUp } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { openFiles } from '../state/files/openFile';
import { EmptyState } from '../ui';
import styles from './fileDrop.module.css';

function carriesFiles(event: DragEvent): boolean {
  return event.dataTransfer?.types.includes('Files') ?? false;
}

/** An open dialog, such as the holiday import, has its own use for a file. */
function isForThePage(event: DragEvent): boolean {
  return !event.defaultPrevented && !document.querySelector('.dialog');
}

/** Opens files that are dropped anywhere on the page. */
export function FileDrop(): ReactNode {
  const [hovering, setHovering] = useState(false);
  useEffect(() => {
    function onDrag(event: DragEvent): void {
      if (!carriesFiles(event)) return;
      const wanted = isForThePage(event);
      // Else the browser would leave the page to show the file.
      event.preventDefault();
      setHovering(wanted && event.type === 'dragover');
      if (wanted && event.type === 'drop') void openFiles(event.dataTransfer!.files);
    }
    const listening = new AbortController();
    addEventListener('dragover', onDrag, listening);
    addEventListener('drop', onDrag, listening);
    addEventListener('dragleave', (event) => event.relatedTarget === null && setHovering(false), listening);
    return () => listening.abort();
  }, []);

  return (
    hovering && (
      <div className={styles.drop}>
        <EmptyState icon={FileUp} title="Drop a file to open it">
          A design, a crontab, a Kubernetes manifest, a systemd timer, a GitHub workflow, a calendar, a Modelica model
          or a list of holidays. The design you have open is kept.
        </EmptyState>
      </div>
    )
  );
}
