// Parses bare references such as `db["main"].ports[0]`, on their own and in the placeholders of an f-string.
import {
  type ConfigError,
  charClass,
  type Node,
  type ReferenceNode,
  type Scanner,
  type TemplateNode,
} from '@polyconf/core';
import { checkRunawayString } from '@polyconf/core/internal';
import { Char, isDigit, isIn, isQuote } from '#char';
import { readEscapeOrCharacter, TRIPLE } from './escapes';
import { LETTER, NAME, skipCommas, unexpected } from './lexical';
import { readNumber } from './numbers';
import { readString, rejectAdjacentQuote } from './strings';
import { noteNewSyntax } from './version';

/** How a segment is written: after a dot, as a string in brackets, or as an integer in brackets. */
export type SegmentForm = 'name' | 'string' | 'index';

/** A reference without `m!`. Unlike in a macro, each segment of its path is exactly one key or index. */
export interface BareReference extends ReferenceNode {
  readonly forms: readonly SegmentForm[];
}

export function isBare(node: Node): node is BareReference {
  return 'forms' in node;
}

/** The f-string around a placeholder. */
interface EnclosingString {
  readonly opener: number;
  readonly quote: string;
}

const TEMPLATE_TEXT = /* @__PURE__ */ charClass(/[^"\\\r\n{}]/);
const SELECTOR_TEXT = /* @__PURE__ */ charClass(/[^"'\\\r\n]/);
const COMMAS = /* @__PURE__ */ charClass(/,/);
const SELECTOR_HINT = 'in brackets, write one index from 0 or keys in quotes, as in ports[0] and db["eu", "main"]';
const PLACEHOLDER_HINT = "braces hold a path with no white space, as in {db['main'].port}; write {{ and }} for braces";

/** Reads a reference. A `.` or `[` continues it only if no space comes before. */
export function readReference(scanner: Scanner, within?: EnclosingString): BareReference {
  const { source, offset: start } = scanner;
  const path = [scanner.name(NAME)];
  const forms: SegmentForm[] = ['name'];
  for (let code = scanner.peek(); code === Char.Dot || code === Char.OpenBracket; code = scanner.peek()) {
    const mark = scanner.offset++;
    const [form, segments] = code === Char.Dot ? readDottedName(scanner, start) : readSelector(scanner, mark, within);
    for (const segment of segments) {
      path.push(segment);
      forms.push(form);
    }
  }
  scanner.literal = false;
  return { kind: 'reference', path, forms, source, start, end: scanner.offset };
}

function readDottedName(scanner: Scanner, start: number): [SegmentForm, string[]] {
  if (isIn(LETTER, scanner.peek())) return ['name', [scanner.name(NAME)]];
  const hint = `put text in quotes; in a reference, ${SELECTOR_HINT}`;
  throw unexpected(scanner, 'expected a name directly after each dot of this reference', hint, start);
}

function readSelector(scanner: Scanner, bracket: number, within: EnclosingString | undefined): [SegmentForm, string[]] {
  const next = (): number => (within ? scanner.skip(COMMAS) : skipCommas(scanner, bracket));
  const segments: string[] = [];
  let code = next();
  const form = isDigit(code) ? 'index' : 'string';
  if (form === 'index') {
    const index = readNumber(scanner);
    if (index.kind !== 'integer' || index.type)
      throw unexpected(scanner, 'expected an index', SELECTOR_HINT, index.start);
    segments.push(`${index.value}`);
    code = next();
  }
  for (; form === 'string' && (within ? code === Char.SingleQuote : isQuote(code)); code = next()) {
    segments.push(within ? readInnerString(scanner, within) : readString(scanner, code));
  }
  if (segments.length > 0 && scanner.take(Char.CloseBracket)) return [form, segments];
  const reason = segments.length > 0 ? 'expected "]"' : 'expected an index or a key';
  throw unexpected(scanner, reason, within ? PLACEHOLDER_HINT : SELECTOR_HINT);
}

/** Reads a quoted key inside a placeholder. It is in single quotes, and uses the escapes of the f-string. */
function readInnerString(scanner: Scanner, { opener, quote }: EnclosingString): string {
  const start = scanner.offset;
  return scanner.quoted(SELECTOR_TEXT, () => {
    if (!scanner.text.startsWith(quote, scanner.offset)) return readEscapeOrCharacter(scanner, opener, quote);
    throw scanner.error('this key is not closed inside its string', start, { hint: "add the closing '" });
  });
}

/** Reads `f"…"` or `f"""…"""`. */
export function readFString(scanner: Scanner): TemplateNode {
  const { source, text, offset: start } = scanner;
  noteNewSyntax(scanner, 'an f-string', start);
  const quote = text.startsWith(TRIPLE, start + 1) ? TRIPLE : '"';
  const parts: (string | ReferenceNode)[] = [];
  scanner.offset += 1 + quote.length;
  let piece = scanner.name(TEMPLATE_TEXT);
  for (; !text.startsWith(quote, scanner.offset); piece += scanner.name(TEMPLATE_TEXT)) {
    const character = text.charAt(scanner.offset);
    if (character !== '{' && character !== '}') {
      piece += readEscapeOrCharacter(scanner, start, quote);
    } else if (text[scanner.offset + 1] === character) {
      piece += character;
      scanner.offset += 2;
    } else {
      if (piece) parts.push(piece);
      piece = '';
      parts.push(readPlaceholder(scanner, { opener: start, quote }));
    }
  }
  if (piece) parts.push(piece);
  scanner.offset += quote.length;
  if (quote === TRIPLE) checkRunawayString(scanner, start + 1, quote);
  rejectAdjacentQuote(scanner);
  scanner.literal = false;
  return { kind: 'template', parts, source, start, end: scanner.offset };
}

/** Reads `{path}`. The node's span includes the braces. */
function readPlaceholder(scanner: Scanner, within: EnclosingString): BareReference {
  const start = scanner.offset;
  const syntaxError = (reason: string): ConfigError => scanner.error(reason, start, { hint: PLACEHOLDER_HINT });
  if (!scanner.take(Char.OpenBrace)) throw syntaxError('this "}" closes no placeholder');
  if (!isIn(LETTER, scanner.peek())) throw syntaxError('expected a name directly after this "{"');
  const reference = readReference(scanner, within);
  if (!scanner.take(Char.CloseBrace)) throw syntaxError('this "{" is not closed directly after its path');
  return { ...reference, start, end: scanner.offset };
}
