/** A smoke run: every job is done, but too few times to mean anything. */
export const IS_QUICK = process.argv.includes('--quick');

/** How often to do something: `count` times, or in a quick run `few`. */
export const repeats = (count, few = 1) => (IS_QUICK ? few : count);

export function percentile(values, share) {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor(share * sorted.length))];
}

export const median = (values) => percentile(values, 0.5);

/** The median milliseconds of one call of each job. The jobs take turns, so that a busy moment hits them alike. */
export function medianTimes(jobs, { warmUps = 2, rounds = 9, roundMs = 25 } = {}) {
  const samples = jobs.map(() => []);
  for (let round = -repeats(warmUps, 0); round < repeats(rounds); round++) {
    jobs.forEach((job, index) => {
      // No job pays for the garbage of the one before.
      globalThis.gc({ type: 'minor' });
      const start = performance.now();
      let calls = 0;
      do job();
      while (++calls && performance.now() - start < repeats(roundMs, 0));
      if (round >= 0) samples[index].push((performance.now() - start) / calls);
    });
  }
  return samples.map(median);
}

export const figure = (value) => value.toLocaleString('en-US', { maximumSignificantDigits: 3 });

export function verdict(work, measured, target, isMet) {
  return {
    Work: work,
    Measured: measured,
    Target: target ?? '',
    Met: target === undefined ? '' : isMet ? 'yes' : 'no',
  };
}

/** The last columns of a row that compares us with the peers. */
export function lead(ratio, target) {
  const columns = { 'Times as fast as the fastest peer': figure(ratio) };
  return target ? { ...columns, Target: target, Met: ratio >= target ? 'yes' : 'no' } : columns;
}

/** The rows as a Markdown table. */
export function table(rows) {
  const columns = Object.keys(rows[0]);
  const lines = [columns, columns.map(() => '---'), ...rows.map((row) => columns.map((column) => row[column]))];
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
