import { deflateSync } from 'node:zlib';

const instant = (text) => Date.parse(text) * 1000;

/** A share link, relative to the app. The view's times are ISO text with an offset. */
export function linkTo(design, { range, cursor, ...rest } = {}) {
  const view = {
    ...rest,
    range: range && { from: instant(range.from), to: instant(range.to) },
    cursor: cursor && instant(cursor),
  };
  return `./#design=1.${deflateSync(JSON.stringify({ design, view })).toString('base64url')}`;
}
