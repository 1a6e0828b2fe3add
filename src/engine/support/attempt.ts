import { InputError } from './errors';

/** What a parser gives, or undefined if it refuses the text. */
export function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
