import { expose } from 'comlink';
import type { Design } from '../../../engine/design/types';
import type { Wording } from '../../../engine/words/time';
import type { Content } from '../../../formats/fileKinds';
import type { Source } from '../../state/stores/offeredFile';
import { designOf, previewOf, type Preview, type Request } from './preview';

async function contentOf(source: Source): Promise<Content> {
  return typeof source === 'string' ? source : new Uint8Array(await source.arrayBuffer());
}

const api = {
  async preview(source: Source, request: Request, wording: Wording): Promise<Preview> {
    return previewOf(await contentOf(source), request, wording);
  },
  async design(source: Source, request: Request): Promise<Design> {
    return designOf(await contentOf(source), request);
  },
};

export type OpeningApi = typeof api;

expose(api);
