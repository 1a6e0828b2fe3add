import { expect, test } from 'vitest';
import { commandsIn, examplesIn, expectShown } from './docExamples';

const fence = (language, code) => `\`\`\`${language}\n${code}\n\`\`\`\n\n`;

test.each([
  ['', 'text', 'out\n'],
  ['It prints:\n\n', 'json', 'out\n'],
  ['A holiday file looks like this:\n\n', 'text', undefined],
  ['', 'sh', undefined],
])('after %j, a block of %s shows the output %j', (between, language, output) => {
  expect(examplesIn(fence('sh', 'run') + between + fence(language, 'out'))[0].shown?.code).toBe(output);
});

test('commands are found behind npx and pipes, and across lines', () => {
  const code =
    'npm test\nnpx schedule-designer run \\\na\nschedule-designer serve\ncat a | schedule-designer check -\n';
  expect(commandsIn(code)).toEqual(['schedule-designer run a', 'cat a | schedule-designer check -']);
});

test.each([
  ['text', 'a\r\nb\r\n', 'a\nb\n', 'a\n'],
  ['text', 'a\nb\nc\n1.5\n', 'a\n…\n1.5\n', 'a\n…\n.5\n'],
  ['text', 'a\nb\nc\n', '…\nb\n…\n', 'b\n…\n'],
  ['json', '{"a":1,"b":2}\n', '{ "a": 1, "b": 2 }\n', '{ "a": 1 }\n'],
])('the %s %j is shown by %j and not by %j', (language, printed, right, wrong) => {
  expectShown(printed, { language, code: right });
  expect(() => expectShown(printed, { language, code: wrong })).toThrow(/expected/);
});
