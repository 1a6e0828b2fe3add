// Every measured figure in the docs stands between `<!-- bench:NAME -->` and `<!-- /bench -->`, and is written here.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';

const FILES = ['../docs/performance.md', '../README.md'].map((path) => fileURLToPath(new URL(path, import.meta.url)));
const MARKED = /(<!-- bench:([\w-]+) -->).*?(<!-- \/bench -->)/gs;

/** The docs with these figures, by name, as a map from file to text. Other figures stay as they are. */
export async function docsWith(figures) {
  const homeless = new Set(Object.keys(figures));
  const docs = new Map();
  for (const filepath of FILES) {
    const text = readFileSync(filepath, 'utf8').replace(MARKED, (whole, start, name, end) => {
      if (!(name in figures)) return whole;
      homeless.delete(name);
      const margin = figures[name].includes('\n') ? '\n\n' : '';
      return [start, figures[name], end].join(margin);
    });
    docs.set(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
  }
  if (homeless.size > 0) throw new Error(`The docs have no place for ${[...homeless].join(', ')}.`);
  return docs;
}

export async function writeDocs(figures) {
  for (const [file, text] of await docsWith(figures)) writeFileSync(file, text);
}
