import { refuse } from '../../../engine/support/errors';
import { listWords, quote } from '../../../engine/support/text';
import { NeedsOption } from '../../reading/reading';
import { OWN_ANNOTATION } from '../library/conventions';
import { flatten, isKnownClass, type Flat } from './flatten';
import { Context, type Instance } from './scope/instance';
import { fullName } from './scope/names';
import type { ClassDefinition } from './syntax/tree';

const MOST_NAMED = 20;

export interface ChosenModel {
  instance: Instance;
  flat: Flat;
}

function modelsIn({ classes }: ClassDefinition): ClassDefinition[] {
  return [...classes.values()].flatMap((one) => [
    ...(['model', 'block', 'class'].includes(one.kind) ? [one] : []),
    ...modelsIn(one),
  ]);
}

/** The last part of each name, unless two share it. */
function choicesOf(models: readonly ChosenModel[]): string[] {
  const definitions = models.map(({ instance }) => instance.definition);
  const names = definitions.map(({ name }) => name);
  return new Set(names).size === names.length ? names : definitions.map(fullName);
}

/** Models with a system of their own are offered. If there are none, those that take it from outside are. */
export function chooseModel(file: ClassDefinition, wanted: string | undefined): ChosenModel {
  const context = new Context(isKnownClass);
  const all = modelsIn(file).map((definition) => {
    const instance = context.plain(definition);
    return { instance, flat: flatten(instance) };
  });
  const isOurs = ({ instance }: ChosenModel): boolean => instance.definition.annotation.members.has(OWN_ANNOTATION);
  const usable = all.filter((model) => model.flat.usesLibrary || isOurs(model));
  if (usable.length === 0)
    refuse(
      '',
      'No model in this Modelica file uses the DateTime library: none has a DateTime.DateTimeSystem or a block of DateTime.Basic.',
    );
  const whole = usable.filter(({ instance, flat }) => flat.systems.length > 0 && !instance.definition.isPartial);
  const offered = whole.length > 0 ? whole : usable;
  const isWanted = ({ instance }: ChosenModel): boolean => `.${fullName(instance.definition)}`.endsWith(`.${wanted}`);
  const matches = wanted === undefined ? offered : usable.filter(isWanted);
  const exact = matches.find(({ instance }) => fullName(instance.definition) === wanted);
  if (exact) return exact;
  if (matches.length === 1) return matches[0];

  const choices = choicesOf(matches.length > 0 ? matches : offered);
  const named = listWords(choices.length > MOST_NAMED ? [...choices.slice(0, MOST_NAMED), 'others'] : choices);
  const cause =
    matches.length > 0
      ? `The file has several models: ${named}.`
      : `The file has no model ${quote(wanted)} that uses the DateTime library. It has ${named}.`;
  throw new NeedsOption('className', cause, choices);
}
