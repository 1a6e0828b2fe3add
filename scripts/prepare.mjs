// Builds the package when npm packs it or installs it from git. npm has only this hook for both, and also runs it after
// a plain install in the checkout, where a build would only cost time.
import { execSync } from 'node:child_process';
import { realpathSync } from 'node:fs';

const { npm_config_global: isGlobal, npm_config_dry_run: _dryRun, ...env } = process.env;
const isOwnInstall =
  ['ci', 'install', 'install-test', 'install-ci-test'].includes(env.npm_command) &&
  isGlobal !== 'true' &&
  realpathSync(env.INIT_CWD ?? '.') === realpathSync('.');

// npm 10 runs this hook for `npm pack --ignore-scripts` too.
if (!isOwnInstall && env.npm_config_ignore_scripts !== 'true') {
  // Standard output is left to npm, as scripts read the name of the tarball from it.
  execSync('node scripts/install.mjs && npm run build', { env, stdio: ['ignore', process.stderr, process.stderr] });
}
