/** Works out its result once for each object, and keeps it for as long as that lives. */
export function remembering<Key extends object, Result>(find: (key: Key) => Result): (key: Key) => Result {
  const known = new WeakMap<Key, Result>();
  return (key) => known.get(key) ?? known.set(key, find(key)).get(key)!;
}
