// Which save builds on which. A revision is "RUN.COUNT": a run is one tab's saves since it last read the design.

/** The runs that a save builds on, each by its newest revision, and its own last. */
export type Revisions = readonly string[];

const MOST_REVISIONS = 32;

/** `crypto.randomUUID` is missing on plain HTTP. */
export function randomId(): string {
  return crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
}

/** The first release's revisions have no count, and so are neither earlier nor later than another. */
function partsOf(revision = ''): { run: string; count: number } {
  const [run, count] = String(revision).split('.');
  return { run, count: Number(count) };
}

export function runOf(revisions: Revisions): string {
  return partsOf(revisions.at(-1)).run;
}

export function startRun(earlier: Revisions = []): Revisions {
  return [...earlier, `${randomId()}.1`].slice(-MOST_REVISIONS);
}

export function continueRun(revisions: Revisions): Revisions {
  const { run, count } = partsOf(revisions.at(-1));
  return revisions.with(-1, `${run}.${count + 1}`);
}

/** Also true of a save and itself. */
export function buildsOn(later: Revisions, earlier: Revisions): boolean {
  const last = partsOf(earlier.at(-1));
  return later.some((revision) => {
    const { run, count } = partsOf(revision);
    return run === last.run && !(count < last.count);
  });
}
