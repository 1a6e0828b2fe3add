import { expect, test } from 'vitest';
import { peer } from '../peer';
import { testRecordings } from '../schedulers';

testRecordings('quartz-spring', ['quartz', 'spring']);

const { ask } = peer('quartz-spring');

test('Quartz loses runs with W, in a list or with several times a day', async () => {
  // 4 January 2026 is a Sunday, and 2 May a Saturday.
  const questions = [
    ['0 0 8,20 4W * ?', '01'],
    ['0 0 8 2W,16W * ?', '05'],
  ].map(([cron, month]) => {
    const [from, to] = ['01', '28'].map((day) => `2026-${month}-${day}T00:00:00Z`);
    return { dialect: 'quartz', cron, timezone: 'UTC', from, to };
  });
  const { answers } = await ask('bugs with W', questions);
  expect(answers).toEqual([[(4 * 24 + 8) * 3600], [8 * 3600]]);
});
