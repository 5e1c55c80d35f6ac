import { detailsOf } from '../ast/source';
import type { Span } from '../ast/span';
import { keysAbove } from '../ast/walk';
import { renderFrame } from './frame';
import { formatPath, printable } from './messages';
import type { ErrorCode, Issue, Problem } from './problem';
import { type Names, withoutSecretKeys, withoutSecretNames } from './secret-names';
import { hideUrlPasswords } from './secrets';

const ISSUES_SHOWN = 20;

// Registered symbols are the same in every copy of this package.
const DETAILS: unique symbol = /* @__PURE__ */ Symbol.for('polyconf.ConfigError');

/** What our own tools need of an issue besides its public fields. It holds no source text. */
export interface IssueDetails extends Pick<Problem, 'replacement' | 'isMissing'> {
  readonly hint: string | undefined;
  readonly start: number | undefined;
  readonly end: number | undefined;
  /** For an error in an imported file, the import in the top-level file that led there. */
  readonly importedAt: { readonly start: number; readonly end: number } | undefined;
}

/**
 * The error for every failure that input can cause. It is safe to log: secrets are hidden, and it keeps no source text
 * apart from the lines in its message.
 */
export class ConfigError extends Error {
  override readonly name: string = 'ConfigError';
  declare readonly code: ErrorCode;
  /** The name that the format's own specification gives this error, if any. */
  declare readonly specCode: string | undefined;
  /** What is wrong, on one line, without the position or the code frame. */
  declare readonly reason: string;
  /** How to fix it, on one line. */
  declare readonly hint: string | undefined;
  /** An absolute path. For an error in an imported file, it is that file. */
  declare readonly file: string | undefined;
  /** Counts from 1. */
  declare readonly line: number | undefined;
  /** Counts from 1, in UTF-16 units. */
  declare readonly column: number | undefined;
  /** Counts from 0, in UTF-16 units. */
  declare readonly offset: number | undefined;
  /** Every problem found, in source order. The other fields are those of the first. */
  declare readonly issues: readonly Issue[];

  /** Takes one problem or several. With `frames: false` the message quotes no source text. */
  constructor(problems: Problem | readonly Problem[], { frames = true }: { readonly frames?: boolean } = {}) {
    const all = [problems].flat().sort(inSourceOrder);
    const shownKeys = new Map<string, string>();
    const names = all.map(safeNames);
    const issues = all.map((problem, index) => toIssue(problem, names[index] as Names, shownKeys));
    const details = all.map((problem, index) => toDetails(problem, names[index] as Names));
    super(renderMessage(all, issues, details, frames));
    const { code, reason, file, line, column } = issues[0] as Issue;
    const { hint, start: offset } = details[0] as IssueDetails;
    Object.assign(this, { code, specCode: all[0]?.specCode, reason, hint, file, line, column, offset, issues });
    Object.defineProperty(this, DETAILS, { value: details });
  }

  /** Makes `instanceof` work across copies of this package, as when ESM and CommonJS are both loaded. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // If the class named itself here, the build would rename it, and Node would print `_ConfigError`.
    // biome-ignore lint/complexity/noThisInStatic: `this` is the right side of `instanceof`, perhaps a subclass
    if (Object.getPrototypeOf(this) !== Error) return Function.prototype[Symbol.hasInstance].call(this, value);
    return typeof value === 'object' && value !== null && DETAILS in value;
  }
}

/** The details of each of an error's issues, in the same order. */
export function issueDetails(error: ConfigError): readonly IssueDetails[] {
  return (error as unknown as Record<typeof DETAILS, IssueDetails[]>)[DETAILS];
}

/** The reason of an issue, with its key path in front if the reason does not name the value. */
export function describeIssue({ code, reason, path }: Issue): string {
  const namesPath = path.length > 0 && (code === 'schema' || code === 'unrepresentable');
  return namesPath ? `${printable(formatPath(path))}: ${reason}` : reason;
}

function textSpan({ at }: Problem): Span | undefined {
  return at?.source.kind === 'text' && !detailsOf(at.source).lacksPositions ? at : undefined;
}

/** The reason, hint and path of a problem, without any key that may be a secret. */
function safeNames(problem: Problem): Names {
  const at = textSpan(problem);
  const { code, reason, hint, path = at ? keysAbove(at) : [] } = problem;
  const names = { reason, hint, path };
  if (!at) return problem.at?.source.kind === 'text' ? withoutSecretKeys(names, problem.at) : names;
  const isFromParser = code === 'syntax' || code === 'indentation' || code === 'duplicate-key';
  return isFromParser ? withoutSecretNames(names, at) : withoutSecretKeys(names, at);
}

/** `shownKeys` remembers each key without its secrets: a long key may be in the paths of very many issues. */
function toIssue(problem: Problem, names: Names, shownKeys: Map<string, string>): Issue {
  const at = textSpan(problem);
  const position = at?.source.position(at.start);
  const path = names.path.map((segment) => {
    if (typeof segment === 'number') return segment;
    const key = shownKeys.get(segment) ?? hideUrlPasswords(segment);
    shownKeys.set(segment, key);
    return key;
  });
  return {
    code: problem.code,
    reason: printable(hideUrlPasswords(names.reason)),
    path,
    file: problem.at?.source.file ?? problem.file,
    line: position?.line,
    column: position?.column,
  };
}

function toDetails(problem: Problem, { hint }: Names): IssueDetails {
  const at = textSpan(problem);
  const [outermost, ...inner] = importChain(at);
  const importedAt = outermost && inner.length > 0 ? { start: outermost.start, end: outermost.end } : undefined;
  const { replacement, isMissing } = problem;
  return { hint: hint && printable(hint), start: at?.start, end: at?.end, importedAt, replacement, isMissing };
}

function renderMessage(
  problems: readonly Problem[],
  issues: readonly Issue[],
  details: readonly IssueDetails[],
  frames: boolean,
): string {
  const blocks = problems
    .slice(0, ISSUES_SHOWN)
    .map((problem, index) => renderProblem(problem, issues[index] as Issue, details[index]?.hint, frames));
  if (problems.length > ISSUES_SHOWN) blocks.push(`… and ${problems.length - ISSUES_SHOWN} more`);
  return blocks.join('\n\n');
}

function renderProblem(problem: Problem, issue: Issue, hint: string | undefined, frames: boolean): string {
  const at = textSpan(problem);
  const { name, confidential } = problem.at ? detailsOf(problem.at.source) : {};
  const location = at ? `${name ?? '<text>'}:${issue.line}:${issue.column}` : name;
  const lines = [`${location ? `${printable(location)}: ` : ''}${describeIssue(issue)}`];
  // A missing key is not on the quoted line. If it is missing from the root, there is no line to quote.
  const path = problem.isMissing ? [] : (problem.path ?? []);
  const hasLine = at && !(problem.isMissing && at.start === at.end);
  if (hasLine && frames && !confidential) lines.push(renderFrame(at, path));
  if (hint) lines.push(`hint: ${hint}`);
  return lines.join('\n');
}

/** The imports that led to a span, outermost first, and then the span itself. */
function importChain(at: Span | undefined): Span[] {
  const chain: Span[] = [];
  for (let span = at; span; span = detailsOf(span.source).importedAt) chain.push(span);
  return chain.reverse();
}

/** Orders problems by layer and then by position. An imported file counts as being where its import is. */
export function inSourceOrder({ at: left }: Pick<Problem, 'at'>, { at: right }: Pick<Problem, 'at'>): number {
  if (left?.source === right?.source) return (left?.start ?? 0) - (right?.start ?? 0);
  const [leftRank, rightRank] = [rankOf(left), rankOf(right)];
  const index = leftRank.findIndex((segment, depth) => segment !== rightRank[depth]);
  return (leftRank[index] ?? 0) - (rightRank[index] ?? 0);
}

function rankOf(at: Span | undefined): number[] {
  const chain = importChain(at);
  return [chain[0] ? (detailsOf(chain[0].source).layer ?? 0) : -1, ...chain.map(({ start }) => start)];
}
