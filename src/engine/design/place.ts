import { InputError, type Problem } from '../support/errors';
import type { Clock } from '../time/clock';
import { onlyInstant, readMoment, type Moment } from '../time/moment';
import type { Instant } from '../time/units';
import type { FindingCode } from './codes';
import type { Finding } from './finding';

/** A problem, with what the editor needs to show it beside the right field. */
export interface DesignProblem extends Problem {
  /** The id of the block that it is in. */
  block?: string;
  /** The index of the wire that it is in. */
  connection?: number;
  /** The path below the block, wire or system, such as `holidays[2].until`. */
  key: string;
}

/** Beyond this many in one place, the rest are counted together. */
const MOST_NOTES = 20;

/** The system, a block or a wire, as somewhere to report faults. */
export class Place {
  problems: DesignProblem[] = [];
  /** The findings that reading gives, whatever the range. */
  notes: Finding[] = [];
  readonly path: string;
  /** Of the format that it is read by. Without one, everything is read. */
  readonly version: number;
  private readonly owner: Pick<DesignProblem, 'block' | 'connection'>;
  private causes: Map<string, Finding> | undefined;
  private change: { key: string; sets(key: string): boolean } | undefined;

  constructor(path: string, owner: Pick<DesignProblem, 'block' | 'connection'> = {}, version = Infinity) {
    this.version = version;
    this.path = path;
    this.owner = owner;
  }

  /** A fix sets the keys of a block, so only there can a finding offer one. */
  get isBlock(): boolean {
    return this.owner.block !== undefined;
  }

  /** The same block, read with the change at `key`, which `sets` some keys and takes the others over. */
  inChange(key: string, sets: (key: string) => boolean): Place {
    const place = new Place(this.path, this.owner, this.version);
    return Object.assign(place, { problems: this.problems, notes: this.notes, change: { key, sets } });
  }

  /** Where a key is written, below the block, wire or system. */
  keyOf(key: string): string {
    const { change } = this;
    return change ? change.key + (change.sets(key) ? `.${key}` : '') : key;
  }

  pathTo(key: string): string {
    return this.path && key ? `${this.path}.${this.keyOf(key)}` : this.path + key;
  }

  refuse(key: string, message: string, suggestions: readonly string[] = []): undefined {
    const problem = {
      path: this.pathTo(key),
      key: this.keyOf(key),
      message: this.change?.sets(key) === false ? `With this change, ${key} does not fit. ${message}` : message,
      ...this.owner,
      ...(suggestions.length > 0 && { suggestions }),
    };
    this.problems.push(problem);
  }

  /** Warnings about the same key in different items of a list count as one. `describe` is called for the first alone. */
  warn(code: FindingCode, key: string, describe: () => Pick<Finding, 'title' | 'detail'> & Partial<Finding>): void {
    // What a change takes over has been told of.
    if (this.change?.sets(key) === false) return;
    this.causes ??= new Map();
    const cause = this.notes.length < MOST_NOTES ? `${code} ${key.replace(/\[\d+\]/g, '')}` : code;
    const known = this.causes.get(cause);
    if (known) return void known.count++;
    const finding: Finding = {
      code,
      severity: 'warning',
      block: this.owner.block,
      path: this.pathTo(key),
      count: 1,
      fixes: [],
      ...describe(),
    };
    this.causes.set(cause, finding);
    this.notes.push(finding);
  }

  /** What `read` gives, or undefined after reporting why it refused. */
  attempt<T>(key: string, read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return this.refuse(key, error.message, error.suggestions);
    }
  }

  moment(key: string, text: string, clock: Clock): Moment | undefined {
    const moment = this.attempt(key, () => readMoment(text, clock));
    if (moment?.mismatch) {
      const { written, inForce } = moment.mismatch;
      const at = clock.reaches(moment.wall);
      const isOwnKey = this.isBlock && !this.keyOf(key).includes('[');
      this.warn('suffix-mismatch', key, () => ({
        at,
        title: `${this.pathTo(key)} says ${written}, but ${inForce} is in force then`,
        detail: `It is read by the wall clock, as ${clock.text(at).replace('T', ' ')} ${inForce}.`,
        fixes: isOwnKey ? [{ kind: 'set', label: `Remove ${written}`, set: { [key]: clock.text(at) } }] : [],
      }));
    }
    return moment;
  }

  /** A date-time that must name exactly one instant. */
  instant(key: string, text: string, clock: Clock): Instant | undefined {
    const moment = this.moment(key, text, clock);
    return moment && this.attempt(key, () => onlyInstant(moment, text, clock));
  }
}
