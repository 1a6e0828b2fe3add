import type { Design } from '../../../engine/design/types';
import { mendTimes, type Mend } from '../../../engine/edit/mendTimes';
import { listWords, plural } from '../../../engine/support/text';
import { toFieldText } from '../../../formats/text/typedTime';
import { messageOf, toast } from '../../ui';
import { edit, getDesign, usePreferences } from './index';

const MOST_NAMED = 2;

function mendInWords({ what, from, to }: Mend): string {
  const shown = (text: string): string => toFieldText(text, usePreferences.getState());
  return to === undefined ? `${what} (${shown(from)}) is removed` : `${what} is now ${shown(to)} (was ${shown(from)})`;
}

/** An edit of zones or leap seconds, in one undo step with what it makes necessary. Throws if it cannot be made. */
export function editAndMend(recipe: (design: Design) => Design): void {
  const before = getDesign();
  const { design, mends } = mendTimes(before, recipe(before));
  edit(() => design);
  if (mends.length === 0) return;
  const named = mends.slice(0, MOST_NAMED).map(mendInWords);
  if (mends.length > MOST_NAMED) named.push(`${plural(mends.length - MOST_NAMED, 'other time')} changed`);
  // With an action it stays long enough to be read.
  toast(`To stay valid, ${listWords(named)}.`, { action: { label: 'OK', run: () => undefined } });
}

/** For a button or a switch, which has no field to show a refusal in. */
export function tellingRefusal(action: () => void): void {
  try {
    action();
  } catch (error) {
    toast(`Nothing was changed. ${messageOf(error)}`, { tone: 'error' });
  }
}
