import type { KeyPath } from '../ast/ast';
import type { Span } from '../ast/source';
import { isHiddenInFrame } from './frame';
import { quoteName } from './messages';
import { firstSecretSegment, HIDDEN, hideUrlPasswords, SECRET_KEY } from './secrets';

interface Naming {
  readonly reason: string;
  readonly path: KeyPath;
}

/** A parser that has lost its way takes values for keys. This keeps the secret ones out of a syntax error. */
export function withoutMisreadSecrets({ reason, path }: Naming, at: Span): Naming {
  const depth = firstSecretSegment(path, at.source) + 1 || path.length;
  const shown = path.slice(0, depth).map((step) => (typeof step === 'string' ? hideAssignedSecret(step) : step));
  const key = path.at(-1);
  if (typeof key !== 'string' || !key) return { reason, path: shown };

  const start = at.source.text.lastIndexOf(key, at.start + 1);
  const isAtFault = start !== -1 && at.start - start <= key.length + 2;
  if (!isAtFault || !isHiddenInFrame({ ...at, start }, path)) return { reason, path: shown };
  return { reason: reason.replaceAll(quoteName(key), HIDDEN), path: shown.slice(0, path.length - 1) };
}

/** A line such as `Password=hunter2` is one key to a language that has no `=`. */
function hideAssignedSecret(written: string): string {
  const key = hideUrlPasswords(written);
  const start = key.search(SECRET_KEY);
  return start < 0 ? key : key.slice(0, start) + key.slice(start).replace(/([=:]).+/s, `$1${HIDDEN}`);
}
