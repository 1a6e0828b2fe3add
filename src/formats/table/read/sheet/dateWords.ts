/** A pattern for any of some words, each whole. In scripts without spaces, anywhere. */
export function anyWord(words: string): RegExp {
  const all = words.split(/\s+/).map((word) => word.replaceAll('_', ' ?'));
  const isUnspaced = (word: string): boolean => /^[\u0e00-\u0e7f\u3000-\ud7af]/.test(word);
  const spaced = all.filter((word) => !isUnspaced(word)).join('|');
  return new RegExp([`(?<!\\p{L})(?:${spaced})(?!\\p{L})`, ...all.filter(isUnspaced)].join('|'), 'iu');
}
