import { CircleSlash2 } from 'lucide-react';
import type { BlockKind } from '../../parts/settings/blockKind';

export const not: BlockKind<'not'> = {
  icon: CircleSlash2,
  group: 'Logic',
  hint: 'On while its input is off',
  summary: () => 'On while the input is off',
};
