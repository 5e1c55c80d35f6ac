import { isWellFormedPath } from 'polyconf/internal';
import { UsageError } from '../output/status';

/** Rejects a malformed key path. An empty segment is malformed, so that `db.$UNSET` in a shell script is an error. */
export function checkedPath(text: string): string {
  if (isWellFormedPath(text)) return text;
  throw new UsageError('the path is malformed', 'write db.port, hosts[0], or hosts["a.b"] for an unusual key');
}
