import { isWellFormedPath } from 'polyconf/internal';
import { UsageError } from '../output/status';

/** Lets a path through to the library. A step may not be empty, so that `db.$UNSET` in a script is an error. */
export function checkedPath(text: string): string {
  if (isWellFormedPath(text)) return text;
  throw new UsageError('the path is malformed', 'write db.port, hosts[0], or hosts["a.b"] for an unusual key');
}
