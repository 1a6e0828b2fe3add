// Debian has no geckodriver, so this speaks WebDriver BiDi to Firefox itself.
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { WebSocket } from 'ws';

const QUIET_PREFERENCES = {
  // The app is reached by its address, so no name needs looking up.
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'services.settings.server': 'data:,',
  'dom.push.connection.enabled': false,
  'browser.region.network.url': '',
  'browser.newtabpage.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'browser.safebrowsing.downloads.enabled': false,
  'app.normandy.enabled': false,
  'app.update.disabledForTesting': true,
  'extensions.update.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'toolkit.telemetry.enabled': false,
};

function makeProfile(home) {
  const profile = join(home, 'profile');
  const preferences = {
    ...QUIET_PREFERENCES,
    'browser.download.folderList': 2,
    'browser.download.dir': home,
    'browser.download.alwaysOpenPanel': false,
  };
  const lines = Object.entries(preferences).map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`);
  mkdirSync(profile);
  writeFileSync(join(profile, 'user.js'), lines.join('\n'));
  return profile;
}

async function connect(address) {
  const socket = new WebSocket(`${address}/session`);
  await once(socket, 'open');
  const waiting = new Map();
  let lastId = 0;
  socket.on('message', (text) => {
    const { id, error, message, result } = JSON.parse(text);
    if (error) waiting.get(id)?.reject(new Error(`${error}: ${message}`));
    else waiting.get(id)?.resolve(result);
    waiting.delete(id);
  });
  const failAll = () => waiting.forEach(({ reject }) => reject(new Error('Firefox has gone.')));
  socket.on('error', failAll).on('close', failAll);
  return (method, params = {}) =>
    new Promise((resolve, reject) => {
      waiting.set(++lastId, { resolve, reject });
      socket.send(JSON.stringify({ id: lastId, method, params }), (error) => error && reject(error));
    });
}

async function start(programs, viewport) {
  const args = ['--headless', '--no-remote', '--profile', makeProfile(programs.home), '--remote-debugging-port', '0'];
  programs.start('firefox-esr', [...args, 'about:blank'], {
    MOZ_CRASHREPORTER_DISABLE: '1',
    // Firefox then refuses every address but loopback, and heeds `services.settings.server`.
    MOZ_DISABLE_NONLOCAL_CONNECTIONS: '1',
  });
  const send = await connect(await programs.printed(/BiDi listening on (ws:\/\/127\.0\.0\.1:\d+)\s/));
  const { capabilities } = await send('session.new', { capabilities: {} });
  const { context } = await send('browsingContext.create', { type: 'tab' });
  await send('browsingContext.setViewport', { context, viewport });
  return {
    version: capabilities.browserVersion,
    visit: (url) => send('browsingContext.navigate', { context, url, wait: 'complete' }),
    reload: () => send('browsingContext.reload', { context, wait: 'complete' }),
    perform: (source) => send('input.performActions', { context, actions: [source] }),
    screenshot: async () => (await send('browsingContext.captureScreenshot', { context })).data,
    async evaluate(expression) {
      const answer = await send('script.evaluate', { expression, target: { context }, awaitPromise: false });
      if (answer.type === 'exception') throw new Error(answer.exceptionDetails.text);
      return answer.result.value;
    },
  };
}

export const firefox = { name: 'Firefox', packages: { 'firefox-esr': 'firefox-esr' }, start };
