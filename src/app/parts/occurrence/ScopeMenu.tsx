import { useRef, useState, type ReactElement, type ReactNode } from 'react';
import { alteredBy, type WindowEdit } from '../../../engine/edit/editWindow';
import type { Scope } from '../../../engine/edit/window/held';
import { plural } from '../../../engine/support/text';
import { daysInWords } from '../../../engine/words/daysInWords';
import { dayInWords } from '../../../engine/words/time';
import { getModel } from '../../state/results';
import { takeBackStep } from '../../state/stores';
import { announce, MenuAt, MenuItem, MenuLabel, MenuSeparator } from '../../ui';
import { editFor, showMove, useLastMove, windowInWords, type Move } from './moving';
import type { Point } from './pointed';
import { offsetDaysInWords } from '../../../engine/words/steps';

const LABELS: Record<Scope, string> = { this: 'This one', following: 'This and following', all: 'All' };

/** What an edit would change, within the design's span. */
function reachInWords({ block, held, moved }: Move, scope: Scope, { result }: WindowEdit): string {
  const { clock, span } = getModel().system;
  const day = dayInWords(clock.dayAt(held.from), { withoutYear: true });
  if (scope === 'this') return `Only that of ${day}`;
  const days = clock.dayAt(moved.from) - clock.dayAt(held.from);
  // One may then take the place of the next, so counting those that differ would tell of too few.
  if (days !== 0)
    return `Each ${scope === 'all' ? 'of them' : `from ${day} on`} starts ${offsetDaysInWords(days)}, whatever its weekday`;
  const starts = alteredBy(block, result, span);
  if (!starts?.length) return scope === 'all' ? 'On every date' : `From ${day} on`;
  const [first, last] = [starts[0], starts.at(-1)!].map((at) => clock.dayAt(Math.max(at, span.from)));
  const what =
    block.type === 'rota' ? `${plural(starts.length, 'shift')} of all crews` : plural(starts.length, 'window');
  return `${what}, ${daysInWords(first, last)}`;
}

function Choices({ move, point }: { move: Move; point: Point }): ReactElement {
  const [choices] = useState(() =>
    move.held.scopes.map((scope) => {
      const edit = editFor(move, scope);
      return typeof edit === 'string'
        ? { scope, detail: edit }
        : { scope, detail: reachInWords(move, scope, edit), patch: edit.patch };
    }),
  );
  const isSettled = useRef(false);

  function close(): void {
    // What the pointer passed over on its way out was only a preview.
    if (!isSettled.current) showMove(move, choices[0].patch!);
    const { opener } = useLastMove.getState();
    useLastMove.setState({}, true);
    if (opener instanceof HTMLElement || opener instanceof SVGElement) opener.focus({ preventScroll: true });
  }

  function takeBack(): void {
    isSettled.current = true;
    takeBackStep(move.step);
  }

  return (
    <MenuAt at={point} label="How far the change reaches" onClose={close} onEscape={takeBack}>
      <MenuLabel>{windowInWords(move.moved)}</MenuLabel>
      {choices.map(({ scope, detail, patch }) => (
        <MenuItem
          key={scope}
          detail={detail}
          disabled={!patch}
          onFocus={() => patch && showMove(move, patch)}
          onSelect={() => {
            isSettled.current = true;
            showMove(move, patch!);
            announce(`Changed: ${detail}`);
          }}
        >
          {LABELS[scope]}
        </MenuItem>
      ))}
      <MenuSeparator />
      <MenuLabel>Escape takes the move back.</MenuLabel>
    </MenuAt>
  );
}

/** After a window is moved in any view: this one, this and the following, or all. The design shows each in turn. */
export function ScopeMenu(): ReactNode {
  const { move, menuAt } = useLastMove();
  return move && menuAt && <Choices key={move.step} move={move} point={menuAt} />;
}
