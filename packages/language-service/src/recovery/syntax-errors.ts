import type { Document, Problem, Source } from '@polyconf/core';
import {
  detailsOf,
  failedParseOf,
  firstSecretSegment,
  HIDDEN,
  isOrdinaryKey,
  TextSource,
} from '@polyconf/core/internal';
import { ConfigError } from 'polyconf';
import { BUILT_IN_DIALECTS, OPT_IN_DIALECTS } from 'polyconf/internal';
import { nearest, parentsOf } from './lines';
import { type Mistake, mistakesOf } from './mistakes';
import type { Fault } from './repaired-text';
import { type Repair, STAND_IN } from './repairs';
import { salvage } from './salvage';
import { MAX_MISTAKES, Search } from './search';
import { unquotedTextsOf } from './unquoted';

/** The dialects that have a parser of our own. */
const FAST_DIALECTS = [...BUILT_IN_DIALECTS, ...OPT_IN_DIALECTS].filter(({ name }) => name !== 'yaml');
/** YAML and custom dialects are read by libraries, which take about this many times as long. */
const OUTSIDE_SLOWNESS = 10;
const MAX_WORDS = 200;

/** The reports and the AST of a text come from one search. */
const searches = new WeakMap<ConfigError, Search>();

/**
 * Takes the error of a load or a parse, which stops at the first mistake in a text's syntax, and gives one that has an
 * issue for each mistake in that text. Any other error comes back as it is.
 */
export function withEverySyntaxError(error: ConfigError): ConfigError {
  const search = searchFrom(error);
  if (!search || search.best.repairs.length === 0) return error;
  const found = mistakesOf(search);
  const unquotedTexts = unquotedTextsOf(search, found).slice(0, MAX_MISTAKES - found.length);
  const mistakes = [...found, ...unquotedTexts].sort((a, b) => a.fault.start - b.fault.start);
  if (mistakes.length < 2) return error;

  const { source, settings } = search.failed;
  const unquoted = new TextSource(source.text, { ...detailsOf(source), confidential: true });
  // Where a secret with a mistake at it ends is a guess, so any text from there on may be a part of it.
  const firstInDoubt = mistakes.findIndex((mistake) => isNearSecret(mistake, search));
  const problems = mistakes.map(({ fault }, index) =>
    firstInDoubt < 0 || index < firstInDoubt
      ? problemOf(fault, source)
      : withoutNames(problemOf(fault, unquoted), source),
  );
  return new ConfigError(problems, settings);
}

/** The AST of the text that a parse failed on, less its mistakes. Its offsets are those of the text. */
export function documentDespite(error: ConfigError): Document | undefined {
  const search = searchFrom(error);
  return search && salvage(search.readable(), search.failed.source);
}

/** For each mistake of the text that a parse failed on, the edits that undo it. */
export function repairsOf(error: ConfigError): readonly Repair[] {
  return searchFrom(error)?.best.repairs ?? [];
}

/** Returns the repairs of all the mistakes in the text, except the mistake that is reported at `offset`. */
export function repairsExcept(error: ConfigError, offset: number): readonly Repair[] {
  const search = searchFrom(error);
  const mistakes = search ? mistakesOf(search) : [];
  return mistakes.flatMap(({ fault, repairs }) => (fault.start === offset ? [] : repairs));
}

function searchFrom(error: ConfigError): Search | undefined {
  const failed = failedParseOf(error);
  if (failed && !searches.has(error)) {
    const isOurs = FAST_DIALECTS.some(({ grammar }) => grammar === failed.grammar);
    searches.set(error, new Search(failed, isOurs ? 1 : OUTSIDE_SLOWNESS));
  }
  return searches.get(error);
}

function problemOf({ error, start, end }: Fault, source: Source): Problem {
  const { code, specCode, reason, hint, issues } = error;
  const path = issues[0]?.path.filter((key) => !`${key}`.startsWith(STAND_IN));
  return { code, specCode, reason, hint, path, at: { source, start, end } };
}

/** Goes by the look of the lines at, above and around a mistake too: the parser may have lost the keys. */
function isNearSecret({ fault, lines }: Mistake, search: Search): boolean {
  const line = search.lineAt(fault.start);
  const above = nearest(search.lines, line, -1) ?? line;
  // A mistake may have spoilt the indentation of either.
  const children = [line, above, nearest(search.lines, above, -1) ?? line];
  const near = [...lines, above, ...children.flatMap((child) => parentsOf(search.lines, child))];
  const words = near.flatMap((each) => [search.textOf(each), ...search.textOf(each).split(/[^\w-]+/, MAX_WORDS)]);
  return firstSecretSegment([...words, ...(fault.error.issues[0]?.path ?? [])], search.failed.source) >= 0;
}

/** What was taken for a key may be a value. */
function withoutNames({ reason, hint, ...rest }: Problem, source: Source): Problem {
  const isSafe = (name: string): boolean => /^[[\]{}(),=]$/.test(name) || isOrdinaryKey(name, source);
  const names = reason.match(/(?<!\S)"(?:[^"\\]|\\.)+"/g)?.filter((quoted) => !isSafe(quoted.slice(1, -1))) ?? [];
  const hide = (text: string): string => names.reduce((shown, name) => shown.replaceAll(name, HIDDEN), text);
  return { ...rest, reason: hide(reason), hint: hint && hide(hint), path: [] };
}
