// Names for a crontab's jobs. A command is only ever text here.
import { baseName } from './jobs';

/** What comes before the job itself: a change of folder, a test, a pause. */
const PRELUDE = /^(!|cd|test|\[\[?|command|export|source|\.|sleep|umask|set|if|fi|true|exit)(\s|$)|\bsleep /;
/** Outside single quotes. */
const BETWEEN_STEPS = /(?:&&|\|\||;)(?=[^']*(?:'[^']*'[^']*)*$)/;
const SECRET = /pass|token|secret|key|auth|login|cred/i;
const FILE = /^([~.]|\$\{?\w+\}?)?\/[^:=@]*$|^\w[\w/-]*\.[a-z]{1,4}$/;
const HOST = /^["']?\w+:\/\/(?:\S*@)?([\w.-]+)/;
const MOST_READ = 300;
const COMMENT_LINES_READ = 12;
const MOST_COMMENT_LINES = 3;
/** A legend of the fields, a drawing, or a job or variable that is commented out. */
const NO_TITLE =
  /^[\d*@][\d*,/-]*\s+[\d*]|^@\w+\s|^\w+=|\b(dom|dow)\b|\bday of (the )?(week|month) *\(|\bmin(ute)?s?\s+hours?\b|[|│└┌]|-\*-|^!|\bvim?:/i;

/** A name goes into the JSON and into links, so it ends before the first word that might be or announce a secret. */
function isHarmless(word: string, before: string | undefined): boolean {
  if (before === undefined) return !word.includes('=');
  if (word.startsWith('-')) return /^--[a-z-]+$/.test(word) && !SECRET.test(word);
  const isPlain = /^[a-z][a-z:_.-]*$/.test(word) && !before.startsWith('-') && !SECRET.test(before);
  return isPlain || FILE.test(word) || HOST.test(word);
}

/** Of a path its end, and of an address its host. */
function shortWord(word: string): string {
  return HOST.exec(word)?.[1] ?? ((/^[~.$\w{}]*\/[^:]*$/.test(word) && baseName(word.replace(/\/$/, ''))) || word);
}

/** "cd /srv && /usr/bin/php artisan queue:work > /dev/null" gives "php artisan queue:work". */
export function commandName(command: string): string {
  const steps = command
    .slice(0, MOST_READ)
    .split(BETWEEN_STEPS)
    .map((step) =>
      step.replace(/^[\s({]+|[\s}]+$/g, '').replace(/^(then\s+)?(\w+=("[^"]*"|'[^']*'|[^\s"'])*\s+)*/, ''),
    );
  const main = steps.find((step) => step && !PRELUDE.test(step)) ?? command.slice(0, MOST_READ);
  const words = main
    .split(/\s*(?:[\d&]?>|\||\s#)/)[0]
    .replace(/^([^(]*?)\s*\)$/, '$1')
    .split(/\s+/);
  const count = words.findIndex((word, index) => !isHarmless(word, words[index - 1]));
  return (count < 0 ? words : words.slice(0, count)).map(shortWord).join(' ');
}

/** The comment lines just above a job, as its name, unless they are plainly something else. */
export function commentName(comments: readonly string[]): string | undefined {
  const lines = comments.slice(-COMMENT_LINES_READ).map((line) =>
    line
      .slice(0, MOST_READ)
      .replace(/^[\s#=-]+|[\s#=:.-]+$/g, '')
      .replace(/^(Ansible|Puppet Name|Chef Name): /, ''),
  );
  const start = lines.findLastIndex((line) => NO_TITLE.test(line)) + 1;
  const prose = lines.slice(start).filter((line) => /\p{L}/u.test(line));
  return prose.length <= MOST_COMMENT_LINES ? prose[0] : undefined;
}
