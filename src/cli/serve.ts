import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { quote } from '../engine/support/text';
import { refuse } from '../engine/support/errors';
import { appFiles, type AppFiles } from './appFiles';
import { print } from './output';

const HOST = '127.0.0.1';
const DEFAULT_PORT = 4830;
const ANY_PORT = 0;

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.txt': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

const HEADERS = {
  // The rest of the policy is in the page, but this part works only as a header.
  'Content-Security-Policy': "frame-ancestors 'none'",
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
};

async function answer(files: AppFiles, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const send = (status: number, body: string | Buffer, headers = {}): void => {
    const own = { 'Content-Type': TYPES['.txt'], 'Content-Length': body.length, ...headers };
    response.writeHead(status, { ...HEADERS, ...own }).end(body);
  };
  if (request.method !== 'GET' && request.method !== 'HEAD') return send(405, 'Not allowed\n', { Allow: 'GET, HEAD' });
  const [asked] = request.url!.split('?');
  const address = asked === '/' ? '/index.html' : asked;
  const body = await files(address);
  if (!body) return send(404, 'Not found\n');
  send(200, body, {
    'Content-Type': TYPES[extname(address)] ?? 'application/octet-stream',
    // The names of assets change with their content.
    'Cache-Control': address.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
  });
}

async function listen(server: Server, port: number): Promise<void> {
  await once(server.listen(port, HOST), 'listening');
}

export async function serve(folder: string, port: string | undefined): Promise<void> {
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 65_536))
    refuse('--port', `Must be a whole number from 0 to 65535, not ${quote(port)}.`);
  if (!existsSync(join(folder, 'index.html'))) throw new Error('the app is not built. Run "npm run build".');
  const files = await appFiles(folder);
  const server = createServer((request, response) => void answer(files, request, response));
  await listen(server, Number(port ?? DEFAULT_PORT)).catch(({ code }: NodeJS.ErrnoException) => {
    if (port === undefined) return listen(server, ANY_PORT);
    const cause = code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${code})`;
    return refuse('--port', `Port ${port} ${cause}. Choose another, or leave --port out.`);
  });
  await print([
    `Schedule Designer is at http://${HOST}:${(server.address() as AddressInfo).port}/\nPress Ctrl+C to stop.\n`,
  ]);
}
