import { parseArgs } from 'node:util';
import { listWords, nearest, quote } from '../engine/support/text';
import { refuse } from '../engine/support/errors';
import { COMMANDS, OPTIONS, type CommandName, type Option, type OptionName } from './commands';

export interface Arguments {
  file: string;
  /** The values of each option that was given. */
  options: Partial<Record<OptionName, string[]>>;
}

type Call =
  | { wants: 'help' | 'version'; command?: CommandName }
  | ({ wants?: undefined; command: CommandName; files: string[] } & Arguments);

interface Written {
  name: string;
  rawName: string;
  value?: string;
}

function findCommand(word: string): CommandName {
  if (Object.hasOwn(COMMANDS, word)) return word as CommandName;
  const names = Object.keys(COMMANDS);
  const offer = /[./]/.test(word) ? `run ${word}` : nearest(word, names);
  return refuse('', `${quote(word)} is not a command. Did you mean "${offer}"? The commands are ${listWords(names)}.`);
}

function readOptions(command: CommandName, written: Written[]): Arguments['options'] {
  const known: OptionName[] = COMMANDS[command].options;
  const options: Arguments['options'] = {};
  for (const { name, rawName, value } of written) {
    const key =
      known.find((other) => other === name) ??
      refuse(rawName, `Not an option of ${command}, which takes ${listWords(known.map((other) => `--${other}`))}.`);
    const option: Option = OPTIONS[key];
    if (option.value && (!value || value.startsWith('--'))) refuse(rawName, `Needs a value: ${option.about}.`);
    if (!option.value && value !== undefined) refuse(rawName, 'Takes no value.');
    if (options[key] && !option.isRepeatable) refuse(rawName, 'Given twice.');
    (options[key] ??= []).push(value ?? '');
  }
  return options;
}

export function readArguments(args: string[]): Call {
  const types = Object.entries<Option>(OPTIONS).map(([name, { value }]) => [
    name,
    { type: value ? 'string' : 'boolean' },
  ]);
  // Strict parsing would refuse `--from -60`.
  const { tokens, positionals } = parseArgs({ args, options: Object.fromEntries(types), strict: false, tokens: true });
  const written = tokens.filter((token) => token.kind === 'option');
  const has = (...names: string[]): boolean => written.some(({ name }) => names.includes(name));
  if (has('version', 'v', 'V')) return { wants: 'version' };
  if (has('help', 'h') || positionals[0] === 'help') {
    const topic = positionals.find((word) => word !== 'help');
    return { wants: 'help', command: topic === undefined ? undefined : findCommand(topic) };
  }
  const [word = 'serve', ...files] = positionals;
  const command = findCommand(word);
  const options = readOptions(command, written);
  const wanted = command === 'serve' ? 0 : command === 'diff' ? 2 : 1;
  const usage = `Usage: schedule-designer ${COMMANDS[command].usage}`;
  if (files.length < wanted) refuse('', `${wanted === 2 ? 'Two files are' : 'A design file is'} needed. ${usage}`);
  if (files.length > wanted && command !== 'check')
    refuse('', `${quote(files[wanted])} is one argument too many. ${usage}`);
  return { command, file: files[0], files, options };
}
