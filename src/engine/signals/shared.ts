import type { Signal } from './types';

// A block's output may feed many inputs and lie under thousands of other blocks. Remembering its last answers keeps
// a web of wires from costing exponential time; putting off calls that are too deep keeps a chain off the stack.

const DEEPEST = 200;
const MOST_REMEMBERED = 64;

class TooDeep {
  readonly finish: () => void;

  constructor(finish: () => void) {
    this.finish = finish;
  }
}

let depth = 0;
let forgetLater: (() => void)[] = [];

function runOutermost<T>(task: () => T): T {
  const putOff: TooDeep[] = [];
  try {
    for (;;) {
      try {
        if (putOff.length === 0) return task();
        putOff[putOff.length - 1].finish();
        putOff.pop();
      } catch (error) {
        if (!(error instanceof TooDeep)) throw error;
        putOff.push(error);
      }
    }
  } finally {
    if (forgetLater.length > 0) {
      for (const forget of forgetLater) forget();
      forgetLater = [];
    }
  }
}

type Query<T> = (a: number, b: number) => T;

function guard<T>(compute: Query<T>): Query<T> {
  let lastA = NaN;
  let lastBs: number[] = [];
  let answers: T[] = [];
  let finished: Map<string, T> | undefined;

  function run(a: number, b: number): T {
    depth++;
    try {
      const answer = compute(a, b);
      if (a === lastA && lastBs.length < MOST_REMEMBERED) {
        lastBs.push(b);
        answers.push(answer);
      } else {
        lastA = a;
        lastBs = [b];
        answers = [answer];
      }
      return answer;
    } finally {
      depth--;
    }
  }

  return (a, b) => {
    const index = a === lastA ? lastBs.indexOf(b) : -1;
    if (index >= 0) return answers[index];
    if (finished?.has(`${a} ${b}`)) return finished.get(`${a} ${b}`)!;
    if (depth === 0) return runOutermost(() => run(a, b));
    if (depth < DEEPEST) return run(a, b);
    throw new TooDeep(() => {
      const answer = run(a, b);
      (finished ??= new Map()).set(`${a} ${b}`, answer);
      forgetLater.push(() => (finished = undefined));
    });
  };
}

/** The signal, made safe to wire into any number of other blocks. */
export function shared(signal: Signal): Signal {
  const rhythm = guard(signal.rhythm);
  if (signal.kind === 'event') return { ...signal, rhythm, list: guard(signal.list) };
  if (signal.kind === 'onOff') return { ...signal, rhythm, windows: guard(signal.windows) };
  return { ...signal, rhythm, pieces: guard(signal.pieces), integral: signal.integral && guard(signal.integral) };
}
