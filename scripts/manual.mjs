// The manual as pages of the app, made from the Markdown files in docs.
import { readdirSync, readFileSync } from 'node:fs';
import { Marked, Renderer } from 'marked';
import { gfmHeadingId } from 'marked-gfm-heading-id';

const read = (path) => readFileSync(path, 'utf8');
const asPage = (name) => name.replace(/\.md(?=#|$)/, '.html');

/** Under these headings, each name in a table's first column is a place to link to, such as `code-gap`. */
const LISTS = { Code: 'code', '`type`': 'type' };

const markdown = new Marked(gfmHeadingId(), {
  renderer: {
    link(token) {
      // Of what lies outside docs, only the public files are served.
      if (/^\.\.\/(?!public\/)/.test(token.href)) return this.parser.parseInline(token.tokens);
      const href = token.href.startsWith('http') ? token.href : asPage(token.href.replace('../public/', '../'));
      return Renderer.prototype.link.call(this, { ...token, href });
    },
    // The picture's size holds its place, so that a link to a heading below it lands there.
    image(token) {
      const png = readFileSync(`docs/${token.href}`);
      const size = `width="${png.readUInt32BE(16)}" height="${png.readUInt32BE(20)}"`;
      return Renderer.prototype.image.call(this, token).replace('<img', `<img ${size}`);
    },
    code(token) {
      return Renderer.prototype.code.call(this, token).replace('<pre', '<pre tabindex="0"');
    },
    table(token) {
      const list = LISTS[token.header[0].text];
      for (const [{ tokens }] of list ? token.rows : []) {
        const names = tokens.filter(({ type }) => type === 'codespan');
        tokens.unshift(...names.map(({ text }) => ({ type: 'html', text: `<span id="${list}-${text}"></span>` })));
      }
      return `<div class="table" tabindex="0">${Renderer.prototype.table.call(this, token)}</div>`;
    },
  },
});

/** In the order of the README's table. */
function listPages() {
  const listed = [...read('README.md').matchAll(/^\|.*/gm)].join('');
  return readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .sort((a, b) => listed.indexOf(`docs/${a}`) - listed.indexOf(`docs/${b}`))
    .map((name) => {
      const body = markdown.parse(read(`docs/${name}`));
      const headings = [...body.matchAll(/<h[12] id="(.*?)">(.*?)<\/h/g)].map(([, id, text]) => ({ id, text }));
      return { file: asPage(name), body, title: headings[0].text, sections: headings.slice(1) };
    });
}

function htmlOf(page, pages) {
  const sections = page.sections.map(({ id, text }) => `<li><a href="#${id}">${text}</a></li>`).join('');
  const contents = pages.map(({ file, title }) =>
    file === page.file
      ? `<li><a href="${file}" aria-current="page">${title}</a><ul>${sections}</ul></li>`
      : `<li><a href="${file}">${title}</a></li>`,
  );
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <link rel="icon" href="../icon.svg" type="image/svg+xml" />
    <link rel="stylesheet" href="manual.css" />
    <title>${page.title} · Schedule Designer</title>
    <script src="../theme.js"></script>
  </head>
  <body>
    <nav aria-label="Manual">
      <a href="../"><img src="../icon.svg" alt="" width="24" height="24" />Schedule Designer</a>
      <ul>${contents.join('')}</ul>
    </nav>
    <main>${page.body}</main>
  </body>
</html>
`;
}

/** The content of each file, by its path in the app's folder. */
export function manualFiles() {
  const pages = listPages();
  const others = [...readdirSync('docs'), ...readdirSync('docs/images').map((name) => `images/${name}`)];
  const files = [
    ...pages.map((page) => [page.file, htmlOf(page, pages)]),
    ...others.filter((name) => /\.(?!md$)/.test(name)).map((name) => [name, readFileSync(`docs/${name}`)]),
    ['manual.css', read('src/app/ui/theme.css') + read('scripts/manual.css')],
    ['inter.woff2', readFileSync('node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2')],
  ];
  return new Map(files.map(([name, content]) => [`help/${name}`, content]));
}
