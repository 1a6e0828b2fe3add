import { useDeferredValue } from 'react';
import type { Finding } from '../../../engine/design/finding';
import { useEngine } from '../../state/results';
import { useDesign } from '../../state/stores';
import { useWording } from '../../state/stores/useWording';

/** The whole design's findings, for counting. They follow an edit's own frame, as their cost grows with the design. */
export function useAllFindings(): Finding[] {
  return useEngine('findings', useWording(), { design: useDeferredValue(useDesign()) }).data ?? [];
}
