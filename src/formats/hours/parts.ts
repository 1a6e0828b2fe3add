// Where one clause ends and the next begins, since days may stand before or after their times.
import { InputError } from '../../engine/support/errors';
import { quote } from '../../engine/support/text';
import type { Token } from './hoursTokens';
import { ask } from './line';

/**
 * The grammar of a clause, with a letter for each word: d days, s dates, t times, o off, v a value, n a name, i instead.
 * Days and dates stand before or after the hours, but the same kind not on both sides.
 */
const CLAUSE = /^(?!.*d.*[to].*d|.*s.*[to].*s|.*v.*v|.*[to].*n.*n)[ds]*n?(?:t+[dsvn]*|t+on?|ot*[ds]*n?)i?$/;
/** No clause starts like this. */
const HOPELESS = /[to][dsvn]+[to]|i.|o.*o/;
const LETTERS = { days: 'd', dates: 's', times: 't', off: 'o', value: 'v', name: 'n', instead: 'i', end: ';' };
const UNUSUAL = 2;
const MOST_LISTED = 100;
const LONG_LIST = new RegExp(`[dsvn]{${MOST_LISTED + 4}}|t{${MOST_LISTED + 1}}`);

interface Split {
  cost: number;
  /** Where its clauses start. */
  starts: number[];
  /** A split that is as likely. */
  rival?: number[];
}

const isWhen = ({ kind }: Token): boolean => kind === 'days' || kind === 'dates';

/** How unlikely it is that these words are one clause. */
function costOf(tokens: readonly Token[], from: number, to: number, shape: string): number {
  if (!CLAUSE.test(shape) || (from > 0 && shape[0] === 'n')) return Infinity;
  const [words, isSetOff] = [tokens.slice(from, to), from === 0 || tokens[from].isAfterComma];
  if (words.some((word, at) => at > 0 && word.kind === 'off' && word.isAfterComma && !isWhen(words[at - 1])))
    return Infinity;
  const pauses = words.filter((word, at) => at > 0 && word.isAfterComma && isWhen(word) !== isWhen(words[at - 1]));
  const cost = 1 + (isSetOff ? 0 : UNUSUAL) + UNUSUAL * pauses.length;
  if (words.some(isWhen)) return cost;
  // Hours alone are for every day at the start, and later for the days before them.
  const isApart = (at: number): boolean => tokens[at].isAfterComma || /value|name|instead/.test(tokens[at - 1].kind);
  if (from === 0) return to === tokens.length || isApart(to) ? cost : Infinity;
  const carriesOn = /value|name|instead/.test(tokens[from - 1].kind) || (isSetOff && /ot|to/.test(shape));
  return carriesOn && shape !== 'o' ? cost : Infinity;
}

function refuse(line: string, tokens: readonly Token[], readable: number): never {
  const rest = tokens.slice(readable);
  const text = quote(line.slice(rest[0].start, rest.at(-1)!.end));
  if (rest.some(({ kind }) => kind === 'times' || kind === 'off'))
    throw new InputError(`It is not clear which days ${text} is for. Put ; between the clauses, each with its days.`);
  throw new InputError(
    `${text} needs times${isWhen(rest[0]) ? ', such as 8-18 or “all day”' : ' of its own before it'}.`,
  );
}

/** Splits the words between two semicolons into clauses, in the likeliest way. Asks if two ways are as likely. */
export function partsOf(line: string, tokens: readonly Token[]): Token[][] {
  const letters = tokens.map(({ kind }) => LETTERS[kind]).join('');
  if (LONG_LIST.test(letters)) throw new InputError(`A clause can list ${MOST_LISTED} days, dates or times at most.`);
  const best: (Split | undefined)[] = [{ cost: 0, starts: [] }];
  for (let from = 0; from < tokens.length; from++) {
    const before = best[from];
    for (let to = from + 1; before && to <= tokens.length && !HOPELESS.test(letters.slice(from, to)); to++) {
      const cost = before.cost + costOf(tokens, from, to, letters.slice(from, to));
      const [starts, known] = [[...before.starts, from], best[to]];
      if (cost === known?.cost) known.rival = starts;
      else if (cost < (known?.cost ?? Infinity))
        best[to] = { cost, starts, rival: before.rival && [...before.rival, from] };
    }
  }
  const { starts, rival } = best[tokens.length] ?? refuse(line, tokens, best.length - 1);
  if (!rival) return starts.map((start, index) => tokens.slice(start, starts[index + 1]));
  const differs = starts.findIndex((start, index) => start !== rival[index]);
  const cuts = [starts[differs], rival[differs] ?? starts[differs]].sort((a, b) => a - b);
  const text = quote(line.slice(tokens[cuts[0]].start, tokens[Math.max(cuts[0], cuts[1] - 1)].end));
  const edits = cuts.map((cut) => ({ start: tokens[cut - 1].end, end: tokens[cut].start, text: '; ' }));
  return ask(line, `${text} could go with what is before it or after it.`, ...edits);
}
