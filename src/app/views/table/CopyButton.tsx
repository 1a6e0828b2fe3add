import { Copy } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { groupDigits, plural } from '../../../engine/support/text';
import { openDialog } from '../../state/stores';
import { Button, copyText, toast } from '../../ui';
import { rowCount, SPREADSHEET_HEADER, spreadsheetLine, type Table } from './rows';

/** What a sheet holds below its header. */
const MOST_ROWS = 2 ** 20 - 1;
const ROWS_AT_ONCE = 4000;

export function CopyButton({ table }: { table: Table | undefined }): ReactElement {
  const [share, setShare] = useState<number>();
  const count = table ? rowCount(table.listing) : 0;

  async function copy(): Promise<void> {
    if (!table || share !== undefined) return;
    if (count > MOST_ROWS) {
      const message = `A spreadsheet holds ${groupDigits(MOST_ROWS)} rows. Choose a shorter range, or export a file.`;
      return toast(message, { action: { label: 'Export', run: () => openDialog('export') } });
    }
    const chunks = [SPREADSHEET_HEADER];
    for (let first = 0; first < count; first += ROWS_AT_ONCE) {
      if (first > 0) {
        setShare(first / count);
        await new Promise((resolve) => setTimeout(resolve));
      }
      const length = Math.min(ROWS_AT_ONCE, count - first);
      chunks.push(Array.from({ length }, (_, i) => spreadsheetLine(table, first + i)).join('\n'));
    }
    await copyText(`${chunks.join('\n')}\n`, plural(count, 'row'));
    setShare(undefined);
  }

  return (
    <Button className="view-bar-end" size="small" icon={Copy} disabled={count === 0} onClick={() => void copy()}>
      {share === undefined ? 'Copy for a spreadsheet' : `Copying, ${Math.round(share * 100)} %`}
    </Button>
  );
}
