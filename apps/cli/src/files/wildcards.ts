import { existsSync, readdirSync } from 'node:fs';
import { parse, sep } from 'node:path';

const WILDCARD = /[*?]/;

/**
 * Expands `*` and `?` as a Unix shell does, but ignores letter case. Matches come in name order, without hidden files.
 * A pattern that matches nothing is returned as it is, and is later reported as missing.
 */
export function expandWildcards(path: string): string[] {
  // The root may contain a question mark that is no wildcard: \\?\C:\
  const { root } = parse(path);
  const pattern = path.slice(root.length);
  const found = WILDCARD.test(pattern) ? pathsBelow(root, pattern.split(/[\\/]/)) : [];
  return found.length > 0 ? found : [path];
}

function pathsBelow(prefix: string, [segment = '', ...rest]: readonly string[]): string[] {
  const paths = (WILDCARD.test(segment) ? matchingNames(prefix || '.', segment) : [segment]).map(
    (name) => prefix + name,
  );
  return rest.length > 0 ? paths.flatMap((path) => pathsBelow(path + sep, rest)) : paths.filter(existsSync);
}

function matchingNames(folder: string, segment: string): string[] {
  const source = segment
    .replace(/[$()+.[\]^{|}]/g, '\\$&')
    .replaceAll('?', '.')
    .replace(/\*+/g, '.*');
  const pattern = new RegExp(`^${segment.startsWith('.') ? '' : '(?!\\.)'}${source}$`, 'iu');
  try {
    return readdirSync(folder)
      .filter((name) => pattern.test(name))
      .sort();
  } catch {
    return [];
  }
}
