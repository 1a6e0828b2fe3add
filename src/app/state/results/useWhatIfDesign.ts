import type { Design } from '../../../engine/design/types';
import { designUnder } from '../../../engine/edit/whatIf';
import { getDesign, useDesign, useView, type WhatIf } from '../stores';
import { modelOf } from './index';

/** Shared by all callers, so that the other design is compiled and sent to the worker once. */
let last: { edited: Design; whatIf: WhatIf; other: Design | undefined } | undefined;

function otherDesign(edited: Design, whatIf: WhatIf): Design | undefined {
  if (last?.edited === edited && last.whatIf === whatIf) return last.other;
  last = { edited, whatIf, other: undefined };
  try {
    last.other = designUnder(modelOf(edited), whatIf);
  } catch {
    // A comparison from a link may be faulty or past a limit. The design itself must still draw.
  }
  return last.other;
}

/** The edited design under the view's what-if, if there is one. It keeps its identity until either changes. */
export function useWhatIfDesign(): Design | undefined {
  const whatIf = useView((view) => view.whatIf);
  return useDesign((edited) => whatIf && otherDesign(edited, whatIf));
}

export function getWhatIfDesign(): Design | undefined {
  const { whatIf } = useView.getState();
  return whatIf && otherDesign(getDesign(), whatIf);
}
