import type { Design } from '../../../engine/design/types';
import { isTooLargeToOpen, TOO_LARGE_TO_OPEN, writeDesignFile } from '../../../formats/design/designFile';
import { fileNameFor } from '../../../formats/text/fileName';
import { copyText, download, toast } from '../../ui';
import { useKeeping } from '../keeping/autosave';
import { designToKeep } from '../stores/halfTyped';
import { saveToFile } from './saveToFile';

/** A file that would not open again is still the user's work, so it is theirs on request. */
function handOver(design: Design, verb: string, hand: (text: string) => void): void {
  const text = writeDesignFile(design);
  if (!isTooLargeToOpen(text)) return hand(text);
  toast(TOO_LARGE_TO_OPEN, { tone: 'error', action: { label: `${verb} anyway`, run: () => hand(text) } });
}

export function downloadDesign(design: Design): void {
  handOver(design, 'Download', (text) => download(fileNameFor(design.name, 'json'), text, 'application/json'));
}

export function exportJson(): void {
  downloadDesign(designToKeep());
}

/** To the design's own file where the browser can write one, else as a download. */
export function saveJson(): void {
  if (!('showSaveFilePicker' in window)) return exportJson();
  const [design, { id }] = [designToKeep(), useKeeping.getState()];
  handOver(design, 'Save', (text) => saveToFile(id, fileNameFor(design.name, 'json'), text));
}

export function copyJson(): void {
  handOver(designToKeep(), 'Copy', (text) => void copyText(text, 'JSON'));
}
