import { getDesign } from '../store';
import { copyText, download, fileNameFor } from '../ui';

export function exportJson(): void {
  const design = getDesign();
  download(fileNameFor(design.name, 'json'), JSON.stringify(design), 'application/json');
}

export function copyJson(): void {
  void copyText(JSON.stringify(getDesign()), 'JSON');
}
