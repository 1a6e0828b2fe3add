// What a file is, told without loading any reader.
import { looksLikeHours } from './hours/looksLikeHours';
import { looksLikeCalendar } from './icalendar/read/looksLikeCalendar';
import { looksLikeCrontab, looksLikeKubernetes, looksLikeSystemdTimer, looksLikeWorkflow } from './jobs/looksLike';
import { looksLikeModelica } from './modelica/read/looksLikeModelica';
import { looksLikeScale } from './scale/looksLikeScale';
import { decode, encodingOf } from './text/fileText';

export type Content = Uint8Array | string;

interface FileKind {
  label: string;
  isNamed(fileName: string): boolean;
  looksLike(text: string, content: Content): boolean;
}

/** Other programs' files, the most distinctive first. Their readers are in readSchedules.ts. */
export const FILE_KINDS = {
  calendar: {
    label: 'Calendar',
    isNamed: (name) => looksLikeCalendar('', name),
    looksLike: (text) => looksLikeCalendar(text),
  },
  modelica: {
    label: 'Modelica model',
    isNamed: (name) => /\.mo$/i.test(name),
    looksLike: (text) => looksLikeModelica(text),
  },
  workflow: {
    label: 'GitHub workflow',
    isNamed: (name) => /\.github[/\\]workflows[/\\][^/\\]+\.ya?ml$/i.test(name),
    looksLike: (text) => looksLikeWorkflow(text),
  },
  kubernetes: {
    label: 'Kubernetes manifest',
    isNamed: (name) => looksLikeKubernetes('', name),
    looksLike: (text) => looksLikeKubernetes(text),
  },
  systemd: {
    label: 'systemd timer',
    isNamed: (name) => looksLikeSystemdTimer('', name),
    looksLike: (text) => looksLikeSystemdTimer(text),
  },
  crontab: {
    label: 'Crontab',
    isNamed: (name) => looksLikeCrontab('', name),
    looksLike: (text) => looksLikeCrontab(text),
  },
  scale: {
    label: 'SCALE bytes',
    isNamed: (name) => /\.scale$/i.test(name),
    looksLike: (_, content) => looksLikeScale(content),
  },
  hours: {
    label: 'Weekly hours',
    isNamed: () => false,
    looksLike: (text) => looksLikeHours(text),
  },
} satisfies Record<string, FileKind>;

export type KindName = keyof typeof FILE_KINDS;

export const KIND_NAMES = Object.keys(FILE_KINDS) as KindName[];

const SNIFFED_LENGTH = 500_000;
const LEADING = /\s+|```.*|\/\/.*|\/\*[^]*?\*\//y;
/** Neither a template's `{{` nor a section such as `[Timer]`. */
const JSON_START = /\{(?!\{)|\[\s*[[{"\]\d]/y;
const DESIGN_KEY = /"schedule-designer"|"(system|blocks|startDateTime)"\s*:/;
const DATE = /(19|20)\d\d([-/.]\d\d?[-/.]\d|[01]\d[0-3]\d\b)|\d[-/.]\d\d?[-/.](19|20)\d\d|"year"\s*:/i;

function startsAsJson(text: string): boolean {
  let at = 0;
  for (LEADING.lastIndex = 0; LEADING.test(text);) at = LEADING.lastIndex;
  JSON_START.lastIndex = at;
  return JSON_START.test(text);
}

/** Enough to tell a kind by, whatever the code page. */
function startOf(content: Content): string {
  const start = content.slice(0, SNIFFED_LENGTH);
  return typeof start === 'string' ? start : decode(start, encodingOf(start));
}

/** A design may have been saved under any name, so JSON goes by its content alone. Other JSON is left to the design's reader to refuse. */
function kindOfJson(text: string): 'design' | 'kubernetes' | 'holidays' {
  if (/"format"\s*:\s*"schedule-designer"/.test(text)) return 'design';
  if (/"apiVersion"\s*:/.test(text) || looksLikeKubernetes(text)) return 'kubernetes';
  return !DESIGN_KEY.test(text) && DATE.test(text) ? 'holidays' : 'design';
}

/** By the name if that tells, else by the content. `holidays` is a table or a list. */
export function kindOf(content: Content, fileName = ''): KindName | 'design' | 'holidays' | undefined {
  const text = startOf(content);
  if (startsAsJson(text)) return kindOfJson(text);
  if (/\.(xlsx?|[ct]sv)$/i.test(fileName)) return 'holidays';
  // Workflows and manifests share their endings.
  if (/\.ya?ml$/i.test(fileName) && looksLikeWorkflow(text)) return 'workflow';
  const kinds: Record<KindName, FileKind> = FILE_KINDS;
  const kind =
    KIND_NAMES.find((name) => kinds[name].isNamed(fileName)) ??
    KIND_NAMES.find((name) => kinds[name].looksLike(text, content));
  return kind ?? (/\.txt$/i.test(fileName) ? 'holidays' : /\.json$/i.test(fileName) ? 'design' : undefined);
}
