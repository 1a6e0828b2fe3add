export function percentile(values, share) {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor(share * sorted.length))];
}

/** The median milliseconds of one call of each job. The jobs take turns, so that a busy moment hits them alike. */
export function medianTimes(jobs, { rounds = 9, roundMs = 40 } = {}) {
  const samples = jobs.map(() => []);
  // The first two rounds warm up.
  for (let round = -2; round < rounds; round++) {
    jobs.forEach((job, index) => {
      // No job pays for the garbage of the one before.
      globalThis.gc({ type: 'minor' });
      const start = performance.now();
      let calls = 0;
      do job();
      while (++calls && performance.now() - start < roundMs);
      if (round >= 0) samples[index].push((performance.now() - start) / calls);
    });
  }
  return samples.map((times) => percentile(times, 0.5));
}

export const figure = (value) => value.toLocaleString('en-US', { maximumSignificantDigits: 3 });

export function verdict(work, measured, target, isMet) {
  return { Work: work, Measured: measured, Target: target, Met: isMet ? 'yes' : 'no' };
}

/** As Markdown, to go straight into the docs. */
export function printTable(rows) {
  const columns = Object.keys(rows[0]);
  const lines = [columns, columns.map(() => '---'), ...rows.map((row) => columns.map((column) => row[column]))];
  console.log(`${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}\n`);
}
