// Tells a line of hours without loading its reader.
const DAYS = String.raw`\b(?:mon?|tue?s?|wed?|thu?r?s?|fri?|sat?|sun?|ph|(?!holi)\w+days?|weekends?|daily|every day)\b`;
const MONTH = String.raw`\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*`;
const TIME = String.raw`(?:noon|midnight|\d\d?(?:[:.h]?\d\d)?(?:\s?[ap]\.?m\b\.?)?)`;
/** Not the days of "24-26 Dec", nor a part of "2026-12-25". */
const SPAN = String.raw`(?<![\d/.-])(?:${TIME}\s*(?:[-–—]|to)\s*${TIME}(?![\d/-]|\.\d|\.? ?${MONTH})|24 ?h|all day|\d\d?:\d\d\+)`;
const CLOCK_SPAN = String.raw`\d:\d\d ?[-–] ?\d\d?:\d\d`;
const HOURS = new RegExp(
  String.raw`^(?:24/7|${SPAN}(?:[\s,]*${SPAN})*\s*(?:$|[;=]|,? ?(?:on )?${DAYS})|[^\d]{0,60}${DAYS}(?:\[.{1,5}\])?[\s:,.a-z]{0,10}${SPAN}|${MONTH}[^\n]{0,30}${CLOCK_SPAN}\s*(?:$|[;,])|${MONTH}[^\n]{0,30}${DAYS}:? ${SPAN})`,
  'i',
);
const LOOKED_AT = 200;

export function looksLikeHours(text: string): boolean {
  return HOURS.test(text.trim().slice(0, LOOKED_AT));
}
