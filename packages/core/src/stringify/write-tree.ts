import type { ObjectValue, Value, ValueEntry } from '../ast/value';
import { keySpan, walkValues } from '../ast/walk';
import type { Refuse, Writer } from '../dialect';
import { ConfigError } from '../errors/config-error';
import type { Problem } from '../errors/problem';

/** Writes a value tree, or fails with every value that the dialect cannot hold. */
export function writeTree(write: Writer, root: ObjectValue, options: { frames?: boolean } = {}): string {
  return collectRefusals(root, (refuse) => write(root, refuse), options);
}

/**
 * Runs a writer over `root`, and throws if it rejects any value. Paths are looked up only then, so writers need not
 * track them.
 */
export function collectRefusals<Text>(
  root: Value,
  write: (refuse: Refuse) => Text,
  options: { frames?: boolean } = {},
): Text {
  const refusals = new Map<Value | ValueEntry | undefined, string>();
  const text = write((culprit, reason) => refusals.set(culprit, reason));
  if (refusals.size === 0) return text;

  const problems: Problem[] = [];
  walkValues(root, (node, path, entry) => {
    for (const culprit of [entry, node]) {
      const reason = refusals.get(culprit);
      const at = entry && culprit === entry ? keySpan(entry) : node;
      if (reason !== undefined) problems.push({ code: 'unrepresentable', reason, at, path: [...path] });
    }
  });
  throw new ConfigError(problems, options);
}
