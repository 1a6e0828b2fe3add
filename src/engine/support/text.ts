const LONGEST_QUOTE = 60;

/** A user's value as it appears in a message: quoted, on one line, and short. */
export function quote(value: unknown): string {
  const text = typeof value === 'string' || typeof value === 'object' ? JSON.stringify(value) : String(value);
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

/** "a, b and c". */
export function listWords(words: readonly string[], joint = 'and'): string {
  return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} ${joint} ${words.at(-1)}`;
}

/** "5,000", whatever the host's locale. */
export function groupDigits(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function plural(count: number, noun: string): string {
  return `${groupDigits(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function pad(value: number, digits = 2): string {
  return String(value).padStart(digits, '0');
}

const row = new Int32Array(LONGEST_QUOTE + 1);

/** Gives up, with `enough`, once the distance cannot be below that. */
function editDistance(a: string, b: string, enough: number): number {
  if (Math.abs(a.length - b.length) >= enough) return enough;
  for (let j = 0; j <= b.length; j++) row[j] = j;
  for (let i = 1; i <= a.length; i++) {
    let diagonal = row[0]++;
    let lowest = row[0];
    for (let j = 1; j <= b.length; j++) {
      const best = Math.min(
        row[j] + 1,
        row[j - 1] + 1,
        diagonal + (a.charCodeAt(i - 1) === b.charCodeAt(j - 1) ? 0 : 1),
      );
      diagonal = row[j];
      row[j] = best;
      lowest = Math.min(lowest, best);
    }
    if (lowest >= enough) return enough;
  }
  return row[b.length];
}

/** The candidate that is spelt most like `word`. */
export function nearest(word: string, candidates: Iterable<string>): string {
  const typed = word.slice(0, LONGEST_QUOTE).toLowerCase();
  let best = '';
  let bestDistance = Infinity;
  for (const candidate of candidates) {
    const distance = editDistance(typed, candidate.toLowerCase().slice(0, LONGEST_QUOTE), bestDistance);
    if (distance < bestDistance) [best, bestDistance] = [candidate, distance];
  }
  return best;
}
