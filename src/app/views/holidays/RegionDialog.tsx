import { Globe } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { FIRST_YEAR, LAST_YEAR } from '../../../engine/time/units';
import { KNOWN_HOLES } from '../../../formats/table/read/holidays/knownHoles';
import type { Region } from '../../../formats/table/read/holidays/regions';
import { yearsOf, type Years } from '../../../formats/table/read/holidays/spans';
import { parseWholeNumber } from '../../../formats/text/numberText';
import { TypedInput } from '../../parts/fields/TypedInput';
import { useSystem } from '../../state/results';
import { closeDialog } from '../../state/stores';
import { yearsToExtend } from '../../state/stores/extendHolidays';
import { Button, Callout, Checkbox, classes, Dialog, EmptyState, Field, messageOf, Progress, Select } from '../../ui';
import { AddButtons, OfferList } from './OfferList';
import { useFirstRegion, useParts, useRegionalHolidays, useRegionHolidays } from './regionQueries';
import { RegionQuestion } from './RegionQuestion';
import { useTicks } from './useTicks';
import styles from './holidayDialogs.module.css';

const LEVELS = [
  { label: 'Country', none: 'Choose a country' },
  { label: 'State or region', none: 'Whole country' },
  { label: 'Area', none: 'All areas' },
];
const UNANSWERED = '?';

function PartSelect({
  region,
  level,
  isAsked,
  onChange,
}: {
  region: Region;
  level: number;
  /** Whether it waits for a choice, of which the whole is one. */
  isAsked: boolean;
  onChange: (region: Region) => void;
}): ReactNode {
  const whole = region.slice(0, level);
  const { data: parts = [] } = useParts(whole);
  if (level > 0 && parts.length === 0) return null;
  const { label, none } = LEVELS[level];
  return (
    <Field label={label}>
      <Select
        value={isAsked ? UNANSWERED : (region[level] ?? '')}
        options={[
          ...(isAsked ? [{ value: UNANSWERED, label: 'Choose…' }] : []),
          { value: '', label: none },
          ...parts.map(({ code, name }) => ({ value: code, label: name })),
        ]}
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

function Credit({ isAsking }: { isAsking: boolean }): ReactElement {
  return (
    <span className={classes(styles.credit, 'muted')}>
      Dates from date-holidays, under{' '}
      <a href="licenses.txt" target="_blank" rel="noreferrer">
        CC BY-SA
      </a>
      .{' '}
      {isAsking ? (
        <strong>To add them, first answer “Which region?” above.</strong>
      ) : (
        'Check them before you rely on them.'
      )}
    </span>
  );
}

export function RegionDialog(): ReactElement {
  const system = useSystem();
  const [missing] = useState(yearsToExtend);
  const [years, setYears] = useState(missing ?? yearsOf(system));
  const [picked, setPicked] = useState<Region>();
  const [withOthers, setWithOthers] = useState(false);
  const first = useFirstRegion(missing !== undefined);
  const region = picked ?? first.data?.region ?? [];
  const [country] = region;
  /** The country whose national list was asked for. */
  const [national, setNational] = useState<string>();
  const isSettled = region.length !== 1 || national === country || (!picked && first.data?.isRecognised === true);
  const regional = useRegionalHolidays(country, years.from, !isSettled);
  const isAsking = !isSettled && Boolean(regional.data?.length);
  const dates = useRegionHolidays(region, years, region.length > 0);
  const offers =
    region.length > 0 ? dates.data?.filter(({ kind }) => withOthers || !kind || kind === 'Part of the day') : undefined;
  const ticks = useTicks(offers, picked || !missing ? [] : first.data?.unwanted);
  const failed = (picked ? [dates, regional] : [first, dates, regional]).find(({ error }) => error);
  const isBusy = first.isFetching || dates.isFetching || regional.isFetching;

  function pick(chosen: Region, level: number): void {
    setPicked(chosen);
    setNational(level > 0 ? chosen[0] : undefined);
  }

  return (
    <Dialog
      title={missing ? 'Extend the holidays' : 'Holidays by region'}
      description="They are written into the design as dates, so the file means the same everywhere."
      className={classes('fixed-stack', styles.dialog)}
      onClose={closeDialog}
      footer={
        <>
          <Credit isAsking={isAsking} />
          <AddButtons
            chosen={ticks.chosen}
            isBlocked={dates.isPlaceholderData || isAsking || (!isSettled && regional.isPending)}
          />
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
          <PartSelect
            key={label}
            region={region}
            level={level}
            isAsked={isAsking && level === 1}
            onChange={(chosen) => pick(chosen, level)}
          />
        ))}
      </div>
      <div className={styles.fields}>
        <YearFields years={years} onChange={setYears} />
        <Checkbox label="Also list observances and optional days off" checked={withOthers} onChange={setWithOthers} />
      </div>
      {isAsking && (
        <RegionQuestion country={country} regional={regional.data!} onAnswer={(chosen) => pick(chosen, 1)} />
      )}
      {KNOWN_HOLES[country] && (
        <Callout title="These dates are not complete.">
          {KNOWN_HOLES[country]} Compare them with the official list, or import that.
        </Callout>
      )}
      <div className="wait">{isBusy && <Progress label="Loading the holidays" />}</div>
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
