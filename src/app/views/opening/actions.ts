// The two ways out of the preview. Each leaves the view at the clock trouble, if there is any.
import type { Finding } from '../../../engine/design/finding';
import type { Design } from '../../../engine/design/types';
import { mergeDesign } from '../../../engine/edit/mergeDesign';
import { passedLimit } from '../../../engine/edit/passedLimit';
import { compile } from '../../../engine/model/compile';
import { blockFindings } from '../../../engine/model/findings';
import { boundsOf, ROW_GAP } from '../../../engine/layout/geometry';
import { plural } from '../../../engine/support/text';
import { FILE_KINDS } from '../../../formats/fileKinds';
import { isJobKind } from '../../../formats/jobs/jobFile';
import { showFinding } from '../../parts/findings/showFinding';
import { toneOf } from '../../parts/findings/tone';
import { getCards } from '../../state/canvas/cards';
import { contentOfJobs } from '../../state/files/contentOfJobs';
import { openIncoming } from '../../state/files/incoming';
import { sourceName } from '../../state/files/offers';
import { useKeeping } from '../../state/keeping/autosave';
import { keepJobFile } from '../../state/keeping/jobFiles';
import { unusedDesignName } from '../../state/keeping/library';
import { getModel } from '../../state/results/model';
import { prepareModel } from '../../state/results/prepareModel';
import { edit, select, useDesignStore } from '../../state/stores';
import { dismissBanner, showBanner } from '../../state/stores/banners';
import type { Source } from '../../state/stores/offeredFile';
import { toastWithUndo } from '../../state/stores/toastWithUndo';
import type { Row } from './preview';
import type { Choices } from './useOpening';

export function isTrouble(finding: Finding): boolean {
  return toneOf(finding) === 'trouble';
}

/** The earliest. A nightly job that moves is more of a surprise than a frequent one that loses an hour. */
function firstTrouble(rows: readonly Row[]): Finding | undefined {
  const all = rows.flatMap(({ blocks }) => blocks.flatMap(({ findings }) => findings)).filter(isTrouble);
  all.sort((a, b) => (a.at ?? Number.MAX_VALUE) - (b.at ?? Number.MAX_VALUE));
  return all.find(({ count }) => count === 1) ?? all[0];
}

export async function openNew(
  source: Source,
  design: Design,
  rows: readonly Row[],
  { kind, encoding, timezone }: Choices,
): Promise<void> {
  const named = { ...design, name: design.name ?? unusedDesignName(FILE_KINDS[kind!].label) };
  await prepareModel(named);
  openIncoming(sourceName(source), named);
  const { id } = useKeeping.getState();
  // A file that can no longer be read is asked for when it is needed.
  if (isJobKind(kind))
    contentOfJobs(source).then(
      (content) => keepJobFile(id, { ...content, kind, encoding, timezone }),
      () => {},
    );
  const trouble = firstTrouble(rows);
  if (trouble) showFinding(trouble);
}

/** After an undo, the notes would be untrue. */
function tellUntilNextChange(notes: readonly string[]): void {
  showBanner({
    topic: 'merge',
    tone: 'info',
    title: 'A design has one system for all its blocks.',
    detail: notes.join('\n'),
  });
  const stopWatching = useDesignStore.subscribe(() => {
    stopWatching();
    dismissBanner('merge');
  });
}

/** One undo step. Throws, with the open design left alone, if a limit would be passed. */
export function addToOpen(design: Design, rows: readonly Row[]): void {
  const [target, added] = [getModel(), compile(design)];
  const { x, y, height } = boundsOf(getCards().values());
  const merge = mergeDesign(target, added, { x, y: y + height + ROW_GAP });
  const refusal = passedLimit(merge.design);
  if (refusal) throw new Error(refusal);
  edit(() => merge.design);

  const { blocks, system } = getModel();
  const copies = blocks.slice(target.blocks.length);
  select(copies.map(({ id }) => id));
  // The open design may span other years than the preview did.
  const troubled = added.blockById.get(firstTrouble(rows)?.block ?? '');
  const trouble = troubled && blockFindings(copies[troubled.index], system.span).find(isTrouble);
  if (trouble) showFinding(trouble);
  toastWithUndo(`Added ${plural(copies.length, 'block')}`);
  if (merge.notes.length > 0) tellUntilNextChange(merge.notes);
}
