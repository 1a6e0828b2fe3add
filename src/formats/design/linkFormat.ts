// A share link's fragment is `#design=1.` and then `{design, view}` as JSON, zlib-compressed, in base64url.
// Links live on in mail and wikis: format 1 must always open.
import { Unzlib, zlibSync } from 'fflate';
import { LIMITS } from '../../engine/support/limits';

const FORMAT = 1;
const PREFIX = '#design=';
/** Chromium refuses addresses over 2 MB. */
const MOST_CHARACTERS = 2_000_000;
/** Deflate expands about a thousandfold at most, so a step overshoots the limit by about 1 MB at most. */
const INFLATE_STEP = 1024;
const DAMAGED = 'The link is damaged or cut short. Copy the whole of it, or ask for the design as a file.';

export interface LinkContent {
  design: unknown;
  view?: unknown;
}

function adler32(bytes: Uint8Array): number {
  let low = 1;
  let high = 0;
  for (const byte of bytes) {
    low = (low + byte) % 65521;
    high = (high + low) % 65521;
  }
  return high * 65536 + low;
}

/** Undefined if the content is over the limit. */
function inflate(packed: Uint8Array): Uint8Array | undefined {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const stream = new Unzlib((chunk) => {
    chunks.push(chunk);
    size += chunk.length;
  });
  for (let at = 0; at < packed.length; at += INFLATE_STEP) {
    stream.push(packed.subarray(at, at + INFLATE_STEP), at + INFLATE_STEP >= packed.length);
    if (size > LIMITS.fileBytes) return undefined;
  }
  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  // fflate skips the checksum, and without it one wrong letter could open as a different design.
  if (adler32(bytes) !== new DataView(packed.buffer).getUint32(packed.length - 4)) throw new Error('Wrong checksum');
  return bytes;
}

export function writeLink(content: LinkContent): string {
  const bytes = new TextEncoder().encode(JSON.stringify(content));
  if (bytes.length > LIMITS.fileBytes) throw new Error('This design is over the limit of 10 MB for a link.');
  const base64 = btoa(Array.from(zlibSync(bytes, { level: 9 }), (byte) => String.fromCharCode(byte)).join(''));
  const fragment = `${PREFIX}${FORMAT}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
  if (fragment.length > MOST_CHARACTERS)
    throw new Error('This design needs more than the 2 million characters that a link can hold.');
  return fragment;
}

/** Throws an error that says, for the user, why the link does not open. */
export function readLink(fragment: string): LinkContent {
  if (fragment.length > MOST_CHARACTERS) throw new Error('The link is over the limit of 2 million characters.');
  // Not anchored at the end: a link in a sentence often picks up the full stop or bracket after it.
  const [, format, data] = /^#design=(\d{1,9})\.([\w-]+)/.exec(fragment) ?? [];
  if (Number(format) > FORMAT)
    throw new Error(`The link has format ${format}, from a newer Schedule Designer. This one reads format ${FORMAT}.`);
  try {
    const binary = atob(data.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = inflate(Uint8Array.from(binary, (character) => character.charCodeAt(0)));
    if (bytes) {
      const { design, view } = JSON.parse(new TextDecoder().decode(bytes)) as LinkContent;
      if (design === undefined) throw new Error('No design');
      return { design, view };
    }
  } catch (cause) {
    throw new Error(DAMAGED, { cause });
  }
  throw new Error('The link holds more than the limit of 10 MB for a design.');
}
