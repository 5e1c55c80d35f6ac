import { type Analysis, type Diagnostic, errorsOf } from '@polyconf/language-service';
import type { Dialect } from 'polyconf';
import { convertText } from 'polyconf/internal';
import { pluralize } from './pluralize';

export interface Conversion {
  /** Empty if there are errors. */
  readonly text: string;
  /** The parts of the config that the target language cannot express. */
  readonly errors: readonly Diagnostic[];
  /** One sentence for each kind of thing that was dropped or replaced, such as comments. */
  readonly notes: readonly string[];
}

/** Converts a text that loads, as `polyconf convert --resolve-env` would. */
export function convert({ text: input, dialect, options: { env, limits } }: Analysis, to: Dialect): Conversion {
  const options = { dialect, to, env, limits, resolveEnv: true, frames: false, onWarning: 'ignore' } as const;
  const { text, errors: writeErrors, notes, fromEnv } = convertText(input, options);
  const all = fromEnv > 0 && text ? [...notes, `wrote out ${pluralize(fromEnv, 'value')} from the environment`] : notes;
  return {
    text,
    errors: writeErrors.flatMap((error) => errorsOf(error)),
    notes: all.map((note) => `${note.charAt(0).toUpperCase()}${note.slice(1)}.`),
  };
}
