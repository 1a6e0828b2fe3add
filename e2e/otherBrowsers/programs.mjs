import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** What `attempt` gives once it stops throwing. */
export async function eventually(attempt, patience = 45_000) {
  const deadline = Date.now() + patience;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(150);
    }
  }
}

/** The programs of one browser's run. They share a fresh home folder, and see none of the user's settings. */
export class Programs {
  home = mkdtempSync(join(tmpdir(), 'schedule-designer-'));
  /** All that they have printed. */
  log = '';
  #children = [];

  start(command, args, settings = {}) {
    const { home } = this;
    const env = { PATH: process.env.PATH, HOME: home, TMPDIR: home, XDG_RUNTIME_DIR: home, LANG: 'C.UTF-8' };
    // Far from the design's zone, which must make no difference.
    env.TZ = 'America/Los_Angeles';
    // Detached, a program leads a process group, which lets its children be ended with it.
    const child = spawn(command, args, { cwd: home, env: { ...env, ...settings }, detached: true });
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (this.log += text));
    child.on('error', (error) => (this.log += `${error.message}\n`));
    this.#children.push(child);
    return child;
  }

  /** Waits until a program has printed this, and gives the pattern's first group. */
  printed(pattern) {
    return eventually(() => {
      const match = pattern.exec(this.log);
      if (!match) throw new Error(`No program printed ${pattern}.`);
      return match[1];
    }, 120_000);
  }

  async end() {
    for (const child of this.#children.splice(0).reverse()) {
      if (child.pid === undefined) continue;
      const exit = child.exitCode === null && child.signalCode === null && once(child, 'exit');
      signalGroup(child, 'SIGTERM');
      await Promise.race([exit, sleep(3000)]);
      signalGroup(child, 'SIGKILL');
    }
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }
}

function signalGroup(child, signal) {
  try {
    process.kill(-child.pid, signal);
  } catch (error) {
    if (error.code !== 'ESRCH') throw error;
  }
}
