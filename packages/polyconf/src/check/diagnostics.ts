import type { ConfigError, Issue } from '@polyconf/core';
import { describeIssue, issueDetails, nodeHost, printable } from '@polyconf/core/internal';

/** One issue of an error, with as many words as a warning has. */
export interface Diagnostic extends Issue {
  readonly hint: string | undefined;
  /** The reason, after its key path where the reason alone does not say which value is meant. */
  readonly cause: string;
  /** The place, the cause, a code frame and the hint. */
  readonly message: string;
  /** The schema needs a key that no layer has. */
  readonly isMissing: boolean | undefined;
}

/** Every issue of an error. Its message stops after the first ones, so the later ones have no frame. */
export function diagnosticsOfError(error: ConfigError): Diagnostic[] {
  const framed = error.message.split('\n\n').filter((block) => !/^… and \d+ more$/.test(block));
  const details = issueDetails(error);
  return error.issues.map((issue, index) => {
    const { file, line, column } = issue;
    const { hint, isMissing } = details[index] ?? {};
    const cause = describeIssue(issue);
    const place = file && line ? printable(`${nodeHost.displayName(file)}:${line}:${column}: `) : '';
    const message = framed[index] ?? `${place}${cause}${hint ? `\nhint: ${hint}` : ''}`;
    return { ...issue, hint, cause, message, isMissing };
  });
}
