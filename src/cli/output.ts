import { inChunks } from '../formats/export/streams';

export const FAILED_CHECK = 1;
export const INVALID_INPUT = 2;

// A failed write also reaches its callback, which is where it is handled.
process.stdout.on('error', () => {});
process.stderr.on('error', () => {});

/** False once the reader has gone, as `head` does. */
export async function printBytes(chunk: string | Uint8Array): Promise<boolean> {
  const error = await new Promise<NodeJS.ErrnoException | null | undefined>((done) => {
    process.stdout.write(chunk, done);
  });
  if (error && error.code !== 'EPIPE') throw new Error(`the output could not be written (${error.message})`);
  return !error;
}

/** Writes no faster than the reader reads, and stops quietly once the reader has gone. */
export async function print(text: Iterable<string>): Promise<void> {
  for (const chunk of inChunks(text)) if (!(await printBytes(chunk))) return;
}

/** A name in a design must not move the cursor or recolour a terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, ' ');
}

export function printError(message: string): void {
  process.stderr.write(`${printable(message)}\n`);
}
