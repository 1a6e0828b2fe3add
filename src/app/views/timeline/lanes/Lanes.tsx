import { createContext, use, useEffect, useState, type ReactNode, type SyntheticEvent } from 'react';
import { createPortal } from 'react-dom';
import { frameFor } from '../../../../engine/time/range';
import { indexAt, type Place } from '../plot/places';
import { phaseOf } from '../plot/rows';
import { useScale } from '../plot/scale';
import { COMPACT_HEIGHT, LANE_HEIGHT } from '../plot/sizes';
import { LaneRow, ScaleContext } from './LaneRow';

/** The rows go past the chart, so that an edit does not render the axis again. */
export const PlacesContext = createContext<readonly Place[]>([]);

interface LanesProps {
  /** As high as all the lanes together, inside the element that scrolls. */
  sheet: HTMLElement;
  height: number;
}

/** Lanes are drawn this far out of sight. */
const SPARE = LANE_HEIGHT;

/** React bubbles a portal's events to the chart, which would force a layout on each to find the pointer. */
const keepFromChart = (event: SyntheticEvent): void => event.stopPropagation();

/** The chart's layer of lanes. It draws those in sight, into a sheet that scrolls natively under the fixed axis. */
export function Lanes({ sheet, height }: LanesProps): ReactNode {
  const places = use(PlacesContext);
  const scale = useScale();
  const [top, setTop] = useState(0);
  useEffect(() => {
    const scroller = sheet.parentElement!;
    const follow = (): void => setTop(Math.floor(scroller.scrollTop / COMPACT_HEIGHT) * COMPACT_HEIGHT);
    follow();
    scroller.addEventListener('scroll', follow, { passive: true });
    return () => scroller.removeEventListener('scroll', follow);
  }, [sheet]);
  if (!scale) return null;
  const shown = places.slice(indexAt(places, top - SPARE), indexAt(places, top + height + 2 * SPARE) + 1);
  return createPortal(
    <ScaleContext value={scale}>
      <div onMouseMove={keepFromChart} onTouchMove={keepFromChart}>
        {shown.map(({ row, ...place }) => (
          <LaneRow
            // Two faulty blocks may have the same id.
            key={`${row.output} ${row.whatIf ? 'other' : ''} ${row.block.problems.length > 0 ? row.block.index : ''}`}
            row={row}
            {...place}
            width={scale.width}
            {...frameFor(scale, phaseOf(row))}
          />
        ))}
      </div>
    </ScaleContext>,
    sheet,
  );
}
