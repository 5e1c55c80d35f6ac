import type { Problem, Source } from '@polyconf/core';
import { detailsOf, failedParseOf, HIDDEN, isSecretPath, TextSource } from '@polyconf/core/internal/loader';
import { ConfigError } from 'polyconf';
import { BUILT_IN_DIALECTS } from 'polyconf/internal';
import type { Fault } from './mending/mended-text';
import { STAND_IN } from './mending/mends';
import { mistakesOf } from './mending/mistakes';
import { Search } from './mending/search';

/**
 * Takes the error of a load or a parse, which stops at the first mistake in a text's syntax, and gives one that has an
 * issue for each mistake in that text. Any other error comes back as it is.
 */
export function withEverySyntaxError(error: ConfigError): ConfigError {
  const failed = failedParseOf(error);
  if (!failed || !BUILT_IN_DIALECTS.some(({ grammar }) => grammar === failed.grammar)) return error;
  const mistakes = mistakesOf(new Search(failed));
  if (mistakes.length < 2) return error;

  const { source, settings } = failed;
  const unquoted = new TextSource(source.text, { ...detailsOf(source), confidential: true });
  // Where a secret with a mistake in it ends is a guess, so any text below may be a part of it.
  const lastQuoted = mistakes.findIndex(({ fault, lines }) => {
    const written = lines.map(({ start, end }) => source.text.slice(start, end));
    return isSecretPath([...written, ...(fault.error.issues[0]?.path ?? [])]);
  });
  const problems = mistakes.map(({ fault }, index) =>
    lastQuoted < 0 || index <= lastQuoted ? problemOf(fault, source) : withoutNames(problemOf(fault, unquoted)),
  );
  return new ConfigError(problems, settings);
}

function problemOf({ error, start, end }: Fault, source: Source): Problem {
  const { code, specCode, reason, hint, issues } = error;
  const path = issues[0]?.path.filter((key) => !`${key}`.startsWith(STAND_IN));
  return { code, specCode, reason, hint, path, at: { source, start, end } };
}

function withoutNames(problem: Problem): Problem {
  const hide = (text: string): string => text.replace(/"(?:[^"\\]|\\.){2,}"/g, HIDDEN);
  return { ...problem, reason: hide(problem.reason), hint: problem.hint && hide(problem.hint), path: [] };
}
