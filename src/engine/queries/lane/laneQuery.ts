import type { Model } from '../../model/model';
import type { NamedSpan } from '../../signals/dayPlan';
import { DAY, type Range } from '../../time/units';
import { daysOffOf } from './daysOff';
import { emptySpansOf } from './emptySpans';
import { ghostsOf, type Ghost } from './ghosts';
import { drawnSignal, exactLane, roughLane, type Lane } from './lane';
import { replacedHoursOf } from './replacedHours';
import { swingsOf, type Swing } from './swings';

export interface LaneRequest extends Range {
  /** A key of `model.outputs`. */
  output: string;
  /** In pixels. */
  width: number;
  withGhosts?: boolean;
  withSwings?: boolean;
  hour12?: boolean;
}

export type LaneResult = Lane & {
  ghosts: Ghost[];
  /** A crew's shifts or the periods of weekly hours, where there is room to tell them apart. */
  spans?: NamedSpan[];
  swings?: Swing[];
};

/** Ghosts closer together than this could not be told apart. */
const PIXELS_PER_GHOST = 4;

function draw(model: Model, request: LaneRequest, drawLane: typeof exactLane): LaneResult | null {
  const output = model.outputs.get(request.output);
  if (!output) return null;
  const block = model.blockById.get(output.block)!;
  const tellsDaysApart = request.to - request.from <= request.width * DAY;
  const ghosts = !request.withGhosts
    ? []
    : block.schedule
      ? ghostsOf(block, request, request.width / PIXELS_PER_GHOST, request)
      : [
          ...daysOffOf(block, output.port, request),
          ...emptySpansOf(block, output.port, request, request),
          ...(tellsDaysApart ? replacedHoursOf(block, output.port, request) : []),
        ];
  const mostEdges = (request.to - request.from) * output.signal.density;
  const spans = mostEdges <= 2 * request.width ? output.spans?.(request) : undefined;
  const signal = drawnSignal(model, output);
  const drawn = drawLane(signal, request, request.width);
  const swings = request.withSwings && signal.kind === 'number' && drawn.kind === 'line' && swingsOf(signal, drawn);
  return { ...drawn, ghosts, ...(spans && { spans }), ...(swings && { swings }) };
}

export function lane(model: Model, request: LaneRequest): LaneResult | null {
  return draw(model, request, exactLane);
}

export function laneEstimate(model: Model, request: LaneRequest): LaneResult | null {
  return draw(model, { ...request, withGhosts: false, withSwings: false }, roughLane);
}
