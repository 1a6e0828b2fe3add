import react from '@vitejs/plugin-react';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { defineConfig, type Plugin } from 'vite';
import { manualFiles } from './scripts/manual.mjs';
import { writeServiceWorker } from './scripts/offline.mjs';
import { scopedName } from './scripts/styleNames.mjs';

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "connect-src 'self'",
  "manifest-src 'self'",
  // A chart becomes a PNG by way of an image made in the page.
  "img-src 'self' blob: data:",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

const withPolicy = (html: string): string =>
  html.replace(/<meta charset.*?>/, `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />`);

/** In the page itself, so that it holds on any static host. Not in development, where Vite injects inline code. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: withPolicy,
};

/**
 * `import url from './worker?entry-url'` makes the worker an entry of the page's own build. Vite would build it apart,
 * and the first screen would load the engine and the zone data twice.
 */
function entryUrl(): Plugin {
  let isBuild = false;
  return {
    name: 'entry-url',
    enforce: 'pre',
    configResolved: ({ command }) => void (isBuild = command === 'build'),
    load(id) {
      const [path, query] = id.split('?');
      if (query !== 'entry-url') return undefined;
      if (!isBuild) return `export default ${JSON.stringify(`/@fs/${path}`)};`;
      return `export default import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: 'chunk', id: path, preserveSignature: 'allow-extension' })};`;
    },
  };
}

/** Vite's own list of licences covers scripts alone. */
const fontLicense: Plugin = {
  name: 'font-license',
  generateBundle() {
    const source = readFileSync('node_modules/@fontsource-variable/inter/LICENSE');
    this.emitFile({ type: 'asset', fileName: 'font-license.txt', source });
  },
};

const manual: Plugin = {
  name: 'manual',
  generateBundle() {
    for (const [fileName, content] of manualFiles())
      this.emitFile({ type: 'asset', fileName, source: fileName.endsWith('.html') ? withPolicy(content) : content });
  },
  configureServer({ middlewares }) {
    middlewares.use('/help', ({ url }, response, next) => {
      const content = manualFiles().get(`help${url}`);
      if (!content) return next();
      if (url!.endsWith('.css')) response.setHeader('Content-Type', 'text/css');
      response.end(content);
    });
  },
};

const offline: Plugin = { name: 'offline', writeBundle: ({ dir }) => writeServiceWorker(dir) };

export default defineConfig({
  base: './',
  plugins: [react(), entryUrl(), contentSecurityPolicy, fontLicense, manual, offline],
  css: { modules: { generateScopedName: (name, file) => scopedName(basename(file).split('.')[0], name) } },
  // Small fonts would otherwise become data: URLs, which the policy refuses.
  build: {
    outDir: 'dist/app',
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    chunkSizeWarningLimit: 2000,
    license: { fileName: 'licenses.txt' },
    rolldownOptions: {
      onLog(level, log, report) {
        // A library's directives for other tools, such as "use no memo", mean nothing in a bundle.
        if (log.code !== 'MODULE_LEVEL_DIRECTIVE' || !log.message.includes('node_modules')) report(level, log);
      },
    },
  },
});
