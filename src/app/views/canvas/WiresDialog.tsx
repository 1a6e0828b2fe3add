import { useState, type KeyboardEvent, type ReactElement } from 'react';
import type { Model } from '../../../engine/model/model';
import { portInWords } from '../../../engine/model/portWords';
import { portsOf } from '../../../engine/layout/geometry';
import { useCanvas, type WireEnd } from '../../state/canvas/canvasStore';
import { cardsOf } from '../../state/canvas/cards';
import { isNumberWire, KIND_WORDS, kindOfPort } from '../../state/canvas/portKinds';
import { useModel } from '../../state/results';
import { connectionsOf } from '../../state/stores';
import { blockColor, Button, classes, Dialog, Swatch } from '../../ui';
import { addWire, oppositeOf, refusalBetween, removeWire } from './wiring';
import styles from './wiresDialog.module.css';

const MOST_LISTED = 40;

/** The ports whose names have the text, numbers and then the nearest first: those that fit, and some that do not with the reason. */
function choicesFor(model: Model, start: WireEnd, text: string): { fitting: WireEnd[]; refusals: string[] } {
  const cards = cardsOf(model);
  const home = cards.get(start.block)!;
  const distance = ({ block }: WireEnd): number =>
    Math.hypot(cards.get(block)!.x - home.x, cards.get(block)!.y - home.y);
  const side = oppositeOf(start.side);
  const rank = (end: WireEnd): number => (side === 'outputs' && isNumberWire(model, end, start) ? 0 : 1);
  const ends = model.blocks
    .flatMap(({ id, ports }) =>
      id === start.block ? [] : portsOf(ports, side).map((port) => ({ block: id, port, side })),
    )
    .filter((end) => portInWords(model, end).toLowerCase().includes(text.trim().toLowerCase()))
    .sort((a, b) => rank(a) - rank(b) || distance(a) - distance(b));
  const fitting: WireEnd[] = [];
  const refusals = new Set<string>();
  for (const end of ends.slice(0, 5 * MOST_LISTED)) {
    const refusal = refusalBetween(model, start, end);
    if (refusal) refusals.add(refusal);
    else if (fitting.push(end) === MOST_LISTED) break;
  }
  return { fitting, refusals: [...refusals].slice(0, 3) };
}

function moveFocus(event: KeyboardEvent): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const stops = [...event.currentTarget.querySelectorAll<HTMLElement>('input, button')];
  stops[stops.indexOf(event.target as HTMLElement) + step]?.focus();
}

function close(): void {
  useCanvas.setState({ listedPort: undefined });
}

/** A port's wires as lists, for wiring without dragging. */
export function WiresDialog({ start }: { start: WireEnd }): ReactElement {
  const model = useModel();
  const [text, setText] = useState('');
  const { fitting, refusals } = choicesFor(model, start, text);
  const [near, far] = start.side === 'outputs' ? (['from', 'to'] as const) : (['to', 'from'] as const);
  const wired = model.wires.filter((wire) => wire[near].block === start.block && wire[near].port === start.port);
  const kind = kindOfPort(model.blockById.get(start.block)!.ports, start.side, start.port);
  function choose(end: WireEnd): void {
    addWire(start, end);
    close();
  }
  return (
    <Dialog
      title={`Wire ${near} ${portInWords(model, start)}`}
      description={`${near === 'from' ? 'Gives' : 'Takes'}: ${KIND_WORDS[kind]}. Choose the other end.`}
      size="small"
      onClose={close}
    >
      <div className={classes('stack', styles.wires)} onKeyDown={moveFocus}>
        <input
          className="input"
          type="search"
          aria-label="Find a block"
          placeholder="Find a block"
          // On a touch screen the keyboard would cover the list.
          data-autofocus={matchMedia('(pointer: coarse)').matches ? undefined : true}
          value={text}
          onChange={(event) => setText(event.target.value)}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' || fitting.length === 0) return;
            event.preventDefault();
            choose(fitting[0]);
          }}
        />
        {fitting.length > 0 ? (
          <ul aria-label="Ports that fit">
            {fitting.map((end) => (
              <li key={`${end.block}.${end.port}`}>
                <Button variant="ghost" onClick={() => choose(end)}>
                  <Swatch color={blockColor(model.blockById.get(end.block)!.raw)} />
                  <span className="truncate">{portInWords(model, end)}</span>
                </Button>
              </li>
            ))}
          </ul>
        ) : (
          <div className="muted" role="status">
            <p>No {oppositeOf(start.side).slice(0, -1)} fits.</p>
            {refusals.map((refusal) => (
              <p key={refusal}>{refusal}</p>
            ))}
          </div>
        )}
        {wired.length > 0 && (
          <ul className={styles.made} aria-label="Wires">
            {wired.map((wire) => {
              const other = `${far} ${portInWords(model, wire[far])}`;
              return (
                <li key={wire.index} className="row">
                  <span className="truncate">Wired {other}</span>
                  <Button
                    size="small"
                    aria-label={`Delete the wire ${other}`}
                    onClick={() => removeWire(connectionsOf(model.design)[wire.index])}
                  >
                    Delete
                  </Button>
                </li>
              );
            })}
          </ul>
        )}
      </div>
    </Dialog>
  );
}
