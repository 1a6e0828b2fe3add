import { BetweenVerticalStart, Layers2, ShieldCheck, type LucideIcon } from 'lucide-react';
import { isAlarm } from '../../engine/blocks/registry';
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

export interface CheckOffer {
  rule: CountRule;
  label: string;
  icon: LucideIcon;
  run(): void;
}

const OFFERS: Record<CountRule, { label: string; icon: LucideIcon; name: string }> = {
  gaps: { label: 'Check for gaps', icon: BetweenVerticalStart, name: 'No gaps' },
  collisions: { label: 'Check for collisions', icon: Layers2, name: 'No collisions' },
  both: { label: 'Check for both', icon: ShieldCheck, name: 'Exactly one' },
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
export function likelyRule(): { rule: CountRule; ids: readonly string[] } | undefined {
  const [model, ids] = [getModel(), useView.getState().selection];
  const sources = checkable(model, ids);
  if (sources.length < 2) return undefined;
  return { rule: sources.some(({ port }) => port !== DEFAULT_OUTPUT) ? 'gaps' : 'collisions', ids };
}

/** Adds a check, named, placed and wired, as one undo step. Gives its id. */
export function addCheck(rule: CountRule, checked: readonly string[], position?: Position): string | undefined {
  const model = getModel();
  const sources = checkable(model, checked);
  const ids = [...new Set(sources.map(({ block }) => block))];
  const subject = namesOrCount(
    ids.map((one) => model.blockById.get(one)!.label),
    'block',
  );
  const name = unusedName(`${OFFERS[rule].name}: ${subject}`, new Set(blocksOf(model.design).map((one) => one.name)));
  const id = unusedId('check', idsOf(model.design));
  const { atMost: _usual, ...fresh } = newBlockOfType('expect', { position: position ?? spotAfter(ids) });
  // The other cards are pinned where they are, so that the check stays beside them when the design is opened again.
  const cards = getCards();
  edit((design) =>
    sources.reduce(
      (wired, source) => connect(wired, { from: outputKey(source), to: `${id}.u` }),
      addBlock(moveBlocks(design, cards), { ...fresh, id, name, ...COUNT_RULES[rule].bounds }),
    ),
  );
  if (!idsOf(getDesign()).has(id)) return undefined;
  select([id]);
  if (!position) revealWith(id, ids);
  announce(`Added ${name}`);
  return id;
}

/** The checks that can be made of some blocks: none unless they have two things that are on or off. */
function useOffersFor(ids: readonly string[]): CheckOffer[] {
  const isOffered = useModel((model) => checkable(model, ids).length > 1);
  const rules = isOffered ? (Object.keys(OFFERS) as CountRule[]) : [];
  return rules.map((rule) => ({
    rule,
    label: OFFERS[rule].label,
    icon: OFFERS[rule].icon,
    run: () => void addCheck(rule, ids),
  }));
}

export function useCheckOffers(): CheckOffer[] {
  return useOffersFor(useView((view) => view.selection));
}

/** The checks of all schedules together, for as long as the design has no check. */
export function useFirstCheckOffers(): CheckOffer[] {
  const blocks = [...useModel((model) => model.blockById).values()];
  const schedules = blocks.filter(
    ({ type, isDisabled }) => type && !isDisabled && BLOCK_KINDS[type].group === 'Schedules',
  );
  return useOffersFor(blocks.some(isAlarm) ? [] : schedules.map(({ id }) => id));
}
