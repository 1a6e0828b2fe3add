// The job file with the design's times, and all that should be known before it is used.
import { create } from 'zustand';
import { isEndangering } from '../../../engine/checks/jobMoves';
import type { Finding } from '../../../engine/design/finding';
import { findingsOf } from '../../../engine/model/findings';
import { meetings } from '../../../engine/model/meetings';
import type { Model } from '../../../engine/model/model';
import type { JobFile, JobKind } from '../../../formats/jobs/jobFile';
import { writeBack, type WrittenBack } from '../../../formats/jobs/writeBack';
import { getModel } from '../../state/results';
import { openDialog } from '../../state/stores';
import { download, messageOf } from '../../ui';

const NAMES_OF_PASTES: Record<JobKind, string> = {
  crontab: 'crontab',
  kubernetes: 'cronjobs.yaml',
  systemd: 'jobs.timer',
  workflow: 'workflow.yml',
};

export interface Outcome extends WrittenBack {
  /** One for each job that a clock change still endangers. */
  dangers: Finding[];
  meetings: string[];
}

/** The model that was last downloaded. */
export const useDownloaded = create<{ model?: Model }>(() => ({}));

export function fileNameOf({ name, kind }: JobFile): string {
  return name ?? NAMES_OF_PASTES[kind];
}

function outcomeOf(file: JobFile, model: Model): Outcome {
  const written = writeBack(file, model);
  const dangers = findingsOf(model).filter((one) => isEndangering(one) && written.before.blockById.has(one.block!));
  return {
    ...written,
    dangers: dangers.filter(({ block }, index) => dangers.findIndex((other) => other.block === block) === index),
    meetings: meetings(written.before, model, written.edited).map(({ words }) => words),
  };
}

export function tryWritingBack(file: JobFile, model: Model): { outcome?: Outcome; refusal?: string } {
  try {
    return { outcome: outcomeOf(file, model) };
  } catch (error) {
    return { refusal: messageOf(error) };
  }
}

export function downloadJobFile(file: JobFile, { bytes }: Outcome): void {
  // As plain text, a browser would add ".txt" to a crontab's name.
  download(fileNameOf(file), bytes, 'application/octet-stream');
  useDownloaded.setState({ model: getModel() });
}

/** Shows what changed. The file is downloaded at once, unless there is something to be told first. */
export function exportJobFile(file: JobFile): void {
  useDownloaded.setState({ model: undefined });
  const { outcome } = tryWritingBack(file, getModel());
  if (outcome?.changes.length && outcome.unheld.length + outcome.dangers.length === 0) downloadJobFile(file, outcome);
  openDialog('jobFile');
}
