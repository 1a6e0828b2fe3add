import { X } from 'lucide-react';
import { useRef, useState, type ReactElement } from 'react';
import type { Model, ModelBlock, Port } from '../../../engine/model/model';
import { outputTitle, outputUnit } from '../../../engine/model/outputLabel';
import { outputKey, refusalOfWire } from '../../../engine/model/wires';
import { isNumberWire, KIND_WORDS, kindOfPort } from '../../state/canvas/portKinds';
import { useModel } from '../../state/results';
import { connect, connectionsOf, disconnect, edit, select } from '../../state/stores';
import { announce, blockColor, Field, IconButton, Swatch } from '../../ui';
import { Combobox, type Choice } from '../../ui/Combobox';
import { usePages } from '../../ui/usePages';

/** Each costs a search for cycles; typing reaches the others. */
const MOST_TRIED = 200;

function matching(model: Model, to: Port, query: string): Port[] {
  const text = query.trim().toLowerCase();
  return [...model.outputs.values()]
    .filter((from) => from.block !== to.block && `${outputTitle(model, from)} ${from.key}`.toLowerCase().includes(text))
    .sort((a, b) => Number(isNumberWire(model, b, to)) - Number(isNumberWire(model, a, to)))
    .slice(0, MOST_TRIED);
}

/** "on/off", "number, kW". */
function kindInWords(model: Model, from: Port): string {
  const kind = KIND_WORDS[kindOfPort(model.blockById.get(from.block)!.ports, 'outputs', from.port)];
  const unit = outputUnit(model, from);
  return unit ? `${kind}, ${unit}` : kind;
}

function Input({ to, label, isMany }: { to: Port; label: string; isMany: boolean }): ReactElement {
  const model = useModel();
  const group = useRef<HTMLDivElement>(null);
  const [query, setQuery] = useState<string>();
  const wires = model.wires.filter((wire) => wire.to.block === to.block && wire.to.port === to.port);
  const { shown, pager } = usePages(wires, 'wires');
  const others = isMany ? model : { ...model, wires: model.wires.filter((wire) => !wires.includes(wire)) };

  function search(text: string): Choice<Port>[] {
    const choices = matching(model, to, text)
      .filter((from) => !refusalOfWire(others, from, to))
      .map((from) => ({ value: from, label: outputTitle(model, from), aside: kindInWords(model, from) }));
    // Only the id tells namesakes apart.
    return choices.map((choice) =>
      choices.some((other) => other !== choice && other.label === choice.label)
        ? { ...choice, detail: `Id: ${choice.value.block}` }
        : choice,
    );
  }

  function whyNothing(text: string): string {
    const [from] = matching(model, to, text);
    if (from && text.trim()) return refusalOfWire(others, from, to) ?? '';
    return text.trim()
      ? 'No block has that name.'
      : 'No other block has an output that fits. Add one from the palette.';
  }

  function wire(from: Port): void {
    edit((design) => {
      const replaced = isMany ? undefined : wires.at(0)?.index;
      const connections = design.connections?.filter((_, index) => index !== replaced);
      return connect({ ...design, connections }, { from: outputKey(from), to: `${to.block}.${to.port}` });
    });
    announce(`Wired from ${outputTitle(model, from)}.`);
  }

  function unwire(index: number): void {
    edit((design) => disconnect(design, connectionsOf(design)[index]));
    group.current?.querySelector('input')?.focus();
  }

  return (
    <div ref={group}>
      <Field label={label} parameter={`${to.block}.${to.port}`}>
        {wires.length > 0 && (
          <ul className="rows full-row">
            {shown.map(({ index, from }) => (
              <li key={index}>
                <button type="button" className="row-button" title="Select it" onClick={() => select([from.block])}>
                  <Swatch color={blockColor(model.blockById.get(from.block)!.raw)} />
                  <span className="truncate">{outputTitle(model, from)}</span>
                </button>
                <IconButton
                  icon={X}
                  size="small"
                  label={`Unwire ${outputTitle(model, from)}`}
                  onClick={() => unwire(index)}
                />
              </li>
            ))}
          </ul>
        )}
        <Combobox
          placeholder={wires.length === 0 ? 'Wire from…' : isMany ? 'Wire another…' : 'Wire from another…'}
          text=""
          query={query}
          onQuery={setQuery}
          search={search}
          nothing={whyNothing}
          onPick={wire}
          onLeave={() => setQuery(undefined)}
        />
      </Field>
      {pager}
    </div>
  );
}

/** What is wired into each of a block's inputs, and the way to wire it without the canvas. */
export function InputList({ block: { id, ports } }: { block: ModelBlock }): ReactElement[] {
  return Object.entries(ports.inputs).map(([port, { label, isMany = false }]) => (
    <Input
      key={port}
      to={{ block: id, port }}
      label={label ? `Input: ${label}` : isMany ? 'Inputs' : 'Input'}
      isMany={isMany}
    />
  ));
}
