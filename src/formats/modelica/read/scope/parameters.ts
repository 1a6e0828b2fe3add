import { InputError } from '../../../../engine/support/errors';
import { valueOf } from './evaluate';
import { givenValue, namesSet, settingsOf, type Settings } from './instance';
import { asBoolean, asNumber, asString, unknown, type Value } from './values';

/** The parameters of one component. It keeps track of those that were asked for, so that the rest can be named. */
export class Parameters {
  private readonly settings: Settings;
  private readonly asked = new Set<string>();

  constructor(settings: Settings) {
    this.settings = settings;
  }

  /** Undefined if it is not set. */
  get<T>(name: string, convert: (value: Value) => T): T | undefined {
    this.asked.add(name);
    try {
      const value = valueOf(settingsOf(this.settings, name));
      return value === undefined ? undefined : convert(value);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return unknown(`its ${name} cannot be read: ${error.message}`);
    }
  }

  number(name: string): number | undefined {
    return this.get(name, asNumber);
  }

  string(name: string): string | undefined {
    return this.get(name, asString);
  }

  boolean(name: string): boolean | undefined {
    return this.get(name, asBoolean);
  }

  /** For parameters that a block of ours lacks, and that matter unless they have these values. */
  require(usual: Record<string, number | boolean>): void {
    for (const [name, value] of Object.entries(usual))
      if ((this.get(name, (given) => given) ?? value) !== value) unknown(`its ${name} can only be ${value} here`);
  }

  /** For parameters that change no result. */
  ignore(...names: string[]): void {
    for (const name of names) this.asked.add(name);
  }

  get unused(): string[] {
    return namesSet(this.settings).filter(
      (name) => !this.asked.has(name) && givenValue(settingsOf(this.settings, name)),
    );
  }
}
