import { useEffect, useEffectEvent, useId, useState } from 'react';
import type { Design } from '../../../engine/design/types';
import { attempt } from '../../../engine/support/attempt';
import { asOneStep, getDesign, takeBackStep } from '../../state/stores/designStore';
import { keepInstead } from '../../state/stores/halfTyped';

/** What there was before the typing began. */
interface Start {
  text: string;
  design: Design;
}

interface Draft {
  text: string;
  error?: unknown;
  /** The stored value that this text led to; unknown until the field is given the new design. */
  stored?: string;
  /** Set once some of the typing has been taken, with the design that this left. */
  taken?: { start: Start; left: Design };
}

interface Typing {
  text: string;
  /** What `take` threw for the text, if anything. */
  error: unknown;
  /** `inserted` is what the key or the paste put in. */
  type(text: string, inserted?: string | null): void;
  /** Shows `text` and takes `picked`, in an undo step of its own. */
  pick(text: string, picked: string): void;
  finish(): void;
  cancel(): void;
}

/** Whether all the text was replaced or deleted at once, and not carried on. */
function startsOver(old: string, text: string, inserted: string): boolean {
  return text === inserted && (text === '' ? old.length > 1 : !text.startsWith(old));
}

/**
 * Follows typing: `take` gets each text, or throws its cause. The edits of one visit make one undo step.
 * What was valid only on the way to invalid text is not stored, and goes when the field is left: "4x" is not 4 seconds.
 */
export function useTyping(value: string, take: (text: string, picked?: string) => void): Typing {
  const id = useId();
  const [visit, setVisit] = useState(0);
  const [draft, setDraft] = useState<Draft>();
  const [shown, isInvalid, step] = [draft?.text ?? value, draft?.error !== undefined, `${id}-${visit}`];

  // A change from elsewhere (undo, a drag on the timeline) wins over what was typed.
  if (draft && draft.stored !== value) setDraft(draft.stored === undefined ? { ...draft, stored: value } : undefined);

  function enter(text: string, inserted: string, picked?: string): void {
    const isWhole = !isInvalid && startsOver(shown, text, inserted);
    const earlier = isWhole || draft?.taken?.left !== getDesign() ? undefined : draft.taken;
    const start = earlier?.start ?? { text: isInvalid ? value : shown, design: getDesign() };
    try {
      asOneStep(picked === undefined ? step : Symbol('pick'), () => take(text, picked));
      keepInstead();
      setDraft({ text, taken: picked === undefined ? { start, left: getDesign() } : undefined });
    } catch (error) {
      keepInstead(earlier?.start.design);
      setDraft({ text, error, taken: earlier });
    }
  }

  function finish(): void {
    setVisit(visit + 1);
    setDraft(isInvalid ? { text: shown, error: draft?.error } : undefined);
    const start = isInvalid && draft?.taken?.start;
    if (!start) return;
    if (!takeBackStep(step, start.design)) attempt(() => asOneStep(step, () => take(start.text)));
    keepInstead();
  }

  function cancel(): void {
    takeBackStep(step);
    keepInstead();
    setDraft(undefined);
  }

  // A field in a popover can go without losing the focus first.
  const onGone = useEffectEvent(() => draft?.taken?.left === getDesign() && finish());
  useEffect(() => () => void onGone(), []);

  return {
    text: shown,
    error: draft?.error,
    type: (text, inserted) => enter(text, inserted ?? ''),
    pick: (text, picked) => enter(text, text, picked),
    finish,
    cancel,
  };
}
