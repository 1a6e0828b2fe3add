import { X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { daysInSpan } from '../../../engine/design/system';
import { readInstant } from '../../../engine/time/moment';
import type { Instant } from '../../../engine/time/units';
import { toDesignText, toFieldText } from '../../../formats/text/typedTime';
import { TypedInput } from '../../parts/fields/TypedInput';
import { useSystem } from '../../state/results';
import { useAxisClock } from '../../state/results/useAxisClock';
import { setCursor, useView } from '../../state/stores';
import { useWording } from '../../state/stores/useWording';
import { classes, IconButton } from '../../ui';
import { useCursorFlag } from './axis/cursorFlag';
import { cursorToPointer } from './navigation/gestures';
import { putCursor } from './plot/commands';
import { trackDrag } from '../../ui/drag';
import styles from './cursor.module.css';

/** The time cursor's line, and the flag that it is dragged by. */
export function CursorLine({ width }: { width: number }): ReactNode {
  const flag = useCursorFlag(width);
  if (!flag) return null;
  const { at, x, text, left, right } = flag;
  return (
    <>
      <div className={styles.line} style={{ translate: Math.floor(x) }} />
      <div className={classes(styles.line, styles.behind)} style={{ translate: Math.floor(x) }} />
      <div
        className={styles.flag}
        style={{ translate: left, width: right - left }}
        onPointerDown={(press) => {
          press.stopPropagation();
          trackDrag(press, { onMove: (event) => cursorToPointer(event.clientX), onCancel: () => setCursor(at) });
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
  const [system, clock, wording] = [useSystem(), useAxisClock(), useWording()];

  function parse(typed: string): Instant | undefined {
    const text = typed.trim().replace('−', '-');
    if (text === '') return undefined;
    if (SECONDS.test(text)) return system.toInstant(parseFloat(text));
    return readInstant(
      toDesignText(text, { span: daysInSpan(system), abbreviations: clock.zone.abbreviations() }),
      clock,
    );
  }

  const written = (at: Instant): string =>
    isInSeconds ? `${system.toSeconds(at)} s` : toFieldText(clock.text(at), wording);
  return (
    <TypedInput
      aria-label="Time cursor"
      title="The time cursor: a date and time, or simulation seconds"
      placeholder="Cursor: click or type"
      value={cursor === undefined ? '' : written(cursor)}
      parse={parse}
      onChange={setCursor}
      // Not while typing: on its way to a date, the text is a number of seconds.
      onKeyDown={(event) => event.key === 'Enter' && cursor !== undefined && putCursor(cursor)}
      trailing={() =>
        cursor !== undefined && (
          <IconButton icon={X} size="small" label="Remove the cursor" onClick={() => setCursor(undefined)} />
        )
      }
    />
  );
}
