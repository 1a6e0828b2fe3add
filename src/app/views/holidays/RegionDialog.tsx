import { Globe } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { FIRST_YEAR, LAST_YEAR } from '../../../engine/time/units';
import type { Region } from '../../../formats/holidays/regions';
import { yearsOf, type Years } from '../../../formats/holidays/spans';
import { parseWholeNumber } from '../../../formats/text/numberText';
import { TypedInput } from '../../parts/fields/TypedInput';
import { useSystem } from '../../state/results';
import { closeDialog } from '../../state/stores';
import { yearsToExtend } from '../../state/stores/extendHolidays';
import { Button, Callout, Checkbox, classes, Dialog, EmptyState, Field, messageOf, Progress, Select } from '../../ui';
import { AddButtons, OfferList } from './OfferList';
import { useFirstRegion, useParts, useRegionHolidays } from './regionQueries';
import { useTicks } from './useTicks';
import styles from './holidayDialogs.module.css';

const LEVELS = [
  { label: 'Country', none: 'Choose a country' },
  { label: 'State or region', none: 'Whole country' },
  { label: 'Area', none: 'All areas' },
];

function PartSelect({
  region,
  level,
  onChange,
}: {
  region: Region;
  level: number;
  onChange: (region: Region) => void;
}): ReactNode {
  const whole = region.slice(0, level);
  const { data: parts = [] } = useParts(whole);
  if (level > 0 && parts.length === 0) return null;
  const { label, none } = LEVELS[level];
  return (
    <Field label={label}>
      <Select
        value={region[level] ?? ''}
        options={[{ value: '', label: none }, ...parts.map(({ code, name }) => ({ value: code, label: name }))]}
        onChange={(code) => onChange(code ? [...whole, code] : whole)}
      />
    </Field>
  );
}

function YearFields({ years, onChange }: { years: Years; onChange: (years: Years) => void }): ReactNode {
  return (['from', 'to'] as const).map((end) => (
    <div key={end} className={styles.year}>
      <Field label={end === 'from' ? 'From year' : 'To year'}>
        <TypedInput
          inputMode="numeric"
          value={years[end]}
          parse={(text) => parseWholeNumber(text, FIRST_YEAR, LAST_YEAR)}
          onChange={(year) =>
            onChange(
              end === 'from'
                ? { from: year, to: Math.max(year, years.to) }
                : { from: Math.min(year, years.from), to: year },
            )
          }
        />
      </Field>
    </div>
  ));
}

const CREDIT = (
  <span className={classes(styles.credit, 'muted')}>
    Dates from date-holidays, under{' '}
    <a href="licenses.txt" target="_blank" rel="noreferrer">
      CC BY-SA
    </a>
    . Check them before you rely on them.
  </span>
);

export function RegionDialog(): ReactElement {
  const system = useSystem();
  const [missing] = useState(yearsToExtend);
  const [years, setYears] = useState(missing ?? yearsOf(system));
  const [picked, setPicked] = useState<Region>();
  const [withOthers, setWithOthers] = useState(false);
  const first = useFirstRegion(missing !== undefined);
  const region = picked ?? first.data?.region ?? [];
  const dates = useRegionHolidays(region, years, region.length > 0);
  const offers =
    region.length > 0 ? dates.data?.filter(({ kind }) => withOthers || !kind || kind === 'Part of the day') : undefined;
  const ticks = useTicks(offers, picked || !missing ? [] : first.data?.unwanted);
  const failed = (picked ? [dates] : [first, dates]).find(({ error }) => error);
  const isBusy = first.isFetching || dates.isFetching;

  return (
    <Dialog
      title={missing ? 'Extend the holidays' : 'Holidays by region'}
      description="They are written into the design as dates, so the file means the same everywhere."
      className={styles.dialog}
      onClose={closeDialog}
      footer={
        <>
          {CREDIT}
          <AddButtons chosen={ticks.chosen} isBlocked={dates.isPlaceholderData} />
        </>
      }
    >
      {missing && first.data && !picked && (
        <Callout>
          {first.data.isRecognised
            ? 'The dates in the design match this region best. Check it, then add the missing years.'
            : 'The dates in the design match no region. Choose one to add the missing years.'}
        </Callout>
      )}
      <div className={styles.fields}>
        {LEVELS.slice(0, region.length + 1).map(({ label }, level) => (
          <PartSelect key={label} region={region} level={level} onChange={setPicked} />
        ))}
      </div>
      <div className={styles.fields}>
        <YearFields years={years} onChange={setYears} />
        <Checkbox label="Also list bank holidays and observances" checked={withOthers} onChange={setWithOthers} />
      </div>
      <div className={styles.wait}>{isBusy && <Progress label="Loading the holidays" />}</div>
      {failed ? (
        <Callout
          tone="error"
          role="alert"
          actions={
            <Button size="small" onClick={() => void failed.refetch()}>
              Try again
            </Button>
          }
        >
          {messageOf(failed.error)}
        </Callout>
      ) : offers ? (
        <OfferList ticks={ticks} />
      ) : (
        <EmptyState icon={Globe} title={isBusy ? 'Loading the holidays…' : 'Choose a country to see its holidays'} />
      )}
    </Dialog>
  );
}
