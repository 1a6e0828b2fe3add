const SNIFFED_LETTERS = 200_000;
const LEADING = /\s+|\/\/.*|\/\*[^]*?\*\//y;
const START =
  /within(\s+[\w.]+)?\s*;|((final|encapsulated|partial|expandable|operator|pure|impure)\s+){0,3}(model|block|class|package|record|function|connector)\s+(\w+|'[^'\n]+')\s*("|\/[/*]|[\r\n]|[A-Za-z])/y;

/** Whether the text starts as a Modelica file does. It need not use the DateTime library. */
export function looksLikeModelica(text: string): boolean {
  const start = text.slice(0, SNIFFED_LETTERS);
  let at = 0;
  for (LEADING.lastIndex = 0; LEADING.test(start);) at = LEADING.lastIndex;
  START.lastIndex = at;
  return START.test(start) && (start.startsWith('within', at) || /\bend\s+[\w']/.test(text));
}
