import { SquaresIntersect } from 'lucide-react';
import type { BlockKind } from '../../parts/settings/blockKind';

export const and: BlockKind<'and'> = {
  icon: SquaresIntersect,
  group: 'Logic',
  hint: 'On while all of its inputs are on',
  summary: () => 'On while all inputs are on',
};
