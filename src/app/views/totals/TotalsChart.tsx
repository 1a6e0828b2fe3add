import type { ReactElement } from 'react';
import { Bar, BarChart, CartesianGrid, DefaultZIndexes, ReferenceLine, Tooltip, XAxis, YAxis } from 'recharts';
import type { Totals } from '../../../engine/queries/totals/totals';
import {
  figureInWords,
  gainInWords,
  gainSentence,
  periodName,
  shortPeriodName,
} from '../../../engine/queries/totals/totalWords';
import { BlockName } from '../../parts/view/BlockName';
import { showRange } from '../../state/stores';
import { classes } from '../../ui';
import { usePages } from '../../ui/usePages';
import type { Column } from './columns';
import styles from './totals.module.css';

/** A year of days. */
const MOST_BARS = 366;
const MOST_SPACED = 60;
const MOST_LABELLED_CHANGES = 8;
const AXIS = { tick: { fontSize: 11, fill: 'var(--text-muted)' }, tickLine: false, stroke: 'var(--border-strong)' };

export function TotalsChart({ totals: { by, periods }, column }: { totals: Totals; column: Column }): ReactElement {
  const { shown, first, pager } = usePages(periods, 'periods', MOST_BARS);
  const withUnit = (value: number): string => `${figureInWords(value)} ${column.unit}`.trim();
  const bars = shown.map(({ isCut }, index) => ({
    row: first + index,
    amount: column.values[first + index],
    fillOpacity: isCut ? 0.5 : 1,
  }));
  const changed = bars.filter(({ row }) => column.changedRows.includes(row));
  const withYear = shown[0].label.slice(0, 4) !== shown.at(-1)!.label.slice(0, 4) || periods.length > MOST_BARS;
  const isSpaced = bars.length <= MOST_SPACED;
  const monthStarts = bars.map(({ row }) => row).filter((row) => periods[row].label.endsWith('-01'));

  function tip(row: number): ReactElement | null {
    const period = periods[row];
    if (!period) return null;
    return (
      <div className={classes('floating', styles.tip)}>
        <span>{periodName(by, period)}</span>
        <strong>{withUnit(column.values[row])}</strong>
        {column.changedRows.includes(row) && <span data-trouble>{gainSentence(by, period)}</span>}
        {period.isCut && <span className="muted">Only the part within the span</span>}
      </div>
    );
  }

  return (
    <>
      <div className={styles.title}>
        <BlockName id={column.output.block} label={column.label} />
        <span className="muted">
          {column.heading}, by {by}
        </span>
        <span className={styles.sum} role="status">
          <strong>{withUnit(column.overSpan)}</strong> <span className="muted">over the span</span>
        </span>
      </div>
      <div className={styles.plot} role="img" aria-label={`Bar chart of ${column.label}; the table has its figures`}>
        <BarChart
          responsive
          width="100%"
          height="100%"
          data={bars}
          accessibilityLayer={false}
          margin={{ top: 18, right: 16 }}
          barCategoryGap={isSpaced ? '16%' : 0}
          onClick={({ activeLabel }) => {
            const period = periods[Number(activeLabel)];
            if (period) showRange({ from: period.from, to: period.to });
          }}
        >
          <CartesianGrid vertical={false} stroke="var(--grid)" />
          <XAxis
            {...AXIS}
            dataKey="row"
            height={22}
            minTickGap={isSpaced ? 6 : 10}
            ticks={by === 'day' && !isSpaced ? monthStarts : undefined}
            interval="equidistantPreserveStart"
            tickFormatter={(row: number) => (periods[row] ? shortPeriodName(by, periods[row], withYear) : '')}
          />
          <YAxis {...AXIS} axisLine={false} width="auto" tickFormatter={figureInWords} />
          <Tooltip
            cursor={{ fill: 'var(--weekend)' }}
            isAnimationActive={false}
            content={({ label }) => tip(Number(label))}
          />
          {changed.map(({ row }) => (
            <ReferenceLine
              key={row}
              x={row}
              zIndex={DefaultZIndexes.bar - 1}
              stroke="var(--trouble)"
              strokeDasharray="3 3"
              label={
                changed.length <= MOST_LABELLED_CHANGES && {
                  value: gainInWords(periods[row]),
                  position: 'top',
                  fontSize: 11,
                  fontWeight: 600,
                  fill: 'var(--trouble-text)',
                }
              }
            />
          ))}
          <Bar
            dataKey="amount"
            fill={column.color}
            stroke={isSpaced ? undefined : column.color}
            strokeWidth={0.6}
            maxBarSize={56}
            radius={isSpaced ? [3, 3, 0, 0] : 0}
            isAnimationActive={false}
          />
        </BarChart>
      </div>
      {pager}
    </>
  );
}
