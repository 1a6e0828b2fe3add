import { useId, useState } from 'react';
import { attempt } from '../../../engine/support/attempt';
import { asOneStep, takeBackStep } from '../../state/stores/designStore';

interface Draft {
  text: string;
  error?: unknown;
  /** The stored value that this text led to; unknown until the field is given the new design. */
  stored?: string;
}

/** The last valid text of a visit that was not just on the way to other text, and whether the value has left it. */
interface Meant {
  text: string;
  isFromBefore: boolean;
  isLeft: boolean;
}

interface Typing {
  text: string;
  /** What `take` threw for the text, if anything. */
  error: unknown;
  type(text: string): void;
  /** Shows `text` and takes `picked`, in an undo step of its own. */
  pick(text: string, picked: string): void;
  finish(): void;
  cancel(): void;
}

function differsByOneKey(a: string, b: string): boolean {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  let same = 0;
  while (same < short.length && short[same] === long[same]) same++;
  return long.length === short.length + 1 && short.slice(same) === long.slice(same + 1);
}

/**
 * Follows typing: `take` gets each text, or throws its cause. The edits of one visit make one undo step.
 * Leaving invalid text drops what was valid only on the way there: "4x" must not leave 4 seconds behind.
 */
export function useTyping(value: string, take: (text: string, picked?: string) => void): Typing {
  const id = useId();
  const [visit, setVisit] = useState(0);
  const [draft, setDraft] = useState<Draft>();
  const [meant, setMeant] = useState<Meant>();
  const [shown, isInvalid, step] = [draft?.text ?? value, draft?.error !== undefined, `${id}-${visit}`];

  // A change from elsewhere (undo, a drag on the timeline) wins over what was typed.
  if (draft && draft.stored !== value) setDraft(draft.stored === undefined ? { ...draft, stored: value } : undefined);

  function enter(text: string, picked?: string): void {
    const carriesOn = differsByOneKey(shown, text);
    let before = meant ?? { text: value, isFromBefore: true, isLeft: false };
    if (!carriesOn && !isInvalid && before.isLeft) before = { text: shown, isFromBefore: false, isLeft: false };
    try {
      asOneStep(picked === undefined ? step : Symbol('pick'), () => take(text, picked));
      const isKeystroke = carriesOn || text.length <= 1;
      setDraft({ text });
      setMeant(isKeystroke ? { ...before, isLeft: true } : { text, isFromBefore: false, isLeft: false });
    } catch (error) {
      setDraft({ text, error });
      setMeant(before);
    }
  }

  function finish(): void {
    setVisit(visit + 1);
    setMeant(undefined);
    if (!isInvalid) return setDraft(undefined);
    if (!meant?.isLeft) return;
    setDraft({ text: shown, error: draft?.error });
    if (!(meant.isFromBefore && takeBackStep(step))) attempt(() => asOneStep(step, () => take(meant.text)));
  }

  function cancel(): void {
    takeBackStep(step);
    setMeant(undefined);
    setDraft(undefined);
  }

  return { text: shown, error: draft?.error, type: enter, pick: enter, finish, cancel };
}
