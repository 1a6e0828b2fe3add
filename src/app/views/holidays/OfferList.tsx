import { useState, type ReactElement } from 'react';
import { groupDigits, listWords, plural } from '../../../engine/support/text';
import { daysInWords } from '../../../engine/words/daysInWords';
import { byKind, withFoundDays } from '../../../formats/table/read/holidays/spans';
import { getModel } from '../../state/results';
import { closeDialog, edit } from '../../state/stores';
import { Badge, Button, Checkbox, classes, messageOf, toast } from '../../ui';
import type { Offer, Ticks } from './useTicks';
import styles from './offerList.module.css';

const PAGE = 300;

export function OfferTick({ offer, ticks }: { offer: Offer; ticks: Ticks }): ReactElement {
  const [isPresent, isTicked] = [ticks.isPresent(offer), ticks.isTicked(offer)];
  const namesakes = ticks.isChanged(offer) && offer.name ? ticks.offers.filter(({ name }) => name === offer.name) : [];
  const othersDiffer = namesakes.some((other) => ticks.isTicked(other) !== isTicked && !ticks.isPresent(other));
  const badge = isPresent ? 'Already added' : offer.isWorked ? 'Make-up day' : offer.kind;
  return (
    <div className={styles.offer}>
      <Checkbox
        checked={isPresent || isTicked}
        disabled={isPresent}
        onChange={(value) => ticks.set([offer], value)}
        label={
          <>
            <span className={styles.days}>{daysInWords(offer.first, offer.last)}</span>{' '}
            <span className={styles.name}>{offer.name}</span> {badge && <Badge>{badge}</Badge>}
          </>
        }
      />
      {othersDiffer && (
        <Button size="small" variant="ghost" onClick={() => ticks.set(namesakes, isTicked)}>
          {isTicked ? 'Tick' : 'Untick'} every year
        </Button>
      )}
    </div>
  );
}

export function TickCount({ ticks }: { ticks: Ticks }): ReactElement {
  const { offers, chosen } = ticks;
  return (
    <>
      <strong role="status">
        {groupDigits(chosen.length)} of {groupDigits(offers.length)} to add
      </strong>
      <Button size="small" variant="ghost" onClick={() => ticks.set(offers, true)}>
        Tick all
      </Button>
      <Button size="small" variant="ghost" onClick={() => ticks.set(offers, false)}>
        Untick all
      </Button>
    </>
  );
}

/** Holidays on offer, each with a tick. */
export function OfferList({ ticks }: { ticks: Ticks }): ReactElement {
  const { offers } = ticks;
  const [shown, setShown] = useState(PAGE);
  return (
    <div className={classes('source-frame', styles.offers)}>
      <div className={classes(styles.header, 'row')}>
        <TickCount ticks={ticks} />
      </div>
      <ul aria-label="Holidays found" tabIndex={0}>
        {offers.slice(0, shown).map((offer, index) => (
          <li key={index}>
            <OfferTick offer={offer} ticks={ticks} />
          </li>
        ))}
        {offers.length > shown && (
          <li>
            <Button size="small" onClick={() => setShown(shown + PAGE)}>
              Show more ({groupDigits(offers.length - shown)} left)
            </Button>
          </li>
        )}
      </ul>
    </div>
  );
}

/** The dialog's buttons. Adding is one undo step. */
export function AddButtons({ chosen, isBlocked }: { chosen: readonly Offer[]; isBlocked?: boolean }): ReactElement {
  const { holidays, extraWorkdays } = byKind(chosen);
  const counts = [
    ...(holidays.length > 0 ? [plural(holidays.length, 'holiday')] : []),
    ...(extraWorkdays.length > 0 ? [plural(extraWorkdays.length, 'make-up day')] : []),
  ];
  function add(): void {
    try {
      edit((design) => withFoundDays(design, getModel().system, chosen));
    } catch (error) {
      return toast(messageOf(error), { tone: 'error' });
    }
    closeDialog();
    toast(`Added ${listWords(counts)}`);
  }
  return (
    <>
      <Button onClick={closeDialog}>Cancel</Button>
      <Button variant="primary" disabled={chosen.length === 0 || isBlocked} onClick={add}>
        Add {listWords(counts) || 'holidays'}
      </Button>
    </>
  );
}
