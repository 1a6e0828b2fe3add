import { Check } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Finding } from '../../../engine/design/finding';
import { useEngine, useSystem } from '../../state/results';
import { useSettledRange } from '../../state/stores/settledRange';
import { useWording } from '../../state/stores/useWording';
import { Callout, classes } from '../../ui';
import { FindingHelp } from '../help/HelpLink';
import { BreachList } from './BreachList';
import { countInWords } from './countInWords';
import { FixButtons, hasButtons } from './FixButtons';
import { showFinding } from './showFinding';
import { TimeElsewhere } from './TimeElsewhere';
import { isAtClockChange, toneOf } from './tone';
import { useFindingsOf } from './useFindingsOf';
import styles from './blockFindings.module.css';

/** The block's findings in the part of the span that the timeline shows. */
function useFindingsInView(id: string, enabled: boolean): Finding[] {
  const { span } = useSystem();
  const range = useSettledRange();
  const shared = { from: Math.max(span.from, range.from), to: Math.min(span.to, range.to) };
  const isAsked = enabled && shared.from < shared.to;
  const input = { block: id, range: shared, ...useWording() };
  const { data } = useEngine('blockFindings', input, { enabled: isAsked });
  return (isAsked && data?.filter((finding) => finding.block === id)) || [];
}

/** The inspector lists these itself, with buttons to rename or remove them; keys nested deeper it does not. */
function isOwnUnknownKey({ code, path = '' }: Finding): boolean {
  return code === 'unknown-key' && /^(blocks\[\d+\]|system)\.[^.]*$/.test(path);
}

function FindingCallout({ finding, isFolded }: { finding: Finding; isFolded: boolean }): ReactElement {
  const words = `${finding.accepted ? 'Kept: ' : ''}${finding.title}.`;
  const title =
    finding.at === undefined ? (
      words
    ) : (
      <button type="button" className="text-button" title="Show on the timeline" onClick={() => showFinding(finding)}>
        {words}
      </button>
    );
  if (finding.accepted) {
    return (
      <div role="listitem" className={classes('row', styles.kept)} title={finding.detail}>
        <Check aria-hidden />
        <span>{title}</span>
        <FixButtons finding={finding} />
      </div>
    );
  }
  const actions = !isFolded && hasButtons(finding) && <FixButtons finding={finding} />;
  return (
    <Callout role="listitem" tone={toneOf(finding)} data-folded={isFolded || undefined} title={title} actions={actions}>
      {!isFolded && finding.detail}
      {!isFolded && <TimeElsewhere finding={finding} />}
      {!isFolded && finding.count > 1 && <span className="muted"> {countInWords(finding)}</span>}
      {!isFolded && <FindingHelp finding={finding} />}
      <BreachList finding={finding} />
    </Callout>
  );
}

/**
 * A block's findings with their fixes, each told of its occurrence in view if there is one. Those at other clock
 * changes are one line each: a click takes the timeline there, which unfolds them.
 */
export function BlockFindings({ id }: { id: string }): ReactElement | null {
  const findings = useFindingsOf(id).filter((finding) => !isOwnUnknownKey(finding));
  const inView = useFindingsInView(id, findings.some(isAtClockChange)).filter(isAtClockChange);
  if (findings.length === 0) return null;
  const firstAtChange = findings.find(isAtClockChange);
  const hasOpenInView = inView.some((finding) => !finding.accepted);
  return (
    <div className={styles.findings} role="list" aria-label="Findings">
      {findings.map((finding, index) => {
        const near = inView.find(({ code, severity }) => code === finding.code && severity === finding.severity);
        const isOpen = hasOpenInView ? near !== undefined : finding === firstAtChange;
        return (
          <FindingCallout
            key={index}
            finding={near ? { ...near, count: finding.count } : finding}
            isFolded={isAtClockChange(finding) && !isOpen}
          />
        );
      })}
    </div>
  );
}
