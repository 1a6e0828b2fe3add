// The last step for any design from outside: a file, the clipboard or a link.
import { salvage } from '../../../engine/model/salvage';
import { DesignError } from '../../../engine/support/errors';
import { plural, quote } from '../../../engine/support/text';
import { TZDB_VERSION } from '../../../engine/time/tzdb';
import { announce, messageOf } from '../../ui';
import { openAsNew } from '../keeping/library';
import { getModel } from '../results/model';
import { nameOf, select, showPane, SYSTEM_ID, useDesignStore, type View } from '../stores';
import { dismissBanner, showBanner, useBanners, type Banner } from '../stores/banners';

/** `source` starts a sentence: "The link", or a file's name. */
export function refuseIncoming(source: string, error: unknown): void {
  showBanner({
    topic: `refused ${source}`,
    tone: 'error',
    title: `${source} cannot be opened.`,
    detail: messageOf(error),
  });
}

function inspect(id: string): void {
  select([id]);
  showPane('inspector');
}

/** The list shrinks as the faults are mended, and goes with the last. */
function reportFaults(source: string): void {
  const { problems } = getModel();
  if (problems.length === 0) return dismissBanner('faults');
  // The system's panel lists the faulty wires.
  const block = problems.find((problem) => problem.block !== undefined)?.block ?? SYSTEM_ID;
  const banner: Banner = {
    topic: 'faults',
    tone: 'error',
    title: `${source} has ${plural(problems.length, 'fault')}. What is faulty is off and marked for repair; the rest works.`,
    detail: new DesignError(problems).message,
    actions: [{ label: 'Show the first', run: () => inspect(block) }],
  };
  showBanner(banner);
  const stopWatching = useDesignStore.subscribe(() => {
    stopWatching();
    // Later, because a listener added while listeners are being called would be called at once.
    queueMicrotask(() => useBanners.getState().banners.includes(banner) && reportFaults(source));
  });
}

function reportRepairs(repairs: string[]): void {
  if (repairs.length === 0) return;
  showBanner({
    topic: 'repairs',
    tone: 'info',
    title: 'Every block needs an id of its own.',
    detail: repairs.join('\n'),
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
  reportFaults(source);
  reportRepairs(repairs);
  reportZoneData(source, design.tzdb);
}
