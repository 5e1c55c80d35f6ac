// The syntax errors that all grammars share, so that they have the same wording.
import type { ConfigError } from '../errors/config-error';
import { Char } from '../text/char';
import type { CharClass } from './char-class';
import type { Scanner } from './scanner';

/** The `opener` of the root object, which has no bracket. */
export const NO_OPENER = -1;

/** Creates the error for the token at `start`, by default the cursor. */
export type Unexpected = (scanner: Scanner, reason: string, hint?: string, start?: number) => ConfigError;

/**
 * Creates a dialect's `unexpected` function, whose errors underline a whole `word`. `foreignSyntaxHints` has a hint for
 * each character that people bring from other languages, such as `;`. It replaces the caller's hint.
 */
export function unexpectedToken(word: CharClass, foreignSyntaxHints: Readonly<Record<string, string>>): Unexpected {
  return (scanner, reason, hint, start = scanner.offset) => {
    scanner.offset = start;
    scanner.skip(word);
    const end = Math.max(scanner.offset, start + 1);
    return scanner.error(reason, start, { end, hint: foreignSyntaxHints[scanner.text.charAt(start)] ?? hint });
  };
}

/** The error for a string or key that is not closed on its line. `advice` says how to span lines in the language. */
export function unclosedOnLine(
  scanner: Scanner,
  what: string,
  opener: number,
  advice?: string,
  specCode?: string,
): ConfigError {
  const quote = scanner.text.charAt(opener);
  if (scanner.peek() === Char.End) return scanner.unclosed(what, opener, quote, specCode);
  const hint = `add the closing ${quote}${advice ? `, or ${advice}` : ''}`;
  return scanner.error(`this ${what} is not closed on its line`, opener, { hint, specCode });
}

/** The error for the backslash at the cursor. */
export function unknownEscape(scanner: Scanner, language: string, specCode?: string): ConfigError {
  const hint = 'write \\\\ for a backslash, in a Windows path too';
  const details = { end: scanner.offset + 2, hint, specCode };
  return scanner.error(`this is not an escape that ${language} knows`, scanner.offset, details);
}

export function loneCarriageReturn(scanner: Scanner, offset: number = scanner.offset): ConfigError {
  return scanner.error('a carriage return must be followed by a line feed', offset);
}

/** The error for syntax from `start` to `end` that only strict mode rejects. */
export function strictModeError(
  scanner: Scanner,
  form: string,
  start: number = scanner.offset,
  end: number = start + 1,
): ConfigError {
  return scanner.error(`strict mode rejects ${form}`, start, { end });
}
