import { create } from 'zustand';

export class CancelledWork extends Error {
  constructor() {
    super('The calculation was cancelled.');
  }
}

/** The long calculations: how many are left, how many have ended since there were none, and how far the first has come. */
export const useSlowWork = create(() => ({ left: 0, done: 0, fraction: 0, wasCancelled: false }));

let cancelling = new AbortController();

/** Aborts when the user next cancels. */
export const nextCancel = (): AbortSignal => cancelling.signal;

export function cancelSlowWork(): void {
  useSlowWork.setState({ wasCancelled: true });
  cancelling.abort(new CancelledWork());
  cancelling = new AbortController();
}
