// The engine has no clock, so long work is metered in steps. One step is about one listed edge: see signals/work.ts.

/** How many steps a piece of work may take before it gives up, or goes to a worker. */
export const BUDGET = {
  /** A query in the render that draws it: a few milliseconds. */
  frame: 60_000,
  /** The same, once several queries of that render have proved too long. */
  lateInFrame: 10_000,
  /** About as long as it takes to start the patient worker. */
  quickWorker: 800_000,
  /** What is under the pointer, or the nearest window. */
  lookup: 50_000,
  yearCell: 2000,
  windowEdge: 5000,
  estimatedValue: 1500,
  meanOfSwing: 50_000,
  lastReset: 1000,
  /** A fast sine can fail billions of times, and has no rhythm to count by. */
  countingFailures: 10_000_000,
  /** Billions of triggers with no common rhythm cannot all be looked at; this covers some millions. */
  selfOverlap: 5_000_000,
  /** For an output's next change: in the first ten years, and after those. */
  nextChange: { near: 10_000_000, beyond: 1_000_000 },
  /** Some seconds. Two dense series with no common rhythm would take hours. */
  comparedOutput: 15_000_000,
  longTriggerWindow: 30_000,
  /** Here a step is a place that the search for a way visits. A drop makes up for what the frames of its drag left. */
  wires: { dragging: 8000, resting: 400_000, oneDetour: 20_000 },
  /** Far more than a large model takes. Classes that each use the next twice would otherwise never end. */
  modelicaFile: 20_000_000,
};

/** How many steps one of these counts as, besides the edges in it. */
export const COST = {
  stretch: 40,
  piece: 6,
  pieceInColumns: 4,
  curvePart: 3,
  movedDate: 30,
  halfDayOfSun: 40,
  incident: 10,
  droppedIncident: 20,
  blockFindings: 200,
  breach: 20,
  clockShift: 200,
  crossing: 100,
  spansAtChange: 20,
  sampledDay: 20,
  changeEffect: 300,
  spanEffect: 100,
  cronOutline: 10,
  schedulerTrial: 300,
  listedOutput: 300,
  totalledPeriod: 10,
  /** Compiling it for a comparison. */
  comparedBlock: 200,
  comparedRun: 3,
  modelicaConnect: 20,
};
