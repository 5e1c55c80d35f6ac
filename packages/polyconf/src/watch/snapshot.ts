import { toPlain } from '@polyconf/core/internal';
import type { LoadedConfig } from '../pipeline';
import { areEqual, type Fingerprint, fingerprintOf } from './fingerprint';

/** A loaded value, with a record of what it was when it was loaded. The caller may sort or change it afterwards. */
export class Snapshot {
  readonly value: unknown;
  /** The schema's output. It is missing if the schema made a function or a class instance. */
  private readonly output: Fingerprint | undefined;
  private readonly input: Fingerprint | undefined;

  constructor({ value, root }: Pick<LoadedConfig, 'value' | 'root'>) {
    this.value = value;
    this.output = fingerprintOf(value);
    this.input = fingerprintOf(toPlain(root));
  }

  /** Whether the value differs from an earlier one. A different order of keys counts. */
  differsFrom(previous: Snapshot): boolean {
    const isInputSame = areEqual(this.input, previous.input);
    if (!this.output) return !isInputSame;
    if (areEqual(this.output, previous.output)) return false;
    // A schema may return the same default object each time, including any changes that the caller has made to it.
    return !(isInputSame && areEqual(this.output, fingerprintOf(previous.value)));
  }
}
