import { checkStructure } from '../../engine/design/structure';
import type { Design } from '../../engine/design/types';
import { readFileText } from '../text/fileText';
import { parseJson } from '../text/jsonText';

/** Throws a `DesignError` for what is not a design at all. `salvage` or `compileStrictly` judges the rest. */
export function readDesignFile(content: Uint8Array | ArrayBuffer | string): Design {
  return checkStructure(parseJson(readFileText(content)));
}

export { refuseLargeFile } from '../text/fileText';
