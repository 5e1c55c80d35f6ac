// Runs a dialect's writer, and gives each value that it rejects or warns about a path and a position.
import type { Entry, Node } from '../ast/ast';
import type { ObjectValue, Value } from '../ast/value';
import { keySpan, walkValues } from '../ast/walk';
import type { Refuse, Warn, Writer } from '../dialect';
import { ConfigError } from '../errors/config-error';
import { formatPath } from '../errors/messages';
import type { Problem } from '../errors/problem';
import type { WarningInput } from '../errors/warnings';

/** What a writer reported, by the value or entry that it is about. */
type Reasons = Map<Node | Entry | undefined, string>;

type Report = Required<Pick<Problem, 'reason' | 'at' | 'path'>>;

/** Writes a value tree, or fails with every value that the dialect cannot hold. The writer's warnings go into `warnings`. */
export function writeTree(
  write: Writer,
  root: ObjectValue,
  options: { frames?: boolean } = {},
  warnings?: WarningInput[],
): string {
  const reasons: Reasons = new Map();
  const warn: Warn | undefined = warnings && ((subject, reason) => reasons.set(subject, reason));
  const text = writeOrThrow(root, (refuse) => write(root, refuse, warn), options);
  for (const report of locateReports(root, reasons)) warnings?.push(portabilityWarning(report));
  return text;
}

/** Makes the warning for something that the language's original tools would reject or misread. */
export function portabilityWarning({ reason, at, path }: Report): WarningInput {
  return { code: 'portability', reason: path.length > 0 ? `${formatPath(path)}: ${reason}` : reason, at, path };
}

/** Runs a writer over `root`, and throws one error for all the values that it rejects. */
export function writeOrThrow<Text>(
  root: Value,
  write: (refuse: Refuse) => Text,
  options: { frames?: boolean } = {},
): Text {
  const reasons: Reasons = new Map();
  const text = write((subject, reason) => reasons.set(subject, reason));
  if (reasons.size === 0) return text;
  const problems = locateReports(root, reasons).map((report): Problem => ({ ...report, code: 'unrepresentable' }));
  throw new ConfigError(problems, options);
}

/** Finds the path of each report afterwards, so that writers need not keep track of paths. */
function locateReports(root: Value, reasons: Reasons): Report[] {
  const located: Report[] = [];
  if (reasons.size === 0) return located;
  walkValues(root, (node, path, entry) => {
    for (const subject of [entry, node]) {
      const reason = reasons.get(subject);
      const at = entry && subject === entry ? keySpan(entry) : node;
      if (reason !== undefined) located.push({ reason, at, path: [...path] });
    }
  });
  return located;
}
