// How the docs' examples are read. A block right after an example, or after "… prints:", is its output.
import { expect } from 'vitest';

const PROGRAMS = ['sh', 'js', 'ts'];

export function examplesIn(markdown) {
  const blocks = [...markdown.matchAll(/^```(\w*)\n(.*?)^```/gms)].map((match) => ({
    language: match[1],
    code: match[2],
    start: match.index,
    end: match.index + match[0].length,
  }));
  return blocks.map(({ language, code, end }, index) => {
    const next = blocks[index + 1];
    const isOutput =
      next && !PROGRAMS.includes(next.language) && /^(.*\bprints\b.*:)?$/.test(markdown.slice(end, next.start).trim());
    return { language, code, shown: isOutput ? { language: next.language, code: next.code } : undefined };
  });
}

/** The lines that call the command line and then end, which `serve` does not. */
export function commandsIn(code) {
  return code
    .replaceAll('\\\n', '')
    .split('\n')
    .map((line) => line.replace(/^npx /, ''))
    .filter((line) => /(^|\| )(npx )?schedule-designer (?!serve)[\w-]/.test(line));
}

/** JSON is compared by value, other text by its lines. A line `…` stands for any number of lines left out. */
export function expectShown(printed, { language, code }) {
  const text = printed.replaceAll('\r\n', '\n');
  const parts = code.split(/^ *…\n/m);
  if (parts.length > 1) {
    const literals = parts.map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
    expect(text).toMatch(new RegExp(`^${literals.join('(?:.*\\n)*?')}$`));
  } else if (language === 'json') expect(JSON.parse(text)).toEqual(JSON.parse(code));
  else expect(text).toBe(code);
}
