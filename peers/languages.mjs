// How a driver is installed, started and linted. Its language follows from the manifest in its folder.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const PEERS = fileURLToPath(new URL('.', import.meta.url));
const INSTALLED = join(PEERS, '.installed');
const RUFF = 'ruff==0.17.8';

const inVenv = (home, program) => join(home, process.platform === 'win32' ? 'Scripts' : 'bin', program);
const pipInstall = (home, ...what) => [
  ...(existsSync(inVenv(home, 'pip')) ? [] : [['python3', '-m', 'venv', home]]),
  [inVenv(home, 'pip'), 'install', '--quiet', '--disable-pip-version-check', ...what],
];
const classPath = (home) => [home, join(home, 'lib', '*')].join(delimiter);
const compileJava = (home) => [
  ['mvn', '--quiet', '--batch-mode', 'dependency:copy-dependencies', `-DoutputDirectory=${join(home, 'lib')}`],
  ['javac', '-Xlint:all,-path,-classfile', '-Werror', '-cp', classPath(home), '-d', home, 'Driver.java'],
];

/** Commands run in the peer's folder. `home` is where it is installed. */
const LANGUAGES = {
  'requirements.txt': {
    needs: ['python3'],
    install: (home) => pipInstall(home, '--requirement', 'requirements.txt'),
    start: (home) => [inVenv(home, 'python'), '-B', 'driver.py'],
    lint: () => [
      ...pipInstall(join(INSTALLED, 'ruff'), RUFF),
      [inVenv(join(INSTALLED, 'ruff'), 'ruff'), 'check', '--quiet', '--no-cache'],
      [inVenv(join(INSTALLED, 'ruff'), 'ruff'), 'format', '--quiet', '--no-cache', '--diff'],
    ],
  },
  'Cargo.toml': {
    needs: ['cargo'],
    install: (home) => [['cargo', 'build', '--quiet', '--locked', '--target-dir', home]],
    start: (home) => [join(home, 'debug', 'driver')],
    lint: (home) => [
      ['cargo', 'fmt', '--check'],
      ['cargo', 'clippy', '--quiet', '--locked', '--target-dir', home, '--', '--deny', 'warnings'],
    ],
  },
  'go.mod': {
    needs: ['go'],
    install: (home) => [['go', 'build', '-buildvcs=false', '-o', join(home, 'driver'), '.']],
    start: (home) => [join(home, 'driver')],
    lint: () => [
      ['sh', '-c', '! gofmt -d . | grep .'],
      ['go', 'vet', '.'],
    ],
  },
  'pom.xml': {
    needs: ['mvn', 'javac', 'java'],
    install: compileJava,
    start: (home) => ['java', '-cp', classPath(home), 'Driver'],
    lint: compileJava,
  },
};

const manifestOf = (name) => Object.keys(LANGUAGES).find((file) => existsSync(join(PEERS, name, file)));
const isOnPath = (command) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .some((path) => ['', '.exe'].some((ending) => existsSync(join(path, command + ending))));

export const peerNames = () => readdirSync(PEERS).filter(manifestOf);

export function driverOf(name) {
  const [folder, home] = [join(PEERS, name), join(INSTALLED, name)];
  const { needs, install, start, lint } = LANGUAGES[manifestOf(name)];
  const list = join(folder, 'needs.txt');
  const programs = existsSync(list) ? (readFileSync(list, 'utf8').match(/\S+/g) ?? []) : [];
  const missing = (commands) => commands.filter((command) => !isOnPath(command));
  function runAll(commands) {
    mkdirSync(home, { recursive: true });
    return commands.every(
      ([command, ...args]) => spawnSync(command, args, { cwd: folder, stdio: 'inherit' }).status === 0,
    );
  }
  return {
    folder,
    command: start(home),
    missingToLint: () => missing(needs),
    missingToRun: () => missing([...needs, ...programs]),
    install: () => runAll(install(home)),
    lint: () => runAll(lint(home)),
  };
}
