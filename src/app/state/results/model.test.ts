import { expect, test } from 'vitest';
import { updateBlock } from '../../../engine/edit/edits';
import { designOf } from '../../../testing/designs';
import { edit, replaceHistory } from '../stores/designStore';
import { getModel } from './model';

test('an edit compiles only the block that it changes', () => {
  const design = designOf(['a', 'b'].map((id) => ({ id, triggerDateTime: '2026-01-01' })));
  replaceHistory({ design, past: [], future: [] });
  const before = getModel();
  edit((current) => updateBlock(current, 'a', { onTime: 60 }));
  expect(getModel().blocks.map((block, index) => block === before.blocks[index])).toEqual([false, true]);
});
