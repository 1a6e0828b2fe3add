import { useState } from 'react';
import { isAlarm } from '../../../engine/blocks/registry';
import type { Model, Output } from '../../../engine/model/model';
import type { Totals } from '../../../engine/queries/totals/totals';
import { useTotalsBy } from '../../parts/view/PeriodChoice';
import { useEngine, useModel } from '../../state/results';
import { useAxisZone } from '../../state/results/useAxisClock';
import { useView } from '../../state/stores';

/** One output's totals, which are there long before those of a large design. */
export function useTotalsOf(output: Output | undefined, enabled: boolean): { totals?: Totals; isStale: boolean } {
  const request = { ...useModel().system.span, by: useTotalsBy(), zone: useAxisZone(), output: output?.key ?? '' };
  const { data, isPlaceholderData } = useEngine('totals', request, {
    enabled,
    mayStay: ({ outputs }) => outputs[0]?.output === output?.key,
  });
  return { totals: enabled ? data : undefined, isStale: isPlaceholderData };
}

const isCheck = ({ blockById }: Model, { block }: Output): boolean => isAlarm(blockById.get(block)!);

/** For an output that is never on: what feeds it, or else any that can have something to show. */
function standInFor(model: Model, empty: Output, outputs: readonly Output[]): Output {
  const able = outputs.filter((output) => output.signal.kind !== 'event' && !isCheck(model, output));
  const feeding = model.wires
    .filter(({ to }) => to.block === empty.block)
    .toSorted((a, b) => Number(b.to.port === 'u') - Number(a.to.port === 'u'))
    .flatMap(({ from }) => {
      const ofBlock = able.filter(({ block }) => block === from.block);
      return ofBlock.find(({ port }) => port === from.port) ?? ofBlock;
    });
  return feeding[0] ?? able[0] ?? empty;
}

/** The chart shows the output that was picked, until another block is selected. Only a pick charts a passing check. */
export function useCharted(outputs: readonly Output[]): [Output | undefined, (key: string) => void] {
  const model = useModel();
  const selection = useView((view) => view.selection);
  const [picked, setPicked] = useState<{ key: string; selection: typeof selection }>();
  const ofPick = outputs.find(({ key }) => key === picked?.key);
  const ofSelection = outputs.find(({ block }) => selection.includes(block));
  const isPicked = ofPick !== undefined && (picked?.selection === selection || !ofSelection);
  const wanted = isPicked ? ofPick : (ofSelection ?? outputs.at(0));
  const ofCheck = useTotalsOf(wanted, !isPicked && wanted !== undefined && isCheck(model, wanted)).totals;
  const isEmpty = wanted?.signal.kind === 'event' || ofCheck?.outputs[0]?.figures.every(({ hours }) => hours === 0);
  return [
    wanted && isEmpty && !isPicked ? standInFor(model, wanted, outputs) : wanted,
    (key) => setPicked({ key, selection }),
  ];
}
