import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const isOnPath = (command) => (process.env.PATH ?? '').split(delimiter).some((path) => existsSync(join(path, command)));

/** Takes the Debian package of each command, and installs those that are missing. Throws if it cannot. */
export function installMissing(packages) {
  const missing = () => Object.entries(packages).flatMap(([command, name]) => (isOnPath(command) ? [] : [name]));
  if (missing().length > 0 && isOnPath('apt-get')) {
    const sudo = process.getuid?.() === 0 ? '' : 'sudo ';
    const install = `apt-get install -y --no-install-recommends ${missing().join(' ')}`;
    const command = `${sudo}apt-get update && ${sudo}env DEBIAN_FRONTEND=noninteractive ${install}`;
    console.log(`Packages are missing. Trying: ${command}`);
    spawnSync(command, { shell: true, stdio: 'inherit', timeout: 600_000 });
  }
  if (missing().length > 0) throw new Error(`Install these Debian packages and run again: ${missing().join(' ')}`);
}
