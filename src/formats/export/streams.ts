const CHUNK_LENGTH = 1 << 16;

/** Joins many small pieces of text into fewer that are worth a write. */
export function* inChunks(pieces: Iterable<string>, length = CHUNK_LENGTH): Generator<string> {
  let chunk = '';
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < length) continue;
    yield chunk;
    chunk = '';
  }
  if (chunk) yield chunk;
}

function* mergeTwo<T extends { at: number }>(first: Iterator<T>, second: Iterator<T>): Generator<T> {
  for (let a = first.next(), b = second.next(); !a.done || !b.done;) {
    if (b.done || (!a.done && a.value.at <= b.value.at)) {
      yield a.value;
      a = first.next();
    } else {
      yield b.value;
      b = second.next();
    }
  }
}

/** The items of streams that are each in order of time, in order of time. Earlier streams win ties. */
export function mergeInTime<T extends { at: number }>(streams: IterableIterator<T>[]): IterableIterator<T> {
  if (streams.length <= 1) return streams[0] ?? [].values();
  const half = streams.length >> 1;
  return mergeTwo(mergeInTime(streams.slice(0, half)), mergeInTime(streams.slice(half)));
}
