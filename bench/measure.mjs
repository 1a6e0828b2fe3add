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

/** What one run found: a table's row or a figure in a sentence. Of several runs, the one with the median `score` is shown. */
export const result = (score, shown) => ({ score, shown });

export function verdict(work, score, measured, target, isMet) {
  const met = target === undefined ? '' : isMet ? 'yes' : 'no';
  return result(score, { Work: work, Measured: measured, Target: target ?? '', Met: met });
}

/** Of two pairs of figures. */
export const worseRatio = (a, b) => (a[0] / a[1] > b[0] / b[1] ? a : b);

export function ratioVerdict(work, value, base, most, unit = 'ms') {
  const ratio = value / base;
  const measured = `${figure(ratio)} × (${figure(value)} ${unit}, ${figure(base)} ${unit})`;
  return verdict(work, ratio, measured, most && `${most} ×`, ratio <= most);
}

/** A row that compares us, the first of `times`, with the fastest of the peers. */
export function lead(heading, names, times, target) {
  const ratio = Math.min(...times.slice(1)) / times[0];
  const columns = Object.fromEntries(times.map((time, i) => [names[i], figure(time)]));
  const judged = target && { Target: `${target} ×`, Met: ratio >= target ? 'yes' : 'no' };
  return result(ratio, { ...heading, ...columns, Lead: `${figure(ratio)} ×`, ...judged });
}

/** The rows as a Markdown table. */
function table(rows) {
  const columns = Object.keys(Object.assign({}, ...rows));
  const lines = [columns, columns.map(() => '---'), ...rows.map((row) => columns.map((column) => row[column]))];
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** The text for one place in the docs, from what each run found for it: a result, or a list of them. */
export function medianText(runs) {
  const middle = (results) => results.toSorted((a, b) => a.score - b.score)[results.length >> 1].shown;
  if (!Array.isArray(runs[0])) return middle(runs);
  return table(runs[0].map((_, row) => middle(runs.map((rows) => rows[row]))));
}
