import type { Design } from '../../../engine/design/types';
import { writeDesignFile } from '../../../formats/design/designFile';
import { copyText, download, fileNameFor } from '../../ui';
import { getDesign } from '../stores';

export function downloadDesign(design: Design): void {
  download(fileNameFor(design.name, 'json'), writeDesignFile(design), 'application/json');
}

export function exportJson(): void {
  downloadDesign(getDesign());
}

export function copyJson(): void {
  void copyText(writeDesignFile(getDesign()), 'JSON');
}
