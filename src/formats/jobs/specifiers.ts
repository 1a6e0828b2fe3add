// What systemd puts in place of %i and its kin, from a unit's name such as backup@daily.

function unescaped(part: string): string {
  return part
    .replaceAll('-', '/')
    .replace(/\\x([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

/** One that the name does not tell stays as it is. */
export function withSpecifiers(value: string, unit: string | undefined): string {
  const [prefix, instance] = unit?.split(/@(.*)/) ?? [];
  const known: Record<string, string | undefined> = {
    '%': '%',
    p: prefix,
    i: instance,
    I: instance && unescaped(instance),
  };
  return value.replace(/%(.)/g, (written, letter: string) => known[letter] || written);
}
