/** Text that a parser refuses. Whoever knows where the text came from adds the place. */
export class InputError extends Error {
  override readonly name = 'InputError';
  /** Valid spellings of what may have been meant. */
  readonly suggestions: readonly string[];

  constructor(message: string, suggestions: readonly string[] = []) {
    super(message);
    this.suggestions = suggestions;
  }
}

/** One fault in a design. */
export interface Problem {
  /** Where it is, such as `blocks[2].onTime`. Empty for the file as a whole. */
  path: string;
  message: string;
  /** Valid spellings of what may have been meant. */
  suggestions?: readonly string[];
}

const MOST_LISTED = 50;

/**
 * A design that cannot be run, or a request past one of the limits.
 * @example
 * try {
 *   design.next('shfit', 0);
 * } catch (error) {
 *   if (!(error instanceof DesignError)) throw error;
 *   error.problems; // [{ path: 'id', message: 'There is no block "shfit". Did you mean "shift"?' }]
 * }
 */
export class DesignError extends Error {
  override readonly name = 'DesignError';
  readonly problems: readonly Problem[];

  constructor(problems: readonly Problem[]) {
    const lines = problems.slice(0, MOST_LISTED).map(({ path, message }) => (path ? `${path}: ${message}` : message));
    if (problems.length > MOST_LISTED) lines.push(`…and ${problems.length - MOST_LISTED} more.`);
    super(lines.join('\n'));
    this.problems = problems;
  }
}

/** `path` names the place: a key, a line, an option or an argument. It is empty for the input as a whole. */
export function refuse(path: string, message: string): never {
  throw new DesignError([{ path, message }]);
}
