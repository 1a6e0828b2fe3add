// The lint rule that holds the order of the tree: see "The order" in docs/architecture.md.
import { statSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** A folder may import those listed before it. One that is not listed may import all listed ones, and none imports it. */
const ORDER = {
  src: ['engine', 'formats'],
  'src/engine': [
    'support',
    'time',
    'signals',
    'repeat',
    'words',
    'design',
    'checks',
    'blocks',
    'model',
    'edit',
    'layout',
    'queries',
  ],
  'src/engine/repeat': ['wall', 'rrule', 'cron'],
  'src/engine/edit': ['stored', 'window'],
  'src/engine/queries': ['lane', 'changes', 'totals'],
  'src/formats': ['text', 'reading', 'design', 'export', 'icalendar', 'table'],
  'src/formats/icalendar': ['syntax', 'read'],
  'src/formats/table/read': ['sheet'],
  'src/formats/modelica': ['library'],
  'src/formats/modelica/read': ['syntax', 'scope', 'parts'],
  'src/app': ['ui', 'state', 'parts', 'blocks', 'views', 'shell'],
  'src/app/state': ['stores', 'results', 'keeping', 'canvas', 'files'],
  'src/app/parts': ['fields', 'sheet', 'strip', 'view', 'help', 'findings', 'settings'],
  'src/app/views/calendar': ['shown', 'days'],
  'src/app/views/inspector': ['repair'],
  'src/app/views/timeline': ['plot', 'axis', 'navigation', 'editing', 'arranging', 'lanes', 'picture'],
};

const stepsTo = (folder) => relative(ROOT, folder).split(sep);

/** Why a file in one folder may not import from another, if it may not. A folder's own files come after its subfolders. */
export function refusal(importer, imported) {
  let depth = 0;
  while (depth < importer.length && importer[depth] === imported[depth]) depth++;
  if (depth === importer.length) return undefined;
  const [parent, own, other] = [importer.slice(0, depth).join('/'), importer[depth], imported[depth]];
  if (other === undefined) return `${parent}/${own} may not import the files of ${parent}, which stand after it.`;
  const order = ORDER[parent] ?? [];
  const earlier = order.includes(own) ? order.slice(0, order.indexOf(own)) : order;
  return earlier.includes(other) ? undefined : `In ${parent}, ${own} may not import ${other}.`;
}

function folderOf(specifier, file) {
  const path = resolve(dirname(file), specifier.split('?')[0]);
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ? path : dirname(path);
}

const order = {
  create(context) {
    function check({ source }) {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      const imported = stepsTo(folderOf(source.value, context.filename));
      const message = imported[0] === 'src' && refusal(stepsTo(dirname(context.filename)), imported);
      if (message) context.report({ node: source, message });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};

export default { meta: { name: 'layout' }, rules: { order } };
