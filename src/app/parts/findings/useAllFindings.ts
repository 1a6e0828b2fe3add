import { useDeferredValue } from 'react';
import type { Finding } from '../../../engine/design/finding';
import { blocksOf } from '../../../engine/edit/edits';
import { useEngine } from '../../state/results';
import { useDesign } from '../../state/stores';
import { useWording } from '../../state/stores/useWording';

const MOST_BLOCKS_IN_FRAME = 100;

/** The whole design's findings, for counting. They follow an edit's own frame, as their cost grows with the design. */
export function useAllFindings(): Finding[] {
  const design = useDeferredValue(useDesign());
  const inWorker = blocksOf(design).length > MOST_BLOCKS_IN_FRAME;
  return useEngine('findings', useWording(), { design, inWorker }).data ?? [];
}
