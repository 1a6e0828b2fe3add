// The last step for any design from outside: a file, the clipboard or a link.
import { salvage } from '../../engine/design/salvage';
import { DesignError } from '../../engine/support/errors';
import { TZDB_VERSION } from '../../engine/time/tzdb';
import { quote } from '../../engine/support/text';
import { getModel } from '../preview/model';
import { nameOf, openAsNew, select, showPane, type View } from '../store';
import { showBanner } from '../store/banners';
import { announce, messageOf } from '../ui';

/** `source` starts a sentence: "The link", or a file's name. */
export function refuseIncoming(source: string, error: unknown): void {
  showBanner({
    topic: `refused ${source}`,
    tone: 'error',
    title: `${source} cannot be opened.`,
    detail: messageOf(error),
  });
}

function reportFaults(source: string, repairs: string[]): void {
  const { problems } = getModel();
  if (problems.length + repairs.length === 0) return;
  const block = problems.find((problem) => problem.block !== undefined)?.block;
  const repair = (id: string) => (): void => {
    select([id]);
    showPane('inspector');
  };
  showBanner({
    topic: 'faults',
    tone: problems.length > 0 ? 'error' : 'info',
    title:
      problems.length > 0
        ? `${source} has faults. The faulty parts are off and marked for repair; the rest works.`
        : `${source} needed mending.`,
    detail: new DesignError([...problems, ...repairs.map((message) => ({ path: '', message }))]).message,
    action: block === undefined ? undefined : { label: 'Show the first', run: repair(block) },
  });
}

function reportZoneData(source: string, tzdb: unknown): void {
  if (tzdb === undefined || tzdb === TZDB_VERSION) return;
  showBanner({
    topic: 'tzdb',
    tone: 'info',
    title: `${source} was saved with other zone data.`,
    detail: `It had tzdb ${quote(tzdb)}, and this app has ${TZDB_VERSION}. Times differ wherever a zone has changed its rules in between.`,
  });
}

/** Throws, with the open design left alone, if the parsed JSON cannot be opened even for repair. */
export function openIncoming(source: string, json: unknown, view?: Partial<View>): void {
  const { design, repairs } = salvage(json);
  openAsNew(design, view);
  announce(`Opened ${nameOf(design)}`);
  reportFaults(source, repairs);
  reportZoneData(source, design.tzdb);
}
