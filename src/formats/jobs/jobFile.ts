// A file of jobs as it was given, to be written back. This loads no reader.

/** With what each is called in a sentence. */
export const JOB_FILE_NOUNS = { crontab: 'crontab', kubernetes: 'manifest', systemd: 'timer', workflow: 'workflow' };

export type JobKind = keyof typeof JOB_FILE_NOUNS;

export function isJobKind(kind: string | undefined): kind is JobKind {
  return kind !== undefined && Object.hasOwn(JOB_FILE_NOUNS, kind);
}

export interface JobFile {
  kind: JobKind;
  /** A paste has none. */
  name?: string;
  bytes: Uint8Array;
  /** Set if the user chose one. */
  encoding?: string;
  /** The zone that the user gave for its host. */
  timezone?: string;
}
