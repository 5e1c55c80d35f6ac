import type { Dialect } from 'polyconf';
import { BUILT_IN_DIALECTS, dialectByExtension } from 'polyconf/internal';

/** The built-in dialect that has a name, or else the extension of `file`. */
export function dialectFor(name: string, file = ''): Dialect | undefined {
  const imports = ({ importExtensions = [] }: Dialect): boolean =>
    importExtensions.some((each) => file.toLowerCase().endsWith(each));
  return (
    BUILT_IN_DIALECTS.find((each) => each.name === name) ??
    dialectByExtension(file, {}) ??
    BUILT_IN_DIALECTS.find(imports)
  );
}
