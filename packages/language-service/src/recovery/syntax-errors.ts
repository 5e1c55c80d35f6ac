// The entry points of error recovery: every syntax error of a text, its repairs, and the AST of the parts that parse.
import type { Document, Problem, Source } from '@polyconf/core';
import {
  detailsOf,
  failedParseOf,
  firstSecretSegment,
  HIDDEN,
  isOrdinaryKey,
  SourceText,
} from '@polyconf/core/internal';
import { ConfigError } from 'polyconf';
import { BUILT_IN_DIALECTS, OPT_IN_DIALECTS } from 'polyconf/internal';
import { nearest, parentsOf } from './lines';
import { type Mistake, mistakesOf } from './mistakes';
import type { ParseFailure } from './repaired-text';
import { PLACEHOLDER_PREFIX, type Repair } from './repairs';
import { salvage } from './salvage';
import { MAX_MISTAKES, Search } from './search';
import { unquotedTextsOf } from './unquoted';

/** The dialects that have a parser of our own. */
const FAST_DIALECTS = [...BUILT_IN_DIALECTS, ...OPT_IN_DIALECTS].filter(({ name }) => name !== 'yaml');
/** YAML and custom dialects are read by libraries, which take about this many times as long. */
const LIBRARY_SLOWNESS = 10;
const MAX_WORDS = 200;

/** The errors, the AST and the quick fixes of a text all share one search. */
const searches = new WeakMap<ConfigError, Search>();

/**
 * A parser stops at the first syntax error. Given that error, this returns one with an issue for every mistake in the
 * text. Any other error is returned unchanged.
 */
export function withEverySyntaxError(error: ConfigError): ConfigError {
  const search = searchFrom(error);
  if (!search || search.best.repairs.length === 0) return error;
  const found = mistakesOf(search);
  const unquotedTexts = unquotedTextsOf(search, found).slice(0, MAX_MISTAKES - found.length);
  const mistakes = [...found, ...unquotedTexts].sort((a, b) => a.failure.start - b.failure.start);
  if (mistakes.length < 2) return error;

  const { source, settings } = search.failed;
  const unquoted = new SourceText(source.text, { ...detailsOf(source), confidential: true });
  // If a mistake is near a secret, it is unclear where the secret ends. So no later error quotes the text.
  const firstNearSecret = mistakes.findIndex((mistake) => isNearSecret(mistake, search));
  const problems = mistakes.map(({ failure }, index) =>
    firstNearSecret < 0 || index < firstNearSecret
      ? problemOf(failure, source)
      : withoutNames(problemOf(failure, unquoted), source),
  );
  return new ConfigError(problems, settings);
}

/** Returns the AST of a text that failed to parse, without the broken parts. Its offsets refer to the original text. */
export function recoveredDocument(error: ConfigError): Document | undefined {
  const search = searchFrom(error);
  return search && salvage(search.readable(), search.failed.source);
}

/** Returns the repair for each mistake in a text that failed to parse. */
export function repairsOf(error: ConfigError): readonly Repair[] {
  return searchFrom(error)?.best.repairs ?? [];
}

/** Returns the repairs of all the mistakes in the text, except the mistake that is reported at `offset`. */
export function repairsExcept(error: ConfigError, offset: number): readonly Repair[] {
  const search = searchFrom(error);
  const mistakes = search ? mistakesOf(search) : [];
  return mistakes.flatMap(({ failure, repairs }) => (failure.start === offset ? [] : repairs));
}

function searchFrom(error: ConfigError): Search | undefined {
  const failed = failedParseOf(error);
  if (failed && !searches.has(error)) {
    const isOurs = FAST_DIALECTS.some(({ grammar }) => grammar === failed.grammar);
    searches.set(error, new Search(failed, isOurs ? 1 : LIBRARY_SLOWNESS));
  }
  return searches.get(error);
}

function problemOf({ error, start, end }: ParseFailure, source: Source): Problem {
  const { code, specCode, reason, hint, issues } = error;
  const path = issues[0]?.path.filter((key) => !`${key}`.startsWith(PLACEHOLDER_PREFIX));
  return { code, specCode, reason, hint, path, at: { source, start, end } };
}

/**
 * Also checks the words on nearby lines and on parent lines, because the mistake may have hidden keys from the parser.
 */
function isNearSecret({ failure, lines }: Mistake, search: Search): boolean {
  const line = search.lineAt(failure.start);
  const above = nearest(search.lines, line, -1) ?? line;
  // The mistake may have changed the indentation of any of these lines, so the parents of each are checked.
  const children = [line, above, nearest(search.lines, above, -1) ?? line];
  const near = [...lines, above, ...children.flatMap((child) => parentsOf(search.lines, child))];
  const words = near.flatMap((each) => [search.textOf(each), ...search.textOf(each).split(/[^\w-]+/, MAX_WORDS)]);
  return firstSecretSegment([...words, ...(failure.error.issues[0]?.path ?? [])], search.failed.source) >= 0;
}

/** Hides the names in a message, because what the parser read as a key may be a secret value. */
function withoutNames({ reason, hint, ...rest }: Problem, source: Source): Problem {
  const isSafe = (name: string): boolean => /^[[\]{}(),=]$/.test(name) || isOrdinaryKey(name, source);
  const names = reason.match(/(?<!\S)"(?:[^"\\]|\\.)+"/g)?.filter((quoted) => !isSafe(quoted.slice(1, -1))) ?? [];
  const hide = (text: string): string => names.reduce((shown, name) => shown.replaceAll(name, HIDDEN), text);
  return { ...rest, reason: hide(reason), hint: hint && hide(hint), path: [] };
}
