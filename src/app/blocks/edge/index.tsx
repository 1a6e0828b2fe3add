import { Zap } from 'lucide-react';
import type { BlockKind } from '../../parts/settings/blockKind';

export const edge: BlockKind<'edge'> = {
  icon: Zap,
  group: 'Logic',
  hint: 'An event each time its input switches on',
  summary: () => 'Triggers when the input switches on',
};
