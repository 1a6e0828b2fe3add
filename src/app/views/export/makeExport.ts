import { proxy } from 'comlink';
import type { Design } from '../../../engine/design/types';
import {
  EXPORT_FORMATS,
  type ExportNote,
  type ExportRequest,
  type FormatName,
} from '../../../formats/export/exportFormats';
import { crewRequest } from '../../../formats/export/crews';
import { fileNameFor } from '../../../formats/text/fileName';
import { useKeeping } from '../../state/keeping/autosave';
import { rememberCalendar } from '../../state/keeping/calendars';
import { RemoteWorker } from '../../state/results/remoteWorker';
import { isFormat, type ChoiceName } from './choices';
import type { ExportApi } from './exportWorker';
import workerUrl from './exportWorker?entry-url';

export interface ExportFile {
  fileName: string;
  /** Set if it is made already. */
  whole?: Blob;
  /** Makes it otherwise. */
  make?(signal: AbortSignal, onProgress: (bytes: number) => void): Promise<Blob>;
  /** Called once the user has it. */
  remember?(content: Blob): Promise<void>;
}

/** A file that can be downloaded by itself. */
export interface Part extends ExportFile {
  about: string;
}

export interface Preview extends ExportFile {
  notes: ExportNote[];
  /** All of it, or its beginning. A picture or a zip file has none. */
  text?: string;
  parts?: Part[];
}

export type DrawChart = (kind: 'png' | 'svg') => Promise<Blob>;

const SCHEMA_FILE = 'design.schema.json';
const previewer = new RemoteWorker<ExportApi>(workerUrl);
/** Apart, so that a long file holds up no preview, and a cancelled preview does not start it over. */
const writer = new RemoteWorker<ExportApi>(workerUrl);

async function schemaPreview(signal: AbortSignal): Promise<Preview> {
  const response = await fetch(SCHEMA_FILE, { signal });
  if (!response.ok) throw new Error('The schema could not be loaded.');
  const whole = await response.blob();
  return { fileName: SCHEMA_FILE, notes: [], text: await whole.text(), whole };
}

function maker(format: FormatName, design: Design, request: ExportRequest): ExportFile['make'] {
  return (signal, onProgress) => writer.ask((api) => api.file(design, format, request, proxy(onProgress)), signal);
}

function keeper({ blocks = [], updates = [] }: ExportRequest, crew?: string): ExportFile['remember'] {
  const { id } = useKeeping.getState();
  return (content) => rememberCalendar(id, content, { blocks: blocks.join(), crew }, updates.length > 0);
}

export async function textPreview(
  format: FormatName,
  design: Design,
  request: ExportRequest,
  signal?: AbortSignal,
): Promise<Preview> {
  const remember = format === 'ics' ? keeper(request) : undefined;
  const { extension, mediaType } = EXPORT_FORMATS[format];
  const { text, notes, isWhole, fileName, companion } = await previewer.ask(
    (api) => api.preview(design, format, request),
    signal,
  );
  return {
    fileName: fileName ?? fileNameFor(design.name, extension),
    notes,
    text,
    whole: isWhole ? new Blob([text], { type: mediaType }) : undefined,
    make: maker(format, design, request),
    remember,
    parts: companion && [{ ...companion, whole: new Blob([companion.text], { type: 'text/plain' }) }],
  };
}

export async function crewsPreview(design: Design, request: ExportRequest, signal?: AbortSignal): Promise<Preview> {
  const { files, notes } = await previewer.ask((api) => api.crewsPreview(design, request), signal);
  const parts = files.map(({ key, name, fileName }): Part => {
    const own = crewRequest(request, key);
    return { about: name, fileName, make: maker('ics', design, own), remember: keeper(own, key) };
  });
  return {
    fileName: fileNameFor(design.name, 'calendars.zip'),
    notes,
    make: (abort, onProgress) => writer.ask((api) => api.crewsZip(design, request, proxy(onProgress)), abort),
    async remember(zip) {
      const { unzipSync } = await import('fflate');
      const inside = unzipSync(new Uint8Array(await zip.arrayBuffer()));
      for (const part of parts) await part.remember!(new Blob([inside[part.fileName] as Uint8Array<ArrayBuffer>]));
    },
    parts,
  };
}

export async function makePreview(
  name: ChoiceName,
  design: Design,
  request: ExportRequest,
  drawChart: DrawChart,
  signal: AbortSignal,
): Promise<Preview> {
  if (name === 'schema') return schemaPreview(signal);
  if (name === 'crews') return crewsPreview(design, request, signal);
  if (!isFormat(name)) {
    const whole = await drawChart(name);
    return { fileName: fileNameFor(design.name, name), notes: [], whole };
  }
  return textPreview(name, design, request, signal);
}
