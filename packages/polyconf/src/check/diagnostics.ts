import type { ConfigError, Issue } from '@polyconf/core';
import { describeIssue, issueDetails, nodeHost, printable } from '@polyconf/core/internal';

/** One issue of an error, with its own message and hint, as a warning has. */
export interface Diagnostic extends Issue {
  readonly hint: string | undefined;
  /** The reason, preceded by the key path if the reason does not name the key. */
  readonly cause: string;
  /** The location, the cause, a code frame and the hint. */
  readonly message: string;
  /** The schema needs a key that no layer has. */
  readonly isMissing: boolean | undefined;
}

/** Lists every issue of an error. The error's message shows only the first few, so the others have no code frame. */
export function diagnosticsOfError(error: ConfigError): Diagnostic[] {
  const framed = error.message.split('\n\n').filter((block) => !/^… and \d+ more$/.test(block));
  const details = issueDetails(error);
  return error.issues.map((issue, index) => {
    const { file, line, column } = issue;
    const { hint, isMissing } = details[index] ?? {};
    const cause = describeIssue(issue);
    const location = file && line ? printable(`${nodeHost.displayName(file)}:${line}:${column}: `) : '';
    const message = framed[index] ?? `${location}${cause}${hint ? `\nhint: ${hint}` : ''}`;
    return { ...issue, hint, cause, message, isMissing };
  });
}
