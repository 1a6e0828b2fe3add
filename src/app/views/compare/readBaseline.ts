import { compile } from '../../../engine/model/compile';
import type { Model } from '../../../engine/model/model';
import { salvage } from '../../../engine/model/salvage';
import { alignIds } from '../../../engine/queries/compare/alignIds';
import { refuse } from '../../../engine/support/errors';
import { formatWall } from '../../../engine/time/dateTimeText';
import { readDesignFile, refuseLargeFile } from '../../../formats/design/readDesignFile';
import { kindOf } from '../../../formats/fileKinds';
import { NeedsOption } from '../../../formats/reading/reading';
import { decodeAs, READERS } from '../../../formats/readSchedules';
import type { Baseline } from '../../state/stores';

function fromDesignFile(bytes: Uint8Array, name: string): Baseline {
  const { design, repairs } = salvage(readDesignFile(bytes));
  const faults = compile(design).problems.map(
    ({ path, message }) => `${path} is faulty, so it counts as off: ${message}`,
  );
  return { design, file: { name, notes: [...repairs, ...faults] } };
}

/** A design, or another program's file. What that lacks is taken from the model that it is compared with, and noted. */
export async function readBaseline(file: File, { design, system: { clock, span } }: Model): Promise<Baseline> {
  refuseLargeFile(file.size);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const kind = kindOf(bytes, file.name);
  if (kind === 'holidays') return refuse('', 'It is a list of holidays, which has no results to compare.');
  if (kind === undefined || kind === 'design') return fromDesignFile(bytes, file.name);

  const [{ text }, reader] = [decodeAs(kind, bytes), READERS[kind]];
  const options = {
    fileName: file.name,
    start: formatWall(clock.wallAt(span.from)),
    thisYear: clock.read(span.from).year,
  };
  function read(timezone?: string): Baseline {
    const reading = reader(text, { ...options, timezone });
    const notes = reading.notes.map(({ line, message }) => (line === undefined ? message : `Line ${line}: ${message}`));
    if (timezone) notes.unshift(`It names no time zone, so it is read in this design’s, ${timezone}.`);
    return { design: alignIds(reading.design, design), file: { name: file.name, notes } };
  }
  try {
    return read();
  } catch (error) {
    if (!(error instanceof NeedsOption)) throw error;
    if (error.option === 'timezone') return read(design.system.timezone);
    return refuse('', `${error.message} Open it, export the one that you want as JSON, and compare with that.`);
  }
}
