import { expose } from 'comlink';
import { Zip, ZipDeflate } from 'fflate';
import type { Design } from '../../../engine/design/types';
import { compile } from '../../../engine/model/compile';
import {
  EXPORT_FORMATS,
  type Export,
  type ExportRequest,
  type FormatName,
} from '../../../formats/export/exportFormats';
import { inChunks } from '../../../formats/export/streams';
import { crewCalendars } from '../../../formats/crewCalendars';
import { exportDesign } from '../../../formats/exportDesign';

interface TextPreview extends Omit<Export, 'text'> {
  text: string;
  isWhole: boolean;
}

interface CrewsPreview extends Pick<Export, 'notes'> {
  files: { key: string; name: string; fileName: string }[];
}

const PREVIEW_LENGTH = 20_000;
const CHUNK_LENGTH = 1 << 20;

const api = {
  preview(design: Design, format: FormatName, request: ExportRequest): TextPreview {
    const { text: pieces, ...about } = exportDesign(format, compile(design), request);
    let text = '';
    for (const piece of pieces) {
      if ((text += piece).length <= PREVIEW_LENGTH) continue;
      const lineEnd = text.lastIndexOf('\n', PREVIEW_LENGTH);
      return { ...about, text: text.slice(0, lineEnd > 0 ? lineEnd : PREVIEW_LENGTH), isWhole: false };
    }
    return { ...about, text, isWhole: true };
  },

  /** Made of many blobs, which the browser may keep on disk: the text can be longer than a string can. */
  file(design: Design, format: FormatName, request: ExportRequest, onProgress: (bytes: number) => void): Blob {
    const parts: Blob[] = [];
    let bytes = 0;
    for (const chunk of inChunks(exportDesign(format, compile(design), request).text, CHUNK_LENGTH)) {
      parts.push(new Blob([chunk]));
      onProgress((bytes += parts.at(-1)!.size));
    }
    return new Blob(parts, { type: EXPORT_FORMATS[format].mediaType });
  },

  crewsPreview(design: Design, request: ExportRequest): CrewsPreview {
    const preview: CrewsPreview = { files: [], notes: [] };
    for (const { key, name, fileName, notes } of crewCalendars(compile(design), request)) {
      preview.files.push({ key, name, fileName });
      preview.notes.push(...notes.map(({ message }) => ({ message: `${name}: ${message}` })));
    }
    return preview;
  },

  crewsZip(design: Design, request: ExportRequest, onProgress: (bytes: number) => void): Blob {
    const parts: Blob[] = [];
    let bytes = 0;
    const zip = new Zip((error, data) => {
      if (error) throw error;
      parts.push(new Blob([data as Uint8Array<ArrayBuffer>]));
      bytes += data.length;
    });
    for (const { fileName, text } of crewCalendars(compile(design), request)) {
      const entry = new ZipDeflate(fileName);
      zip.add(entry);
      for (const chunk of inChunks(text, CHUNK_LENGTH)) {
        entry.push(new TextEncoder().encode(chunk));
        onProgress(bytes);
      }
      entry.push(new Uint8Array(), true);
    }
    zip.end();
    return new Blob(parts, { type: 'application/zip' });
  },
};

export type ExportApi = typeof api;

expose(api);
