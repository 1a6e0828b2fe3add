import { BedDouble, BetweenVerticalStart, Layers2, ShieldCheck, type LucideIcon } from 'lucide-react';
import { isAlarm, type BlockType } from '../../engine/blocks/registry';
import type { Position } from '../../engine/design/types';
import { addBlock, blocksOf, connect, idsOf, moveBlocks, unusedId, unusedName } from '../../engine/edit/edits';
import type { Model, Port } from '../../engine/model/model';
import { namesOrCount } from '../../engine/model/scopeWords';
import { crewsOf } from '../../engine/model/shownOutputs';
import { DEFAULT_OUTPUT, outputKey } from '../../engine/model/wires';
import { getCards } from '../state/canvas/cards';
import { spotAfter } from '../state/canvas/freeSpot';
import { revealWith } from '../state/canvas/viewport';
import { getModel, useModel } from '../state/results';
import { edit, getDesign, select, useView } from '../state/stores';
import { announce } from '../ui';
import { newBlockOfType } from './newBlock';
import { COUNT_RULES, type CountRule } from './expect/rules';
import { BLOCK_KINDS } from './kinds';

type CheckRule = CountRule | 'rest';

export interface CheckOffer {
  rule: CheckRule;
  label: string;
  icon: LucideIcon;
  run(): void;
}

const OFFERS: Record<CheckRule, { label: string; icon: LucideIcon; name: string }> = {
  gaps: { label: 'Check for gaps', icon: BetweenVerticalStart, name: 'No gaps' },
  collisions: { label: 'Check for collisions', icon: Layers2, name: 'No collisions' },
  both: { label: 'Check for both', icon: ShieldCheck, name: 'Exactly one' },
  rest: { label: 'Check rest and hours', icon: BedDouble, name: 'Rest and hours' },
};

/** The on/off outputs that stand for some blocks: a rota's crews, and of any other its main one. */
function checkable({ blockById }: Model, ids: readonly string[]): Port[] {
  return ids.flatMap((id) => {
    const block = blockById.get(id);
    if (!block || isAlarm(block)) return [];
    const crews = crewsOf(block);
    const ports = crews.length > 0 ? crews : block.ports.outputs[DEFAULT_OUTPUT] === 'onOff' ? [DEFAULT_OUTPUT] : [];
    return ports.map((port) => ({ block: id, port }));
  });
}

/** What is most often asked of the selection, if it can be checked: cover of crews, and else no collisions. */
export function likelyRule(type: BlockType): { rule: CheckRule; ids: readonly string[] } | undefined {
  const [model, ids] = [getModel(), useView.getState().selection];
  const sources = checkable(model, ids);
  if (type === 'duty') return sources.length > 0 ? { rule: 'rest', ids } : undefined;
  if (sources.length < 2) return undefined;
  return { rule: sources.some(({ port }) => port !== DEFAULT_OUTPUT) ? 'gaps' : 'collisions', ids };
}

/** Adds a check, named, placed and wired, as one undo step. Gives its id. */
export function addCheck(rule: CheckRule, checked: readonly string[], position?: Position): string | undefined {
  const model = getModel();
  const sources = checkable(model, checked);
  const ids = [...new Set(sources.map(({ block }) => block))];
  const subject = namesOrCount(
    ids.map((one) => model.blockById.get(one)!.label),
    'block',
  );
  const name = unusedName(`${OFFERS[rule].name}: ${subject}`, new Set(blocksOf(model.design).map((one) => one.name)));
  const id = unusedId(rule === 'rest' ? 'rest' : 'check', idsOf(model.design));
  const { atMost: _usual, ...fresh } = newBlockOfType(rule === 'rest' ? 'duty' : 'expect', {
    position: position ?? spotAfter(ids),
  });
  // The other cards are pinned where they are, so that the check stays beside them when the design is opened again.
  const cards = getCards();
  edit((design) =>
    sources.reduce(
      (wired, source) => connect(wired, { from: outputKey(source), to: `${id}.u` }),
      addBlock(moveBlocks(design, cards), { ...fresh, id, name, ...(rule !== 'rest' && COUNT_RULES[rule].bounds) }),
    ),
  );
  if (!idsOf(getDesign()).has(id)) return undefined;
  select([id]);
  if (!position) revealWith(id, ids);
  announce(`Added ${name}`);
  return id;
}

function offersOf(rules: readonly CheckRule[], ids: readonly string[]): CheckOffer[] {
  return rules.map((rule) => ({
    rule,
    label: OFFERS[rule].label,
    icon: OFFERS[rule].icon,
    run: () => void addCheck(rule, ids),
  }));
}

/** The counts that can be checked of some blocks: none unless they have two things that are on or off. */
function useCountRules(ids: readonly string[]): CountRule[] {
  const isOffered = useModel((model) => checkable(model, ids).length > 1);
  return isOffered ? (Object.keys(COUNT_RULES) as CountRule[]) : [];
}

const hasCrews = ({ blockById }: Model, id: string): boolean => blockById.get(id)?.crewPlans !== undefined;

function isWiredInto({ wires, blockById }: Model, id: string, type: BlockType): boolean {
  return wires.some(({ from, to }) => from.block === id && blockById.get(to.block)!.type === type);
}

export function useCheckOffers(): CheckOffer[] {
  const ids = useView((view) => view.selection);
  const hasRota = useModel((model) => ids.some((id) => hasCrews(model, id)));
  return offersOf([...useCountRules(ids), ...(hasRota ? (['rest'] as const) : [])], ids);
}

export function useMissingRotaChecks(id: string): CheckOffer[] {
  const model = useModel();
  const rules: CheckRule[] = [];
  if (checkable(model, [id]).length > 1 && !isWiredInto(model, id, 'expect')) rules.push('gaps');
  if (hasCrews(model, id) && !isWiredInto(model, id, 'duty')) rules.push('rest');
  return offersOf(rules, [id]);
}

/** The checks of all schedules together, while the design has no Check, and that of the rotas whose rest is unchecked. */
export function useFirstCheckOffers(): CheckOffer[] {
  const model = useModel();
  const schedules = model.blocks
    .filter(({ type, isDisabled }) => type && !isDisabled && BLOCK_KINDS[type].group === 'Schedules')
    .map(({ id }) => id);
  const counts = useCountRules(model.blocks.some(({ type }) => type === 'expect') ? [] : schedules);
  const rotas = schedules.filter((id) => hasCrews(model, id) && !isWiredInto(model, id, 'duty'));
  return [...offersOf(counts, schedules), ...offersOf(rotas.length > 0 ? ['rest'] : [], rotas)];
}
