/** Two 32-bit hashes and the length. `crypto.subtle` is asynchronous, and missing on plain HTTP. Stored records hold these. */
export function digest(text: string): string {
  let [a, b] = [1, 2];
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    a = Math.imul(a ^ (a >>> 15) ^ code, 0x9e3779b1);
    b = Math.imul(b ^ (b >>> 13) ^ code, 0x85ebca6b);
  }
  return [a >>> 0, b >>> 0, text.length].map((part) => part.toString(36)).join('-');
}
