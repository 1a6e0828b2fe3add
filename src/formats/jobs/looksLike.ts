// Tells the kinds of job file from a name and a text, without loading their readers.

/** Names stand only in the last two fields. */
const NUMBERS = String.raw`[\d*~][\d*,/~-]*`;
const NAMES = String.raw`(?:[\d*,/?#~L-]|[A-Za-z]{3}\b)+`;
const JOB_LINE = new RegExp(
  String.raw`^[ \t]*-?(?:(?:${NUMBERS}[ \t]+){2}(?!\d{4})[\dLW*,/?~-]+(?:[ \t]+${NAMES}){2}|@(?:reboot|yearly|annually|monthly|weekly|daily|midnight|hourly))(?:\s|$)`,
);
const NOT_A_JOB = /^\s*(#|$|["']?[\w.-]+["']?\s*=)/;
const LINES_LOOKED_AT = 500;

export function looksLikeCrontab(text: string, fileName = ''): boolean {
  if (/(^|[/\\.])crontab$|\.cron$|(^|[/\\])cron\.d[/\\]/i.test(fileName)) return true;
  const lines = text.split(/\r\n?|\n/, LINES_LOOKED_AT).filter((line) => !NOT_A_JOB.test(line));
  // Rows of five numbers are a table, unless a star or a command says otherwise.
  const jobs = lines.filter((line) => JOB_LINE.test(line) && /[*@/a-z]/i.test(line));
  return jobs.length > 0 && jobs.length >= lines.length / 2;
}

export function looksLikeKubernetes(text: string, fileName = ''): boolean {
  return (
    /\.ya?ml$/i.test(fileName) || /\bkind["']?:[ \t]*["']?CronJob(List)?\b/.test(text) || /^apiVersion:/m.test(text)
  );
}

/** Also a pasted part of one. A manifest may hold a workflow as text. */
export function looksLikeWorkflow(text: string): boolean {
  const hasSchedule = /^["']?on["']?[ \t]*:/m.test(text) && /\bcron["']?[ \t]*:|^jobs:/m.test(text);
  return (hasSchedule || /^[ \t]*schedule:\s+-[ \t]+cron:/m.test(text)) && !/^apiVersion:/m.test(text);
}

export function looksLikeSystemdTimer(text: string, fileName = ''): boolean {
  return /\.timer$/i.test(fileName) || /^[ \t]*(\[Timer\]|OnCalendar[ \t]*=)/m.test(text);
}
