import type { KeyPath } from 'polyconf/internal';
import { UsageError } from './status';

const STEP = /(?:^|(?<!^)\.)([^.[]+)|\[(0|[1-9]\d*)\]|\.?\[("(?:\\.|[^"\\])*")\]/gy;

/**
 * Reads a path as messages and `explain` write it: `servers[0].host`, `servers.0.host`, `hosts["a.b"]`. A step may not
 * be empty, so that `db.$UNSET` in a script is an error.
 */
export function parsePath(text: string): KeyPath {
  const matches = [...text.matchAll(STEP)];
  if (matches.map(([written]) => written).join('') !== text) throw malformed();
  return matches.map(([, key, index, quoted = '']) => key ?? (index === undefined ? unquote(quoted) : Number(index)));
}

function unquote(quoted: string): string {
  try {
    return JSON.parse(quoted) as string;
  } catch {
    throw malformed();
  }
}

function malformed(): UsageError {
  return new UsageError('the path is malformed', 'write db.port, hosts[0], or hosts["a.b"] for an unusual key');
}
