import { proxy } from 'comlink';
import type { Design } from '../../../engine/design/types';
import { EXPORT_FORMATS, type ExportNote, type ExportRequest } from '../../../formats/export/exportFormats';
import { SideWorker } from '../../state/results/sideWorker';
import { fileNameFor } from '../../ui';
import { isFormat, type ChoiceName } from './choices';
import type { ExportApi } from './exportWorker';
import workerUrl from './exportWorker?entry-url';

export interface Preview {
  fileName: string;
  notes: ExportNote[];
  /** All of it, or its beginning. A picture has none. */
  text?: string;
  /** Set if the preview is the whole file. */
  whole?: Blob;
  /** Makes the file, where the preview is only its beginning. */
  make?(signal: AbortSignal, onProgress: (bytes: number) => void): Promise<Blob>;
}

export type DrawChart = (kind: 'png' | 'svg') => Promise<Blob>;

const SCHEMA_FILE = 'design.schema.json';
const worker = new SideWorker<ExportApi>(workerUrl);

async function schemaPreview(signal: AbortSignal): Promise<Preview> {
  const response = await fetch(SCHEMA_FILE, { signal });
  if (!response.ok) throw new Error('The schema could not be loaded.');
  const whole = await response.blob();
  return { fileName: SCHEMA_FILE, notes: [], text: await whole.text(), whole };
}

export async function makePreview(
  name: ChoiceName,
  design: Design,
  request: ExportRequest,
  drawChart: DrawChart,
  signal: AbortSignal,
): Promise<Preview> {
  if (name === 'schema') return schemaPreview(signal);
  if (!isFormat(name)) {
    const whole = await drawChart(name);
    return { fileName: fileNameFor(design.name, name), notes: [], whole };
  }
  const { extension, mediaType } = EXPORT_FORMATS[name];
  const { text, notes, isWhole, fileName } = await worker.ask((api) => api.preview(design, name, request), signal);
  return {
    fileName: fileName ?? fileNameFor(design.name, extension),
    notes,
    text,
    whole: isWhole ? new Blob([text], { type: mediaType }) : undefined,
    make: (abort, onProgress) => worker.ask((api) => api.file(design, name, request, proxy(onProgress)), abort),
  };
}
