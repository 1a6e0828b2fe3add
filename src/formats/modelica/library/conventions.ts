// What writing a model and reading one agree on.

/** The outputs of the library's SimDateTime, from the top of its icon. */
export const CLOCK_PORTS = ['year', 'month', 'day', 'hours', 'minutes', 'seconds', 'dayOfWeek'];
/** Canvas pixels per unit of the diagram. */
export const PIXELS_PER_UNIT = 4;
/** Holds the system's parameters in a model that has no DateTimeSystem. */
export const OWN_ANNOTATION = '__ScheduleDesigner_system';
export const KEYWORDS: ReadonlySet<string> = new Set(
  `algorithm and annotation block break class connect connector constant constrainedby der discrete each else elseif
  elsewhen encapsulated end enumeration equation expandable extends external false final flow for function if import
  impure in initial inner input loop model not operator or outer output package parameter partial protected public pure
  record redeclare replaceable return stream then true type when while within`.split(/\s+/),
);
