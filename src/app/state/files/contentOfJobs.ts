import type { JobFile } from '../../../formats/jobs/jobFile';
import { linesOf } from '../../../formats/jobs/jobs';
import type { Source } from '../stores/offeredFile';

/** A paste has no bytes of its own. It gets the line ends that cron needs, and loses Markdown's fences. */
export async function contentOfJobs(source: Source): Promise<Pick<JobFile, 'name' | 'bytes'>> {
  if (typeof source !== 'string') return { name: source.name, bytes: new Uint8Array(await source.arrayBuffer()) };
  return { bytes: new TextEncoder().encode(linesOf(source).join('\n').replace(/\n?$/, '\n')) };
}
