import type { Strategy } from '../../repeat/strategy';
import type { Clock, ClockChange } from '../../time/clock';
import type { Wording } from '../../words/time';

/** A window on the magnified axis, between places from 0 to 1. */
export interface Bar {
  from: number;
  to: number;
  /** Stands for too many to tell apart. */
  isDense?: boolean;
}

export interface Run {
  words: string;
  bars: Bar[];
}

export interface Choice extends Run {
  strategy: Strategy;
  isChosen: boolean;
}

export interface Effect {
  block: string;
  /** Whether a trigger or a window meets the change itself, and does not merely shift. */
  isTrouble: boolean;
  changing: Run;
  ordinary: Run;
  /** Every strategy's result; empty if they are all the same. */
  choices: Choice[];
  /** How the change moves it on the clock that it is seen from. */
  elsewhere?: string;
}

export interface Scene {
  clock: Clock;
  change: ClockChange;
  /** The clock without the change. */
  steady: Clock;
  wording: Wording;
}
