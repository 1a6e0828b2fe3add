import { X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { readInstant } from '../../engine/time/moment';
import type { Instant } from '../../engine/time/units';
import { clockTimeInWords } from '../../engine/words/time';
import { useSystem } from '../preview';
import { setCursor, useView } from '../store';
import { toDesignText } from '../time/typedTime';
import { useAxisClock } from '../time/useAxisClock';
import { useWording } from '../time/useWording';
import { IconButton, TextInput } from '../ui';
import { secondsInWords } from './axis/ticks';
import { trackDrag } from './drag';
import { putCursor } from './navigation/commands';
import { cursorToPointer } from './navigation/gestures';
import { clamp, holds } from './navigation/range';
import { scaleOf } from './scale';
import { textWidth } from './textWidth';

/** The time cursor's line, and the flag that it is dragged by. */
export function CursorLine({ width }: { width: number }): ReactNode {
  const cursor = useView((view) => view.cursor);
  const x = useView(({ range }) =>
    cursor !== undefined && holds(range, cursor) ? scaleOf(range, width).x(cursor) : undefined,
  );
  const isInSeconds = useView((view) => view.axis === 'seconds');
  const [system, clock, wording] = [useSystem(), useAxisClock(), useWording()];
  if (cursor === undefined || x === undefined) return null;
  const text = isInSeconds ? secondsInWords(system, cursor) : clockTimeInWords(clock, cursor, wording);
  const flagWidth = Math.ceil(textWidth(text)) + 12;
  return (
    <>
      <div className="cursor-line" style={{ translate: Math.floor(x) }} />
      <div
        className="cursor-flag"
        style={{ translate: Math.round(clamp(x - flagWidth / 2, 0, width - flagWidth)), width: flagWidth }}
        onPointerDown={(press) => {
          press.stopPropagation();
          trackDrag(press, { onMove: (event) => cursorToPointer(event.clientX), onCancel: () => setCursor(cursor) });
        }}
      >
        {text}
      </div>
    </>
  );
}

const SECONDS = /^[-+]?\d*\.?\d+\s*s?$/;

/** Shows the cursor's time, and takes a date and time or simulation seconds. */
export function CursorField(): ReactElement {
  const cursor = useView((view) => view.cursor);
  const isInSeconds = useView((view) => view.axis === 'seconds');
  const [system, clock] = [useSystem(), useAxisClock()];

  function parse(typed: string): Instant | undefined {
    const text = typed.trim().replace('−', '-');
    if (text === '') return undefined;
    return SECONDS.test(text) ? system.toInstant(parseFloat(text)) : readInstant(toDesignText(text), clock);
  }

  const written = (at: Instant): string =>
    isInSeconds ? `${system.toSeconds(at)} s` : clock.text(at).replace('T', ' ');
  return (
    <TextInput
      aria-label="Time cursor"
      title="The time cursor: a date and time, or simulation seconds"
      placeholder="Cursor: click or type"
      value={cursor === undefined ? '' : written(cursor)}
      parse={parse}
      onChange={setCursor}
      // Not while typing: on its way to a date, the text is a number of seconds.
      onKeyDown={(event) => event.key === 'Enter' && cursor !== undefined && putCursor(cursor)}
      trailing={
        cursor !== undefined && (
          <IconButton icon={X} size="small" label="Remove the cursor" onClick={() => setCursor(undefined)} />
        )
      }
    />
  );
}
