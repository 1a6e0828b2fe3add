import type { Model } from '../engine/model/model';
import { portLabel } from '../engine/model/outputLabel';
import { refuse } from '../engine/support/errors';
import { crewRequest, crewsOf } from './export/crews';
import { EXPORT_FORMATS, type Export, type ExportRequest } from './export/exportFormats';
import { scopeOf } from './export/scope';
import { exportDesign } from './exportDesign';
import { fileNameFor } from './text/fileName';

interface CrewCalendar extends Export {
  key: string;
  name: string;
  fileName: string;
}

/** A calendar for each crew in a request. Crews of one name get "crew-a.ics" and "crew-a.2.ics". */
export function* crewCalendars(model: Model, request: ExportRequest): Generator<CrewCalendar> {
  const crews = crewsOf(model, scopeOf(model, request).outputs);
  if (crews.length === 0) refuse('', 'There is no crew to export. Choose a rota.');
  const { extension } = EXPORT_FORMATS.ics;
  const taken = new Set<string>();
  for (const crew of crews) {
    const name = portLabel(model, crew)!;
    let fileName = fileNameFor(name, extension);
    for (let nth = 2; taken.has(fileName); nth++) fileName = fileNameFor(name, `${nth}.${extension}`);
    taken.add(fileName);
    yield { ...exportDesign('ics', model, crewRequest(request, crew.key)), key: crew.key, name, fileName };
  }
}
