import { expose } from 'comlink';
import type { Design } from '../../../engine/design/types';
import { compile } from '../../../engine/model/compile';
import {
  EXPORT_FORMATS,
  type ExportNote,
  type ExportRequest,
  type FormatName,
} from '../../../formats/export/exportFormats';
import { inChunks } from '../../../formats/export/streams';
import { exportDesign } from '../../../formats/exportDesign';

interface TextPreview {
  text: string;
  isWhole: boolean;
  notes: ExportNote[];
  fileName?: string;
}

const PREVIEW_LENGTH = 20_000;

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
    for (const chunk of inChunks(exportDesign(format, compile(design), request).text, 1 << 20)) {
      parts.push(new Blob([chunk]));
      onProgress((bytes += parts.at(-1)!.size));
    }
    return new Blob(parts, { type: EXPORT_FORMATS[format].mediaType });
  },
};

export type ExportApi = typeof api;

expose(api);
