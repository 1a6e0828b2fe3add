import { salvage } from '../../../engine/model/salvage';
import { plural } from '../../../engine/support/text';
import { readDesignFile } from '../../../formats/design/readDesignFile';
import { kindOf } from '../../../formats/fileKinds';
import { announce, toast } from '../../ui';
import { prepareModel } from '../results/prepareModel';
import { insertFragment } from '../stores';
import { openIncoming } from './incoming';
import { offerHolidays, showOffered, sourceName } from './offers';
import { LINK_START, openLink } from './openLink';
import { pasteHours } from './pasteHours';

async function pasteDesign(text: string): Promise<void> {
  const design = readDesignFile(text);
  if (design.fragment !== true) {
    await prepareModel(design);
    return openIncoming(sourceName(text), design);
  }
  const { blocks = [], connections = [] } = salvage(design).design;
  announce(`Pasted ${plural(insertFragment({ blocks, connections }).length, 'block')}`);
}

/** Throws for a design that cannot be opened. */
export async function readPaste(text: string): Promise<void> {
  const kind = kindOf(text);
  if (kind === 'design') await pasteDesign(text);
  else if (kind === 'hours') pasteHours(text);
  else if (kind === 'holidays') {
    offerHolidays(text);
    showOffered([]);
  } else if (kind) showOffered([{ source: text, kind }]);
  else if (text.includes(LINK_START)) await openLink(text.slice(text.indexOf(LINK_START)));
  else toast('The clipboard holds no blocks, design or share link, nor a crontab or other schedules.');
}
