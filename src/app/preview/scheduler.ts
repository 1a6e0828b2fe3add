import { proxy } from 'comlink';
import { create } from 'zustand';
import type { Design } from '../../engine/design/types';
import type { TaskInput, TaskName, TaskResult } from './tasks';
import type { Answer, Request } from './worker';
import { WorkerLink } from './workerLink';

// Every request goes to the quick worker first, which gives up on long ones; those go to the patient worker, which
// reports progress and can be stopped. So one long answer never holds up the short ones.

export interface AskOptions {
  signal?: AbortSignal;
  /** Goes ahead of other requests: for what the user is looking at. */
  isUrgent?: boolean;
  /** Called when the request turns out to be a long one. */
  onSlow?: () => void;
}

interface Job extends AskOptions {
  design: Design;
  request: Request;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

export class CancelledWork extends Error {
  constructor() {
    super('The calculation was cancelled.');
  }
}

/** The long calculations: how many are left, how many have ended since there were none, and how far the first has come. */
export const useSlowWork = create(() => ({ left: 0, done: 0, fraction: 0, wasCancelled: false }));

const LARGEST_BATCH = 64;
/** The timeline asks once it has been laid out, and should not then find the worker busy. */
const HEAD_START_MS = 40;
const quick = { link: new WorkerLink(), jobs: [] as Job[], isBusy: false };
const patient = { link: new WorkerLink(), jobs: [] as Job[], isBusy: false };

/** An estimate stands in for a slower answer, so it goes ahead of that. */
function rankOf({ isUrgent, request }: Job): number {
  return (isUrgent ? 2 : 0) + (request.task === 'laneEstimate' ? 1 : 0);
}

function waiting(jobs: Job[]): Job[] {
  const wanted = jobs.filter((job) => {
    if (job.signal?.aborted) job.reject(job.signal.reason);
    return !job.signal?.aborted;
  });
  return wanted.sort((a, b) => rankOf(b) - rankOf(a));
}

function settle(job: Job, answer: Answer): void {
  if ('result' in answer) return job.resolve(answer.result);
  if ('error' in answer) return job.reject(new Error(answer.error));
  if (!job.signal?.aborted) job.onSlow?.();
  patient.jobs.push(job);
  void runPatiently();
}

async function runQuickly(): Promise<void> {
  if (quick.isBusy) return;
  quick.isBusy = true;
  while ((quick.jobs = waiting(quick.jobs)).length > 0) {
    const [first] = quick.jobs;
    const { design } = first;
    const batch = quick.jobs
      .filter((job) => job.design === design && rankOf(job) === rankOf(first))
      .slice(0, LARGEST_BATCH);
    let answers: Answer[];
    try {
      const requests = batch.map((job) => job.request);
      answers = await quick.link.ask(design, (api, patch) => api.quickly(patch, requests));
    } catch (error) {
      answers = batch.map(() => ({ error: (error as Error).message }));
    }
    const answered = batch.slice(0, answers.length);
    quick.jobs = quick.jobs.filter((job) => !answered.includes(job));
    answered.forEach((job, index) => settle(job, answers[index]));
  }
  quick.isBusy = false;
}

async function runPatiently(): Promise<void> {
  useSlowWork.setState({ left: patient.jobs.length + Number(patient.isBusy) });
  if (patient.isBusy) return;
  patient.isBusy = true;
  for (let done = 0; (patient.jobs = waiting(patient.jobs)).length > 0; done++) {
    useSlowWork.setState({ left: patient.jobs.length, done, fraction: 0 });
    const job = patient.jobs.shift()!;
    const stop = (): void => patient.link.stop(new CancelledWork());
    const onProgress = proxy((fraction: number) => useSlowWork.setState({ fraction }));
    job.signal?.addEventListener('abort', stop);
    try {
      settle(
        job,
        await patient.link.ask<Answer>(job.design, (api, patch) => api.patiently(patch, job.request, onProgress)),
      );
    } catch (error) {
      job.reject(error);
    }
    job.signal?.removeEventListener('abort', stop);
  }
  patient.isBusy = false;
  useSlowWork.setState({ left: 0, done: 0, fraction: 0 });
}

export function cancelSlowWork(): void {
  useSlowWork.setState({ wasCancelled: true });
  for (const job of patient.jobs.splice(0)) job.reject(new CancelledWork());
  patient.link.stop(new CancelledWork());
}

/** Lets the worker load while the page does. */
export function startWorker(): void {
  quick.link.start();
}

/** Runs a task on a design in a worker. Components use `useEngine`, which caches. */
export function askEngine<T extends TaskName>(
  design: Design,
  task: T,
  input: TaskInput<T>,
  options: AskOptions = {},
): Promise<TaskResult<T>> {
  return new Promise((resolve, reject) => {
    quick.jobs.push({ ...options, design, request: { task, input }, resolve, reject });
    // After the rest of this render's requests, so that they travel together.
    if (options.isUrgent) queueMicrotask(() => void runQuickly());
    else if (quick.jobs.length === 1) setTimeout(() => void runQuickly(), HEAD_START_MS);
  });
}
