import { useState, type ReactElement } from 'react';
import { attempt } from '../../../engine/support/attempt';
import { parseZoneRule } from '../../../engine/time/zoneRule';
import { ruleLike, writeZoneRule } from '../../../formats/text/zoneRuleText';
import { useSystem } from '../../state/results';
import { Button, Dialog } from '../../ui';
import { ZoneRuleForm } from './ZoneRuleForm';

interface ZoneRuleDialogProps {
  /** The zone to start from. */
  zone: string;
  onPick: (rule: string) => void;
  onClose: () => void;
}

export function ZoneRuleDialog({ zone, onPick, onClose }: ZoneRuleDialogProps): ReactElement {
  const system = useSystem();
  const [rule, setRule] = useState(() => {
    const clock = attempt(() => system.clockFor(zone)) ?? system.clock;
    const isRule = clock.zone.form !== 'future' && attempt(() => parseZoneRule(zone));
    return isRule ? zone : writeZoneRule(ruleLike(clock, system.span.from));
  });
  const use = (): void => {
    onPick(rule);
    onClose();
  };
  return (
    <Dialog
      title="Build a zone rule"
      description="The same clock changes every year, from 1970 to 4000."
      onClose={onClose}
      footer={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button variant="primary" onClick={use}>
            Use this rule
          </Button>
        </>
      }
    >
      <ZoneRuleForm value={rule} onChange={setRule} />
    </Dialog>
  );
}
