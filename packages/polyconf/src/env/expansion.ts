// Parses and evaluates Docker Compose's `${NAME}` forms, for `interpolate` and for `expandDotenv`.
import type { Problem } from '@polyconf/core';
import { quoteName } from '@polyconf/core/internal';

/** Literal text, or a reference to a variable. */
type Part = string | Reference;

export interface Reference {
  readonly name: string;
  /** One of `-`, `?` and `+`, or none. After a colon, it treats an empty variable as unset. */
  readonly operator: string;
  /** What follows the operator: a default, a message or an alternative. */
  readonly operand: readonly Part[];
  /** The offsets of the reference in the text. */
  readonly start: number;
  readonly end: number;
}

/** How one kind of text writes references and escapes. */
export interface Syntax {
  /** Matches an escape, `$NAME`, or `${` with the name and the operator that follow it. */
  readonly token: RegExp;
  readonly escapeHint: string;
}

/** In a config file, `$NAME` and `$$` are ordinary text. */
export const DOCUMENT_SYNTAX: Syntax = {
  token: /\$(?<escaped>\$\{)|\$\{(?:(?<name>[A-Za-z_]\w*)(?<operator>:?[-?+]|(?=\})))?/g,
  escapeHint: 'for the characters themselves, write $${',
};

export const DOTENV_SYNTAX: Syntax = {
  token: /[$\\](?<escaped>\$)|\$(?<bare>[A-Za-z_]\w*)|\$\{(?:(?<name>[A-Za-z_]\w*)(?<operator>:?[-?+]|(?=\})))?/g,
  escapeHint: 'for a dollar sign, write $$ or put the value in single quotes',
};

/** The caller's side of an expansion. `Piece` is what it makes of a variable, such as a node that knows its origin. */
export interface ExpansionHost<Piece> {
  lookUp(reference: Reference): string | undefined;
  /** Makes the piece for a variable's text, and charges it against the expansion limit. */
  value(reference: Reference, text: string): Piece;
  /** Makes the piece for a default or an alternative, which is already expanded. */
  substitute(reference: Reference, pieces: readonly (string | Piece)[]): Piece;
  /** Handles a variable that is required and has no value. */
  missing(reference: Reference, reason: string): Piece;
  /** Makes the error for a `${` at `offset` that starts no valid reference. */
  syntaxError(problem: Problem, offset: number): Error;
  /** Throws if defaults are nested too deeply. */
  checkDepth(depth: number): void;
}

/** Expands `text` into literal text and pieces. A variable's value is never scanned again. */
export function expand<Piece>(text: string, syntax: Syntax, host: ExpansionHost<Piece>): (string | Piece)[] {
  const evaluate = (parts: readonly Part[]): (string | Piece)[] =>
    parts.map((part) => (typeof part === 'string' ? part : evaluateReference(part)));

  const evaluateReference = (reference: Reference): Piece => {
    const { name, operator, operand } = reference;
    const value = host.lookUp(reference);
    const isSet = value !== undefined && (value !== '' || !operator.startsWith(':'));
    if (operator.endsWith('+')) return host.substitute(reference, isSet ? evaluate(operand) : []);
    if (isSet) return host.value(reference, value);
    if (operator.endsWith('-')) return host.substitute(reference, evaluate(operand));
    // The message is not expanded, so that it cannot show a variable's value.
    const message = operand
      .map((part) => (typeof part === 'string' ? part : text.slice(part.start, part.end)))
      .join('');
    const state = value === undefined ? 'is not set' : 'is empty';
    return host.missing(reference, `the environment variable ${quoteName(name)} ${state}${message && `: ${message}`}`);
  };

  return evaluate(parse(text, syntax, host));
}

function parse(text: string, { token, escapeHint }: Syntax, host: ExpansionHost<unknown>): Part[] {
  const closers = matchBraces(text);
  const parseRange = (from: number, to: number, depth: number): Part[] => {
    host.checkDepth(depth);
    const parts: Part[] = [];
    const range = text.slice(from, to);
    let offset = from;
    while (offset < to) {
      token.lastIndex = offset - from;
      const match = token.exec(range);
      const start = match ? from + match.index : to;
      if (start > offset) parts.push(text.slice(offset, start));
      if (!match) break;
      const { escaped, bare, name, operator = '' } = match.groups ?? {};
      offset = start + match[0].length;
      if (escaped) parts.push(escaped);
      else if (bare) parts.push({ name: bare, operator, operand: [], start, end: offset });
      else {
        // If a default opens a brace and never closes it, as in `${A:-{}`, it ends at the first `}`.
        const closer = closers.get(start + 1) ?? text.indexOf('}', offset);
        if (!name || closer < 0 || closer >= to) {
          const reason = 'expected ${NAME}, or a form such as ${NAME:-default}';
          throw host.syntaxError({ code: 'syntax', reason, hint: escapeHint }, start);
        }
        parts.push({ name, operator, operand: parseRange(offset, closer, depth + 1), start, end: closer + 1 });
        offset = closer + 1;
      }
    }
    return parts;
  };
  return parseRange(0, text.length, 0);
}

/** Maps the offset of each `{` to that of its `}`. */
function matchBraces(text: string): Map<number, number> {
  const closers = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: brace, index } of text.matchAll(/[{}]/g)) {
    if (brace === '{') open.push(index);
    else if (open.length > 0) closers.set(open.pop() as number, index);
  }
  return closers;
}
