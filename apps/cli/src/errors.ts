import { ConfigError, type Issue } from 'polyconf';
import { describeIssue, issueDetails, printable } from 'polyconf/internal';
import { displayName } from './inputs';
import { complain, paint } from './terminal';

/** The library's advice names its options. Here the same things are flags. */
const FLAG_WORDING: readonly (readonly [RegExp, string])[] = [
  [/\bthe (dialect|encoding) option\b/g, '--$1'],
  [/\bpass encoding: '([\w-]+)'/, 'pass --encoding $1'],
  [/\ballow them with the imports option\b/, 'leave out --no-imports'],
  [/\bgive it variables with the env option\b/, 'leave out --no-env'],
  [/\braise limits\.maxBytes\b/, 'raise --max-bytes'],
  [/\braise limits\.maxDepth\b/, 'raise --max-depth'],
  [/\braise limits\.maxFiles\b/, 'raise --max-files'],
  [/\braise limits\.maxExpansion\b/, 'raise --max-expansion'],
  [/\bimports\.root allows$/, '--import-root allows'],
  [/\bset imports\.base to "\."/, 'pass --import-base .'],
];

export function inFlagWords(text: string): string {
  return FLAG_WORDING.reduce((worded, [option, flag]) => worded.replace(option, flag), text);
}

/** Gives a `ConfigError` as the outcome, for a command that goes on to its next file. */
export async function attempt<Result>(work: () => Promise<Result> | Result): Promise<Result | ConfigError> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof ConfigError) return error;
    throw error;
  }
}

/** Words every issue of an error, one block each. `input` is blamed for those that name no file themselves. */
export function describeError(error: ConfigError, input = 'polyconf'): string[] {
  const framed = error.message.split('\n\n').filter((block) => !/^… and \d+ more$/.test(block));
  const details = issueDetails(error);
  return error.issues.map((issue, index) => {
    const [headline = '', ...rest] = framed[index]?.split('\n') ?? unframed(issue, details[index]?.hint);
    const lead = issue.line === undefined ? `${printable(issue.file ? 'polyconf' : input)}: ` : '';
    return [paint(process.stderr, 'bold', inFlagWords(lead + headline)), ...rest.map(paintDetail)].join('\n');
  });
}

export function reportError(error: ConfigError, input?: string): void {
  complain(describeError(error, input).join('\n\n'));
}

/** A message stops after its first issues, and a command lists them all. */
function unframed(issue: Issue, hint: string | undefined): string[] {
  const place = issue.file && issue.line ? `${displayName(issue.file)}:${issue.line}:${issue.column}: ` : '';
  return [printable(place) + describeIssue(issue), ...(hint ? [`hint: ${hint}`] : [])];
}

function paintDetail(line: string): string {
  if (line.startsWith('hint: ')) return paint(process.stderr, 'cyan', 'hint:') + inFlagWords(line.slice(5));
  return /^ +\|/.test(line) ? line.replace(/\^+/, (carets) => paint(process.stderr, 'red', carets)) : line;
}
