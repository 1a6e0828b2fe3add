import { inChunks } from '../formats/export/streams';

// A failed write also reaches its callback, which is where it is handled.
process.stdout.on('error', () => {});
process.stderr.on('error', () => {});

/** Writes no faster than the reader reads, and stops quietly once the reader has gone, as `head` does. */
export async function print(text: Iterable<string>): Promise<void> {
  for (const chunk of inChunks(text)) {
    const error = await new Promise<NodeJS.ErrnoException | null | undefined>((done) => {
      process.stdout.write(chunk, done);
    });
    if (error?.code === 'EPIPE') return;
    if (error) throw new Error(`the output could not be written (${error.message})`);
  }
}

/** A name in a design must not move the cursor or recolour a terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, ' ');
}

export function printError(message: string): void {
  process.stderr.write(`${printable(message)}\n`);
}
