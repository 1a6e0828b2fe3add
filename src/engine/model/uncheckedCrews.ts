import { DUTY_RULES } from '../blocks/duty';
import { withAccepted, type Finding } from '../design/finding';
import { remembering } from '../support/remembering';
import type { BlockOfType, Model, Port } from './model';
import { outputLabel } from './outputLabel';
import { namesOrCount } from './scopeWords';
import { crewsOf } from './shownOutputs';
import { groupByTarget, outputKey } from './wires';

type Duty = BlockOfType<'duty'>;

/** The keys of the outputs that reach a block, directly or through others. */
function feeding(into: ReturnType<typeof groupByTarget>, id: string): Set<string> {
  const [outputs, blocks] = [new Set<string>(), new Set([id])];
  for (const block of blocks) {
    for (const { from } of into.get(block) ?? []) {
      outputs.add(outputKey(from));
      blocks.add(from.block);
    }
  }
  return outputs;
}

function findingFor(model: Model, { id }: Duty, crews: readonly Port[]): Finding {
  const names = crews.map((crew) => outputLabel(model, crew));
  const [verb, them] = crews.length === 1 ? ['is', 'it'] : ['are', 'them'];
  const wires = crews.map((crew) => ({ from: outputKey(crew), to: `${id}.u` }));
  return {
    code: 'unchecked-crew',
    severity: 'warning',
    block: id,
    count: 1,
    title: `${namesOrCount(names, 'crew')} ${verb} not checked`,
    detail: 'Rest and hours are checked only for the crews that are wired in, each by itself.',
    fixes: [{ kind: 'wire', label: `Wire ${them} in`, wires }],
  };
}

function find(model: Model): Finding[] {
  const duties = model.blocks.filter((block): block is Duty => block.type === 'duty' && block.rules !== undefined);
  if (duties.length === 0) return [];
  const into = groupByTarget(model.wires);
  const checked = new Map(DUTY_RULES.map((rule) => [rule, new Set<string>()]));
  const rulesOf = ({ settings }: Duty): (typeof DUTY_RULES)[number][] =>
    DUTY_RULES.filter((rule) => settings[rule] !== undefined);
  for (const duty of duties)
    for (const output of feeding(into, duty.id)) for (const rule of rulesOf(duty)) checked.get(rule)!.add(output);
  return duties.flatMap((duty) => {
    const sources = new Set(into.get(duty.id)?.map(({ from }) => from.block));
    const crews = [...sources].flatMap((block) => {
      const ports = crewsOf(model.blockById.get(block)!);
      // "Anyone at work" stands for a crew only if that is the only one.
      return ports.length > 1 ? ports.map((port) => ({ block, port })) : [];
    });
    const missed = crews.filter((crew) => rulesOf(duty).some((rule) => !checked.get(rule)!.has(outputKey(crew))));
    return missed.length > 0 ? withAccepted([findingFor(model, duty, missed)], duty.accepted) : [];
  });
}

/** The crews that a check of their rota's rest and hours leaves out, unless others hold them to the same kinds of rule. */
export const uncheckedCrews: (model: Model) => readonly Finding[] = remembering(find);
