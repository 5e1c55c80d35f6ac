import { ConfigError, type Task } from '@polyconf/core';
import { resolveSettings, withCause } from '@polyconf/core/internal';
import type { Layers } from '../merge/layers';
import type { TextOverride } from './assign';

/** A file that `NAME_FILE` names, or a file of a `{ secrets }` folder. */
interface SecretFile {
  readonly kind: 'file' | 'secret';
  readonly file: string;
}

/**
 * Reads a file that holds one value. A single line loses its final line break, which `echo` adds. Text of several
 * lines, such as a PEM key, is kept as it is.
 */
export function* readSecret({ load, options }: Layers, name: string, supplier: SecretFile): Task<TextOverride> {
  try {
    const source = yield* load.read(undefined, resolveSettings(options), supplier.file, { confidential: true });
    const text = /^([^\n]*?)\r?\n$/.exec(source.text)?.[1] ?? source.text;
    return { name, text, supplier, written: { source, start: 0, end: 0 } };
  } catch (error) {
    if (!(error instanceof ConfigError) || supplier.kind === 'secret' || error.line !== undefined) throw error;
    const { code, hint, file } = error;
    throw withCause(
      new ConfigError({ code, reason: `${error.reason} (${name}_FILE names it)`, hint, file }),
      error.cause,
    );
  }
}
