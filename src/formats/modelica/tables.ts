// Our own result as a source block, for what the library would get wrong or lacks.
import { countWindows, isOn, listWindows } from '../../engine/signals/onOff';
import type { OnOff, Signal } from '../../engine/signals/types';
import { LIMITS } from '../../engine/support/limits';
import { tableRows } from '../table/write/tableRows';
import { output, type Component, type Connector, type Diagram } from './diagram';
import { matrix, realLiteral, wrapped } from './syntax';

export const SOURCES = 'Modelica.Blocks.Sources';

export function constantSource(
  diagram: Diagram,
  component: Component,
  isBoolean: boolean,
  description?: string,
): Connector {
  diagram.declare(
    `${SOURCES}.${isBoolean ? 'Boolean' : ''}Constant`,
    component,
    [`k = ${isBoolean ? false : 0}`],
    description,
  );
  return output(component, isBoolean ? 'Boolean' : 'Real');
}

/** What `tableSource` makes of a signal, for a note. */
export function sourceInWords({ range: { from, to } }: Diagram, signal: Signal): string {
  const isSteady =
    signal.kind === 'onOff' &&
    countWindows(signal, from, to, 2) < 2 &&
    listWindows(signal, from, to).every((at) => at <= from || at >= to);
  return isSteady ? `the constant ${isOn(signal, from)}` : 'a table of its times';
}

function booleanTable(diagram: Diagram, component: Component, signal: OnOff, description?: string): void {
  const { from, to } = diagram.range;
  diagram.countRows(countWindows(signal, from, to, LIMITS.rows));
  const ends = listWindows(signal, from, to);
  const startValue = isOn(signal, from);
  function* toggles(): Generator<string> {
    for (const at of ends) if (at > from && at < to) yield realLiteral(diagram.system.toSeconds(at));
  }
  function* table(): Generator<string> {
    yield 'table = {';
    yield* wrapped(toggles(), ',');
    yield '}';
  }
  if (toggles().next().done)
    diagram.declare(`${SOURCES}.BooleanConstant`, component, [`k = ${startValue}`], description);
  else diagram.declare(`${SOURCES}.BooleanTable`, component, [table, `startValue = ${startValue}`], description);
}

export function tableSource(diagram: Diagram, component: Component, signal: Signal, description?: string): Connector {
  if (signal.kind === 'onOff') {
    booleanTable(diagram, component, signal, description);
    return output(component, 'Boolean');
  }
  const { count, rows } = tableRows([signal], diagram.system, diagram.range);
  diagram.countRows(count);
  function* table(): Generator<string> {
    yield 'table = ';
    yield* matrix(rows());
  }
  // It gives 0 before its `startTime`, and by default shifts its times by as much.
  const start = diagram.system.toSeconds(diagram.range.from);
  const timing = start < 0 ? [`startTime = ${realLiteral(start)}`, 'shiftTime = 0'] : [];
  diagram.declare(`${SOURCES}.CombiTimeTable`, component, [table, ...timing], description);
  return output(component, 'Real', 'y[1]');
}
