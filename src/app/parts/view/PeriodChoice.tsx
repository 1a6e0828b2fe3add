import type { ReactElement } from 'react';
import { DEFAULT_PERIOD, PERIOD_NAMES, type PeriodName } from '../../../engine/time/periods';
import { capitalise } from '../../../engine/support/text';
import { setTotalsBy, useView } from '../../state/stores';
import { Segmented } from '../../ui';

const OPTIONS = PERIOD_NAMES.map((value) => ({ value, label: capitalise(value) }));

export function useTotalsBy(): PeriodName {
  return useView((view) => view.totalsBy ?? DEFAULT_PERIOD);
}

/** The Totals tab and the export share one period. */
export function PeriodChoice({ size }: { size?: 'small' }): ReactElement {
  return <Segmented label="Totals by" size={size} value={useTotalsBy()} options={OPTIONS} onChange={setTotalsBy} />;
}
