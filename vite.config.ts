import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "connect-src 'self'",
  // A chart becomes a PNG by way of an image made in the page.
  "img-src 'self' blob: data:",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** In the page itself, so that it holds on any static host. Not in development, where Vite injects inline code. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(/<meta charset.*?>/, `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />`),
};

export default defineConfig({
  base: './',
  plugins: [react(), contentSecurityPolicy],
  // Small fonts would otherwise become data: URLs, which the policy refuses.
  build: { outDir: 'dist/app', assetsInlineLimit: 0 },
  worker: { format: 'es' },
});
