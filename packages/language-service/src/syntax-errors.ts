import type { Document, Problem, Source } from '@polyconf/core';
import { detailsOf, failedParseOf, HIDDEN, isSecretPath, TextSource } from '@polyconf/core/internal/loader';
import { ConfigError } from 'polyconf';
import { BUILT_IN_DIALECTS } from 'polyconf/internal';
import { type Line, parentsOf } from './mending/lines';
import type { Fault } from './mending/mended-text';
import { type Mend, STAND_IN } from './mending/mends';
import { mistakesOf } from './mending/mistakes';
import { salvage } from './mending/salvage';
import { Search } from './mending/search';

/** YAML and TOML are read by libraries, which take about this much longer than our grammars. */
const OUTSIDE_SLOWNESS = 10;

/** The reports and the AST of a text come from one search. */
const searches = new WeakMap<ConfigError, Search>();

/**
 * Takes the error of a load or a parse, which stops at the first mistake in a text's syntax, and gives one that has an
 * issue for each mistake in that text. Any other error comes back as it is.
 */
export function withEverySyntaxError(error: ConfigError): ConfigError {
  const search = searchFrom(error);
  if (!search || search.best.mends.length + (search.best.fault ? 1 : 0) < 2) return error;
  const mistakes = mistakesOf(search);
  if (mistakes.length < 2) return error;

  const { source, settings } = search.failed;
  const unquoted = new TextSource(source.text, { ...detailsOf(source), confidential: true });
  const looksSecret = (lines: readonly Line[]): boolean => isSecretPath(lines.map((line) => search.textOf(line)));
  // Where a secret with a mistake in it ends is a guess, so any text below may be a part of it.
  let isInDoubt = false;
  const problems = mistakes.map(({ fault, lines }) => {
    const isKnownSecret = isSecretPath(fault.error.issues[0]?.path ?? []);
    isInDoubt ||= !isKnownSecret && looksSecret(parentsOf(search.lines, search.lineAt(fault.start)));
    const problem = isInDoubt ? withoutNames(problemOf(fault, unquoted)) : problemOf(fault, source);
    isInDoubt ||= isKnownSecret || looksSecret(lines);
    return problem;
  });
  return new ConfigError(problems, settings);
}

/** The AST of the text that a parse failed on, less its mistakes. Its offsets are those of the text. */
export function documentDespite(error: ConfigError): Document | undefined {
  const search = searchFrom(error);
  return search && salvage(search.best.mended, search.failed.source);
}

/** For each mistake of the text that a parse failed on, the edits that undo it. */
export function mendsOf(error: ConfigError): readonly Mend[] {
  return searchFrom(error)?.best.mends ?? [];
}

function searchFrom(error: ConfigError): Search | undefined {
  const failed = failedParseOf(error);
  if (failed && !searches.has(error)) {
    const isOurs = BUILT_IN_DIALECTS.some(({ grammar }) => grammar === failed.grammar);
    searches.set(error, new Search(failed, isOurs ? 1 : OUTSIDE_SLOWNESS));
  }
  return searches.get(error);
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
