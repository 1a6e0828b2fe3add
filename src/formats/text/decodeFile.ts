// Text in any encoding. Apart from fileText.ts, so that the detector's tables load only with the readers that need them.
import { analyse } from 'chardet';
import { attempt } from '../../engine/support/attempt';
import {
  decode,
  encodingNamed,
  encodingOf,
  evidentEncoding,
  readFileText,
  refuseLargeFile,
  withWholeLetters,
  type FileContent,
} from './fileText';

export interface DecodedFile {
  /** Its lines end in \n. */
  text: string;
  /** A paste has none. */
  encoding?: string;
  /** Set if the encoding may be wrong: the first line that depends on it, and some of its words in likely encodings. */
  doubt?: { line: number; samples: { encoding: string; text: string }[] };
}

const LATIN = ['windows-1252', 'windows-1250', 'windows-1254', 'windows-1257'];
const OTHERS = 'windows-1251 shift_jis gb18030 euc-kr big5 euc-jp windows-1253 windows-1255 windows-1256 windows-874';
const SAMPLED_BYTES = 20_000;
const LONGEST_SAMPLE = 24;
const MOST_SAMPLES = 4;
/** Letter statistics need more text than a short table has. One everyday word tells more. */
const EVERYDAY_WORDS =
  /[Дд]ата|[Дд]ень|год|日付|名[称稱前]|祝日|休[日業暇]|の日|日期|[节節假]日|放假|元[旦日]|날짜|휴일|일자|요일|วัน|[Ηη]μερ|תאריך|تاريخ|[Śś]więt|[Dd]zień|svátek|[Bb]ayramı/;

/** The words that are not ASCII, as one Latin-1 letter for each byte. */
function foreignWords(bytes: Uint8Array): string[] {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - LONGEST_SAMPLE);
  const letters = String.fromCharCode(...bytes.subarray(start, start + SAMPLED_BYTES));
  return letters.split(/[\0-@]+/, SAMPLED_BYTES).filter((word) => /[\x80-\xff]/.test(word));
}

/** The code pages in which the bytes make sense, the likeliest first. */
export function guessEncodings(bytes: Uint8Array): string[] {
  const words = foreignWords(bytes).join(' ');
  // In Latin script, accented letters stand alone or in pairs among plain ones.
  const inRuns = words.match(/[\x80-\xff]{3,}|(?:[\x81-\x9f][@-\xfc]){2,}/g)?.join('').length ?? 0;
  const family = 3 * inRuns < words.length ? LATIN : [...OTHERS.split(' '), LATIN[0]];
  // Plain words help to tell one Latin language from another, and drown any other script.
  const isWhole = family === LATIN && bytes.length <= SAMPLED_BYTES;
  const sample = isWhole ? bytes : Uint8Array.from(`${words} `, (letter) => letter.charCodeAt(0));
  const matches = analyse(sample).map(({ name, confidence }) => ({
    encoding: attempt(() => encodingNamed(name.replace('ISO-8859-2', 'windows-1250'))),
    confidence,
  }));
  function scoreOf(encoding: string): number {
    const text = decode(sample, encoding);
    const confidence = matches.find((match) => match.encoding === encoding)?.confidence ?? 0;
    const isBroken = /[\uFFFD\x80-\x9f\uE000-\uF8FF]./.test(text);
    // Western text is by far the most common, and a few words of it can pass for any language.
    const head = family === LATIN && encoding === LATIN[0] && !/\p{L}[³¹¿£¥]\p{L}/u.test(text) ? 25 : 0;
    return confidence + head + (EVERYDAY_WORDS.test(text) ? 100 : 0) - (isBroken ? 200 : 0);
  }
  const scored = family.map((encoding) => ({ encoding, score: scoreOf(encoding) })).sort((a, b) => b.score - a.score);
  return scored.filter(({ score }, index) => index === 0 || score >= 0).map(({ encoding }) => encoding);
}

function doubtOf(bytes: Uint8Array, text: string, telling: RegExp, encodings: string[]): DecodedFile['doubt'] {
  const index = text.split('\n').findIndex((line) => telling.test(line));
  if (index < 0) return undefined;
  const samples = [...new Set(encodings)].slice(0, MOST_SAMPLES).map((encoding) => {
    const line = decode(bytes, encoding).split(/\r\n?|\n/, index + 1)[index] ?? '';
    const words = line.split(/[\t;,|":]/).find((part) => /\P{ASCII}/u.test(part)) ?? line;
    const start = Math.max(0, words.search(/\P{ASCII}/u) - LONGEST_SAMPLE / 2);
    return { encoding, text: words.slice(start, start + LONGEST_SAMPLE).trim() };
  });
  return { line: index + 1, samples };
}

/** As `readFileText`, but it works out a code page, and says so. `chosen` is a WHATWG label. */
export function decodeFile(content: FileContent, chosen?: string): DecodedFile {
  const read = (from: FileContent, encoding?: string): string => readFileText(from, encoding).replace(/\r\n?/g, '\n');
  if (typeof content === 'string') return { text: read(content) };
  refuseLargeFile(content.byteLength);
  const bytes = withWholeLetters(new Uint8Array(content));
  const evident = evidentEncoding(bytes);
  const guesses = chosen || evident ? [] : guessEncodings(bytes);
  const encoding = encodingOf(bytes, chosen ?? guesses[0]);
  const text = read(bytes, chosen ?? guesses[0]);
  const isSettled = encoding === evident || (chosen !== undefined && evident === undefined);
  const others = evident ? [evident] : guesses;
  return { text, encoding, doubt: doubtOf(bytes, text, isSettled ? /\uFFFD/ : /\P{ASCII}/u, [encoding, ...others]) };
}

/** For a file whose encoding is in doubt. */
export function doubtInWords({ encoding, doubt }: Omit<DecodedFile, 'text'>): string | undefined {
  return doubt && `The encoding is uncertain. Read as ${encoding}, this line has “${doubt.samples[0].text}”.`;
}
