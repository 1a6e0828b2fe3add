import type { ReactElement } from 'react';
import { ID_PATTERN } from '../../../engine/design/schema';
import type { ModelBlock } from '../../../engine/model/model';
import { InputError } from '../../../engine/support/errors';
import { quote } from '../../../engine/support/text';
import { Cause } from '../../parts/fields/Cause';
import { TypedInput } from '../../parts/fields/TypedInput';
import { problemsAt, useForm } from '../../parts/settings/form';
import { asOneStep, changeBlockId, getDesign, idsOf, unusedId } from '../../state/stores';
import { blockColor, Field } from '../../ui';

function validIdLike(text: string): string {
  const id = text
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/\W+/g, '_')
    .replace(/^[^A-Za-z]+/, '');
  return unusedId(id || 'block', idsOf(getDesign()));
}

export function IdSetting({ block }: { block: ModelBlock }): ReactElement {
  const form = useForm();
  const [problem] = problemsAt(form, ['id']);

  function parse(typed: string): string {
    const id = typed.trim();
    if (!ID_PATTERN.test(id)) throw new InputError('An id is a letter, then letters, digits or _.', [validIdLike(id)]);
    if (id !== block.id && idsOf(getDesign()).has(id))
      throw new InputError(`Another block has the id ${quote(id)}.`, [validIdLike(id)]);
    return id;
  }

  function change(id: string): void {
    asOneStep(`id of ${block.id}`, () => {
      // The default colour goes by the id, and should not change with it.
      form.set({ color: block.raw.color ?? blockColor(block.raw) });
      changeBlockId(block.id, id);
    });
  }

  return (
    <Field
      label="Id"
      parameter="id"
      hint="Names the block in exports and in programs. Its wires follow a change."
      error={problem && <Cause message={problem.message} suggestions={[validIdLike(block.id)]} onPick={change} />}
    >
      <TypedInput value={block.id} parse={parse} onChange={change} />
    </Field>
  );
}
