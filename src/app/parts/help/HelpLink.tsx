import { CircleHelp } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Finding } from '../../../engine/design/finding';
import { placeOfFinding } from './places';
import styles from './helpLink.module.css';

/** The manual opens beside the app, so that one can follow it and keep the undo steps. */
export function HelpLink({ place, label }: { place: string; label: string }): ReactElement {
  return (
    <a className={styles.link} href={place} target="_blank" aria-label={label} title={label}>
      <CircleHelp aria-hidden />
    </a>
  );
}

export function FindingHelp({ finding }: { finding: Finding }): ReactElement {
  return <HelpLink place={placeOfFinding(finding.code)} label="About this finding" />;
}
