import type { Dialect } from 'polyconf';
import { BUILT_IN_DIALECTS, dialectByAnyExtension } from 'polyconf/internal';

/** Returns the built-in dialect called `name`, or else the one for the extension of `file`. */
export function dialectFor(name: string, file = ''): Dialect | undefined {
  return BUILT_IN_DIALECTS.find((each) => each.name === name) ?? dialectByAnyExtension(file, {});
}
