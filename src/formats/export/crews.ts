import type { Model, Output } from '../../engine/model/model';
import { portLabel } from '../../engine/model/outputLabel';
import type { ExportRequest } from './exportFormats';

/** One crew's part of a request for a calendar for each. */
export function crewRequest(request: ExportRequest, key: string): ExportRequest {
  return { ...request, blocks: [key], updates: request.updates?.filter(({ crew }) => crew === key) };
}

/** The outputs that have shifts and a name of their own. */
export function crewsOf(model: Model, among: Iterable<Output> = model.outputs.values()): Output[] {
  return [...among].filter((output) => output.spans && portLabel(model, output));
}
