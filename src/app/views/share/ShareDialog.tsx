import { Copy, Download } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { groupDigits } from '../../../engine/support/text';
import { TZDB_VERSION } from '../../../engine/time/tzdb';
import { writeLink } from '../../../formats/design/linkFormat';
import { exportJson } from '../../state/files/exportJson';
import { closeDialog, currentView, getDesign } from '../../state/stores';
import { Button, Callout, copyText, Dialog, messageOf } from '../../ui';

/** Mail and chat programs often cut longer addresses. */
const SAFE_LENGTH = 8000;
const THIS_COMPUTER = /^(localhost|127\.[\d.]+|\[::1\])$/;

function makeLink(): { link?: string; refusal?: string } {
  try {
    const fragment = writeLink({ design: { ...getDesign(), tzdb: TZDB_VERSION }, view: currentView() });
    return { link: new URL(fragment, location.href).href };
  } catch (error) {
    return { refusal: messageOf(error) };
  }
}

export function ShareDialog(): ReactElement {
  const [{ link, refusal }] = useState(makeLink);
  const asFile = (
    <Button size="small" icon={Download} onClick={exportJson}>
      Download as a file
    </Button>
  );
  return (
    <Dialog
      title="Share this design"
      description="The link itself holds the design and the view as they are now. Nothing is uploaded, and whoever opens it gets a copy of their own."
      className="stack"
      onClose={closeDialog}
    >
      {link === undefined ? (
        <Callout tone="error" title="Too large for a link" actions={asFile}>
          {refusal}
        </Callout>
      ) : (
        <>
          <div className="row">
            <input
              className="input"
              aria-label="Link"
              readOnly
              value={link}
              onFocus={(event) => event.target.select()}
            />
            <Button variant="primary" icon={Copy} data-autofocus onClick={() => void copyText(link, 'Link')}>
              Copy link
            </Button>
          </div>
          {link.length > SAFE_LENGTH && (
            <Callout actions={asFile}>
              This link has {groupDigits(link.length)} characters, and some mail and chat programs will cut it short.
            </Callout>
          )}
          {THIS_COMPUTER.test(location.hostname) && (
            <Callout tone="neutral">
              The link points to this computer. Others can open it by pasting it onto the canvas of their own Schedule
              Designer.
            </Callout>
          )}
        </>
      )}
    </Dialog>
  );
}
