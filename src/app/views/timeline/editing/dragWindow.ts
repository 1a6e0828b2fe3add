import { snapStep } from '../../../../engine/edit/schedule/snap';
import { holds } from '../../../../engine/time/range';
import { startDrag, type Drag } from '../../../parts/occurrence/moving';
import { isMovable, type Grip, type Point } from '../../../parts/occurrence/pointed';
import { getRange } from '../plot/commands';
import type { DragHandlers } from '../../../ui/drag';
import { hideTip, pointedOf, useFocus, type Target } from '../plot/focus';
import { clientXOf, instantUnder, microsPerPixel } from '../plot/plot';

const EDGE_PIXELS = 5;

/** What a drag from here would change, if anything. A window that fills the view is for panning. */
export function gripAt({ row, item }: Target, clientX: number, reach = EDGE_PIXELS): Grip | undefined {
  if (row.whatIf || !isMovable(pointedOf({ row, item }))) return undefined;
  if (!holds(getRange(), item.from) && !holds(getRange(), item.to)) return undefined;
  if (item.to === item.from) return 'body';
  const left = clientXOf(item.from);
  const right = Math.max(left + 3, clientXOf(item.to));
  // A narrow window is moved by its body and stretched from just outside it.
  const inside = Math.min(reach, Math.max(0, (right - left - 8) / 4));
  if (clientX > right - inside) return 'end';
  return inside > 0 && clientX < left + inside ? 'start' : 'body';
}

/** Edits the design as the pointer moves, so that whatever the window feeds follows. */
export function dragWindow(target: Target, grip: Grip, start: Point & { laneHeight: number }): DragHandlers {
  const at = instantUnder(start.x);
  let drag: Drag;
  let { x } = start;
  return {
    onStart() {
      drag = startDrag({ ...pointedOf(target), at }, grip);
      useFocus.setState({ chosen: undefined, lane: target.row });
    },
    onMove({ clientX }) {
      x = clientX;
      const lines = drag.by(Math.abs(x - start.x) < 2 ? 0 : instantUnder(x) - at, snapStep(microsPerPixel()));
      useFocus.setState({ tip: { x, y: start.y, lines } });
    },
    onEnd() {
      hideTip();
      drag.drop({ x, y: start.y + start.laneHeight - 8 });
    },
    onCancel() {
      drag.cancel();
      hideTip();
    },
  };
}
