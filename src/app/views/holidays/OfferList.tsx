import { useState, type ReactElement } from 'react';
import { groupDigits, plural } from '../../../engine/support/text';
import { daysInWords } from '../../../engine/words/daysInWords';
import { distinct, withHolidays } from '../../../formats/holidays/spans';
import { getModel } from '../../state/results';
import { closeDialog, edit } from '../../state/stores';
import { Badge, Button, Checkbox, classes, messageOf, toast } from '../../ui';
import type { Offer, Ticks } from './useTicks';
import styles from './offerList.module.css';

const PAGE = 300;

function OfferRow({ offer, namesakes, ticks }: { offer: Offer; namesakes: Offer[]; ticks: Ticks }): ReactElement {
  const [isPresent, isTicked] = [ticks.isPresent(offer), ticks.isTicked(offer)];
  const othersDiffer =
    !isPresent && namesakes.some((other) => ticks.isTicked(other) !== isTicked && !ticks.isPresent(other));
  return (
    <li>
      <Checkbox
        checked={isPresent || isTicked}
        disabled={isPresent}
        onChange={(value) => ticks.set([offer], value)}
        label={
          <>
            <span className={styles.days}>{daysInWords(offer.first, offer.last)}</span>{' '}
            <span className={styles.name}>{offer.name}</span>{' '}
            {(isPresent || offer.kind) && <Badge>{isPresent ? 'Already added' : offer.kind}</Badge>}
          </>
        }
      />
      {othersDiffer && ticks.isChanged(offer) && (
        <Button size="small" variant="ghost" onClick={() => ticks.set(namesakes, isTicked)}>
          {isTicked ? 'Tick' : 'Untick'} every year
        </Button>
      )}
    </li>
  );
}

/** Holidays on offer, each with a tick. */
export function OfferList({ ticks }: { ticks: Ticks }): ReactElement {
  const { offers, chosen } = ticks;
  const [shown, setShown] = useState(PAGE);
  const byName = new Map<string, Offer[]>();
  for (const offer of offers)
    if (offer.name) (byName.get(offer.name) ?? byName.set(offer.name, []).get(offer.name)!).push(offer);
  return (
    <div className={styles.offers} data-fills>
      <div className={classes(styles.header, 'row')}>
        <strong role="status">
          {groupDigits(chosen.length)} of {groupDigits(offers.length)} to add
        </strong>
        <Button size="small" variant="ghost" onClick={() => ticks.set(offers, true)}>
          Tick all
        </Button>
        <Button size="small" variant="ghost" onClick={() => ticks.set(offers, false)}>
          Untick all
        </Button>
      </div>
      <ul aria-label="Holidays found" tabIndex={0}>
        {offers.slice(0, shown).map((offer, index) => (
          <OfferRow key={index} offer={offer} namesakes={byName.get(offer.name ?? '') ?? []} ticks={ticks} />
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
  const spans = distinct(chosen);
  function add(): void {
    try {
      edit((design) => withHolidays(design, getModel().system.holidays, spans));
    } catch (error) {
      return toast(messageOf(error), { tone: 'error' });
    }
    closeDialog();
    toast(`Added ${plural(spans.length, 'holiday')}`);
  }
  return (
    <>
      <Button onClick={closeDialog}>Cancel</Button>
      <Button variant="primary" disabled={spans.length === 0 || isBlocked} onClick={add}>
        Add {spans.length === 0 ? 'holidays' : plural(spans.length, 'holiday')}
      </Button>
    </>
  );
}
