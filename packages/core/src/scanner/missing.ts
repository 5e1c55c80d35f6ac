// A parser notices that something is missing only at the next token, which may be lines further on. These helpers
// move the error back to the end of the unfinished line.
import type { ConfigError } from '../errors/config-error';
import { type BracketSyntax, TextLayout } from './layout';
import type { Scanner } from './scanner';

/** Matches what can begin a valid line. Anything else, such as a merge conflict marker, is an error in itself. */
const LINE_START = /^(?:[\w"'$!()[\]{}]|[.+-]\w|`(?!``)|<\w)/;
/** Matches a closing bracket, or a key with its separator. Neither can be a misspelt value. */
const NOT_A_VALUE = /^(?:[)\]}]|(?:[\w.-]+|"[^"\n]*")[ \t]*[=:])/;
const LOOKAHEAD = 200;

/**
 * Returns an error at the end of the previous line, if the unexpected token at `offset` begins its line or the text
 * ends there. For `port⏎pool = 5`, the error for the missing `=` is after `port`. Otherwise it returns `undefined`, and
 * the caller reports the token itself.
 */
export function missingAtLineEnd(
  scanner: Scanner,
  syntax: BracketSyntax,
  reason: string,
  hint?: string,
  offset: number = scanner.offset,
): ConfigError | undefined {
  const found = unfinishedLine(scanner, syntax, offset);
  return found?.layout.errorAt(found.end, reason, { hint });
}

/** Like `missingAtLineEnd`, for a value. A token that is indented below its key is treated as a misspelt value. */
export function missingValueAtLineEnd(
  scanner: Scanner,
  syntax: BracketSyntax,
  hint: string,
  offset: number = scanner.offset,
): ConfigError | undefined {
  const found = unfinishedLine(scanner, syntax, offset);
  if (!found || (found.isNextIndented && !NOT_A_VALUE.test(scanner.text.slice(offset, offset + LOOKAHEAD)))) {
    return undefined;
  }
  return found.layout.errorAt(found.end, 'expected a value', { hint });
}

/** Like `missingAtLineEnd`, for a comma. Call it only if the token at `offset` starts a valid entry or item. */
export function missingCommaAtLineEnd(
  scanner: Scanner,
  syntax: BracketSyntax,
  reason: string,
  offset: number = scanner.offset,
): ConfigError | undefined {
  const found = unfinishedLine(scanner, syntax, offset);
  const hint = found && `add a comma at the end of line ${scanner.source.position(found.end).line}`;
  return found?.layout.errorAt(found.end, reason, { hint });
}

interface UnfinishedLine {
  readonly layout: TextLayout;
  readonly end: number;
  /** Whether the unexpected token is indented more than this line. */
  readonly isNextIndented: boolean;
}

function unfinishedLine(scanner: Scanner, syntax: BracketSyntax, offset: number): UnfinishedLine | undefined {
  const { text } = scanner;
  const isAtEnd = offset >= text.length;
  if (!isAtEnd && !LINE_START.test(text.slice(offset, offset + 3))) return undefined;
  const layout = new TextLayout(scanner, syntax);
  const next = layout.lineAt(offset);
  if (isAtEnd ? next.start < next.end : next.start !== offset) return undefined;
  const line = layout.lineAbove(offset);
  return line && { layout, end: line.end, isNextIndented: !isAtEnd && next.indent > line.indent };
}
