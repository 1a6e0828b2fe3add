import type { Design } from '../../engine/design/types';
import { writeDesignFile } from '../../formats/designFile';
import { getDesign } from '../store';
import { copyText, download, fileNameFor } from '../ui';

export function downloadDesign(design: Design): void {
  download(fileNameFor(design.name, 'json'), writeDesignFile(design), 'application/json');
}

export function exportJson(): void {
  downloadDesign(getDesign());
}

export function copyJson(): void {
  void copyText(writeDesignFile(getDesign()), 'JSON');
}
