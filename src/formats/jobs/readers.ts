import type { ReadOptions } from '../reading/reading';
import { readCrontab } from './crontab';
import type { JobKind } from './jobFile';
import type { JobReading } from './jobs';
import { readKubernetes } from './kubernetes';
import { readSystemdTimer } from './systemd';
import { readWorkflow } from './workflow';

export const JOB_READERS: Record<JobKind, (text: string, options: ReadOptions) => JobReading> = {
  crontab: readCrontab,
  kubernetes: readKubernetes,
  systemd: readSystemdTimer,
  workflow: readWorkflow,
};
