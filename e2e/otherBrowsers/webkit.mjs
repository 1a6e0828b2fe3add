// WebKitGTK's MiniBrowser by classic WebDriver, on a display of its own.
import { once } from 'node:events';
import { createServer } from 'node:net';
import { eventually } from './programs.mjs';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function request(url, body) {
  const response = await fetch(url, body && { method: 'POST', body: JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
  return value;
}

async function start(programs, { width, height }) {
  programs.start('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', `${width + 100}x${height + 200}x24`]);
  const settings = {
    DISPLAY: `:${await programs.printed(/^(\d+)\n/m)}`,
    // There is no desktop here, so no bus and no settings service.
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
    NO_AT_BRIDGE: '1',
    GTK_A11Y: 'none',
    GSETTINGS_BACKEND: 'memory',
    // Quicker than drawing on an imitated graphics card.
    WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1',
  };
  const port = await freePort();
  const driver = `http://127.0.0.1:${port}`;
  programs.start('WebKitWebDriver', ['--host=127.0.0.1', `--port=${port}`], settings);
  await eventually(() => request(`${driver}/status`));
  const { sessionId, capabilities } = await request(`${driver}/session`, { capabilities: {} });
  const send = (path, body) => request(`${driver}/session/${sessionId}/${path}`, body);
  const evaluate = (expression) => send('execute/sync', { script: `return ${expression}`, args: [] });
  const toolbarHeight = await evaluate('outerHeight - innerHeight');
  await send('window/rect', { width, height: height + toolbarHeight });
  return {
    version: capabilities.browserVersion,
    visit: (url) => send('url', { url }),
    reload: () => send('refresh', {}),
    perform: (source) => send('actions', { actions: [source] }),
    screenshot: () => send('screenshot'),
    evaluate,
  };
}

export const webkit = { name: 'WebKitGTK', packages: { WebKitWebDriver: 'webkit2gtk-driver', Xvfb: 'xvfb' }, start };
