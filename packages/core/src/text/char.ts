// Dialects import this file as `#char`, and the build copies it into each of them. That lets the compiler inline the
// enum as plain numbers, which makes the inner loops of the parsers faster.

/** UTF-16 code units by name. */
export enum Char {
  /** What `codeAt` gives past the end of the text. */
  End = -1,
  Null = 0x00,
  Tab = 0x09,
  LineFeed = 0x0a,
  VerticalTab = 0x0b,
  FormFeed = 0x0c,
  CarriageReturn = 0x0d,
  Space = 0x20,
  Exclamation = 0x21,
  DoubleQuote = 0x22,
  Hash = 0x23,
  Dollar = 0x24,
  SingleQuote = 0x27,
  OpenParen = 0x28,
  CloseParen = 0x29,
  Asterisk = 0x2a,
  Plus = 0x2b,
  Comma = 0x2c,
  Minus = 0x2d,
  Dot = 0x2e,
  Slash = 0x2f,
  Zero = 0x30,
  Nine = 0x39,
  Colon = 0x3a,
  Semicolon = 0x3b,
  LessThan = 0x3c,
  Equals = 0x3d,
  GreaterThan = 0x3e,
  Question = 0x3f,
  OpenBracket = 0x5b,
  Backslash = 0x5c,
  CloseBracket = 0x5d,
  Caret = 0x5e,
  Underscore = 0x5f,
  Backtick = 0x60,
  LowerB = 0x62,
  LowerF = 0x66,
  LowerM = 0x6d,
  LowerT = 0x74,
  OpenBrace = 0x7b,
  CloseBrace = 0x7d,
  Tilde = 0x7e,
  Delete = 0x7f,
  FirstNonAscii = 0x80,
}

/** Like `charCodeAt`, but returns -1 past the end. A NaN would make the engine treat every code as a float. */
export function codeAt(text: string, offset: number): number {
  return offset < text.length ? text.charCodeAt(offset) : Char.End;
}

export function isDigit(code: number): boolean {
  return code >= Char.Zero && code <= Char.Nine;
}

export function isQuote(code: number): boolean {
  return code === Char.DoubleQuote || code === Char.SingleQuote;
}

/** Whether a table made by `charClass` holds a code. The end of the text is in no class. */
export function isIn(characters: Uint8Array, code: number): boolean {
  return code >= 0 && characters[Math.min(code, Char.FirstNonAscii)] === 1;
}
