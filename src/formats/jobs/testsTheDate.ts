const MOST_READ = 2000;
const CALENDAR = String.raw`(?:/[\w/]*/)?(?:date|n?cal)\b`;
/** `test $(date +%u) = 1`, `[ "$(date …)" = 01 ]`, `case $(date …) in`. */
const IN_TEST = new RegExp(
  String.raw`(?:^|[\s;&|({'"])(?:(?:/usr/bin/)?(?:test|expr)\s|case\s|(?<!(?:echo|logger|printf)\s+["']?)\[\[?\s|(?<!\$)\(\()[^;&|]*?(?:\$\(|${'`'})\s*${CALENDAR}`,
);
/** `date +%d | grep -q 01 && …`. */
const PIPED_TO_TEST = new RegExp(String.raw`(?:^|[\s;&({])${CALENDAR}[^;&|]*\|\s*e?grep\b[^;]*?(?:&&|\|\|)`);

/** Whether a shell command looks at the date to decide if it goes on. One that only prints it does not. */
export function testsTheDate(command: string): boolean {
  const start = command.slice(0, MOST_READ);
  return IN_TEST.test(start) || PIPED_TO_TEST.test(start);
}
