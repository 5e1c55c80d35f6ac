import { type Analysis, type Diagnostic, errorsOf } from '@polyconf/language-service';
import type { Dialect } from 'polyconf';
import { convertText } from 'polyconf/internal';
import { pluralize } from './pluralize';

export interface Conversion {
  /** Empty if there are refusals. */
  readonly text: string;
  readonly refusals: readonly Diagnostic[];
  /** A sentence for each kind of thing that the text leaves behind. */
  readonly losses: readonly string[];
}

/** Converts a text that loads, as `polyconf convert --resolve-env` would. */
export function convert({ text: input, dialect, options: { env, limits } }: Analysis, to: Dialect): Conversion {
  const options = { dialect, to, env, limits, resolveEnv: true, frames: false, onWarning: 'ignore' } as const;
  const { text, refusals, notes, fromEnv } = convertText(input, options);
  const all = fromEnv > 0 && text ? [...notes, `wrote out ${pluralize(fromEnv, 'value')} from the environment`] : notes;
  return {
    text,
    refusals: refusals.flatMap((error) => errorsOf(error)),
    losses: all.map((note) => `${note.charAt(0).toUpperCase()}${note.slice(1)}.`),
  };
}
