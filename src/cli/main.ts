#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { version } from '../../package.json';
import { DesignError } from '../engine/support/errors';
import { readArguments } from './arguments';
import { helpFor } from './help';
import { INVALID_INPUT, print, printError } from './output';

const OWN_FAULT = 70;

async function main(): Promise<number> {
  const call = readArguments(process.argv.slice(2));
  if (call.wants) {
    await print([call.wants === 'help' ? helpFor(call.command) : `${version}\n`]);
    return 0;
  }
  if (call.command === 'diff') return (await import('./diff')).diffCommand(call.files, call.options);
  if (call.command === 'fix') return (await import('./fix')).fixCommand(call);
  if (call.command === 'check') {
    const { checkPaths, isFolder } = await import('./checkPaths');
    if (call.files.length > 1 || (await isFolder(call.file))) return checkPaths(call.files, call.options);
  }
  if (call.command !== 'serve') return (await import('./designCommand')).designCommand(call.command, call);
  await (await import('./serve')).serve(fileURLToPath(new URL('app', import.meta.url)), call.options.port?.[0]);
  return 0;
}

main().then(
  (status) => (process.exitCode = status),
  (error: Error) => {
    const isInvalid = error instanceof DesignError;
    printError(isInvalid ? error.message : `schedule-designer failed: ${error.message}`);
    process.exitCode = isInvalid ? INVALID_INPUT : OWN_FAULT;
  },
);
