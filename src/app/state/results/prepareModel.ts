import { create } from 'zustand';
import { compileInTurns } from '../../../engine/model/compile';
import { modelFingerprint } from '../../../engine/model/fingerprint';
import { keepModel } from './model';

/** How far a large design has come, while it is being opened. */
export const useOpeningShare = create<{ share?: number }>(() => ({}));

/** Lets the page draw and answer. By a message, since a hidden tab gets one timer a second. */
async function pauseAt(share: number): Promise<void> {
  useOpeningShare.setState({ share });
  const { port1, port2 } = new MessageChannel();
  await new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
  port1.close();
}

/** Compiles a design that is about to be opened, without holding the page. Rejects what is no design at all. */
export async function prepareModel(json: unknown): Promise<void> {
  const turns = compileInTurns(json);
  let turn = turns.next();
  if (turn.done) return void keepModel(turn.value);
  try {
    for (; !turn.done; turn = turns.next()) await pauseAt(turn.value);
    modelFingerprint(turn.value);
    await pauseAt(1);
    keepModel(turn.value);
  } finally {
    useOpeningShare.setState({ share: undefined });
  }
}
