import { Plus } from 'lucide-react';
import { useState, type PointerEvent, type ReactElement } from 'react';
import { snap, snapStep } from '../../../../engine/edit/schedule/snap';
import { lengthOf } from '../../../../engine/time/range';
import { DAY, SECOND, type Range } from '../../../../engine/time/units';
import { durationInWords, instantInWords } from '../../../../engine/words/time';
import { addBlockOfType } from '../../../blocks';
import { getModel } from '../../../state/results';
import { useWording } from '../../../state/stores/useWording';
import { Button, classes } from '../../../ui';
import { trackDrag } from '../../../ui/drag';
import { hideTip, useFocus } from '../plot/focus';
import { clientXOf, instantUnder, microsPerPixel, plotBox } from '../plot/plot';
import { LANE_HEIGHT } from '../plot/sizes';
import { timesInWords } from './labels';
import styles from './lane.module.css';

/** A window of a day or more cannot repeat daily. */
const isDaily = (window: Range): boolean => lengthOf(window) < DAY;

function addSchedule(window: Range): void {
  const triggerDateTime = getModel().system.clock.text(window.from);
  const repetition = isDaily(window) ? 'daily' : '';
  addBlockOfType('schedule', { settings: { triggerDateTime, repetition, onTime: lengthOf(window) / SECOND } });
}

/** The last lane, which fills the room that is left. A drag in it draws a new schedule's first window. */
export function NewScheduleLane(): ReactElement {
  const [box, setBox] = useState<{ left: number; width: number }>();
  const wording = useWording();

  function draw(press: PointerEvent<HTMLElement>): void {
    const y = press.currentTarget.getBoundingClientRect().top;
    // The room below the row is where a finger pans.
    const isPan = press.pointerType === 'touch' && press.clientY > y + LANE_HEIGHT;
    if (press.button !== 0 || !press.isPrimary || isPan) return;
    press.stopPropagation();
    const { clock } = getModel().system;
    const step = snapStep(microsPerPixel());
    const anchor = snap(clock, instantUnder(press.clientX), step);
    let drawn = { from: anchor, to: anchor };
    const clear = (): void => {
      setBox(undefined);
      hideTip();
    };
    trackDrag(press, {
      onMove({ clientX }) {
        const at = snap(clock, instantUnder(clientX), step);
        drawn = { from: Math.min(anchor, at), to: Math.max(anchor, at) };
        const length = durationInWords(lengthOf(drawn));
        const lines = [
          isDaily(drawn) ? `Daily, ${timesInWords(clock, drawn, wording)} · ${length}` : `Once, for ${length}`,
          `From ${instantInWords(clock, drawn.from, wording)}`,
        ];
        setBox({ left: clientXOf(drawn.from) - plotBox().left, width: lengthOf(drawn) / microsPerPixel() });
        useFocus.setState({ tip: { x: clientX, y, lines } });
      },
      onEnd() {
        clear();
        if (lengthOf(drawn) > 0) addSchedule(drawn);
      },
      onCancel: clear,
    });
  }

  return (
    <div className={classes(styles.lane, styles.blank)}>
      <div className={styles.blankName}>
        <Button
          variant="ghost"
          size="small"
          icon={Plus}
          aria-label="New lane"
          onClick={() => addBlockOfType('schedule')}
        >
          New lane
        </Button>
      </div>
      <div className={styles.plot} onPointerDown={draw}>
        {box ? <div className={styles.draft} style={box} /> : <span>Drag here to draw a new schedule</span>}
      </div>
    </div>
  );
}
