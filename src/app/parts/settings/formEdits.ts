import type { DesignProblem } from '../../../engine/design/place';
import type { Design } from '../../../engine/design/types';
import { designAfter, edit } from '../../state/stores';
import { editAndMend } from '../../state/stores/editAndMend';
import type { Form, Patch } from './form';

/** The ways in which a form changes its part of the design. `faultIn` judges a patch and the design that it makes. */
export function formEdits(
  patched: (design: Design, patch: Patch) => Design,
  faultIn: (design: Design, patch: Patch) => DesignProblem | undefined,
): Pick<Form, 'set' | 'setAndMend' | 'trySet'> {
  return {
    set: (patch) => edit((design) => patched(design, patch)),
    setAndMend: (patch) => editAndMend((design) => patched(design, patch)),
    trySet(patch) {
      const design = designAfter((current) => patched(current, patch));
      const fault = faultIn(design, patch);
      if (!fault) edit(() => design);
      return fault;
    },
  };
}
