import type { Dialect } from 'polyconf';
import { BUILT_IN_DIALECTS, dialectByAnyExtension } from 'polyconf/internal';

/** The built-in dialect that has a name, or else the extension of `file`. */
export function dialectFor(name: string, file = ''): Dialect | undefined {
  return BUILT_IN_DIALECTS.find((each) => each.name === name) ?? dialectByAnyExtension(file, {});
}
