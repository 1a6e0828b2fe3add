import { Hash } from 'lucide-react';
import type { BlockKind } from '../../parts/settings/blockKind';
import { UnitSetting } from '../../parts/settings/UnitSetting';

export const simPosixTime: BlockKind<'simPosixTime'> = {
  icon: Hash,
  group: 'Time',
  hint: 'The seconds since 1970',
  summary: () => 'Seconds since 1 Jan 1970 UTC',
  Editor: () => <UnitSetting />,
};
