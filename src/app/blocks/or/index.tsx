import { SquaresUnite } from 'lucide-react';
import type { BlockKind } from '../../parts/settings/blockKind';

export const or: BlockKind<'or'> = {
  icon: SquaresUnite,
  group: 'Logic',
  hint: 'On while any of its inputs is on',
  summary: () => 'On while any input is on',
};
