// What the model's times count from: a DateTimeSystem if a block needs one, else an annotation that tools ignore.
import { formatDate } from '../../engine/time/dateTimeText';
import { placement, type Diagram } from './diagram';
import { OWN_ANNOTATION } from './library/conventions';
import { libraryDateTime } from './library/zoneRecord';
import { stringLiteral, wrapped } from './syntax';

/** The library takes single dates, so a range of holidays that runs for centuries is cut this long after the stop. */
const HOLIDAYS_AHEAD_DAYS = 3660;

function modifiersOf({ system, range, zone }: Diagram, timezone: string, workdaysType: string): string[] {
  const { clock, workdays } = system;
  const runs = system.holidays.runs(
    clock.dayAt(range.from) - HOLIDAYS_AHEAD_DAYS,
    clock.dayAt(range.to) + HOLIDAYS_AHEAD_DAYS,
  );
  const dates = [...runs].flatMap(([first, end]) =>
    Array.from({ length: end - first }, (_, index) => `"${formatDate(first + index)}"`),
  );
  return [
    `startDateTime = ${libraryDateTime(system.span.from, zone)}`,
    `timezone = ${timezone}`,
    `workdays${workdaysType}(days = ${workdays.length > 0 ? `{${workdays.join(', ')}}` : 'fill(0, 0)'})`,
    ...(dates.length > 0 ? [`holidays = {${[...wrapped(dates, ',')].join('')}}`] : []),
    `withLeapSeconds = ${system.settings.withLeapSeconds}`,
  ];
}

/** Puts the system, and the note on it, before the blocks. */
export function declareSystem(diagram: Diagram): void {
  const { zone, declarations, notes } = diagram;
  const { name } = diagram.system.clock.zone;
  diagram.declare(
    'inner DateTime.DateTimeSystem',
    { name: 'dateTimeSystem', at: diagram.places.system },
    modifiersOf(diagram, zone.text, ' = DateTime.Data.WorkDays'),
    name,
  );
  declarations.unshift(declarations.pop()!);
  if (zone.isExact) return;
  const message = `The library's one rule for all years cannot describe ${name} over this range, so the system has a fixed offset. Every block still gives the design's result.`;
  notes.unshift({ message });
}

export function systemAnnotation(diagram: Diagram): string {
  const members = [
    ...modifiersOf(diagram, stringLiteral(diagram.zone.ruleText), ''),
    `zoneName = ${stringLiteral(diagram.system.clock.zone.name)}`,
    placement(diagram.places.system),
  ];
  return `${OWN_ANNOTATION}(\n      ${members.join(',\n      ')})`;
}
