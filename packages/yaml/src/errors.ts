import type { ConfigError, FaultDetails, Scanner } from '@polyconf/core';
import { CST, type ErrorCode } from 'yaml';
import { templateAction } from './lexemes';

export interface Fault extends FaultDetails {
  readonly reason: string;
  readonly start: number;
}

const QUOTE_IT = 'if it is text, put it in quotes';

/** Stands in for each of the library's messages that can quote the text, and for those that puzzle people. */
const WORDING: Partial<Record<ErrorCode, Omit<Fault, 'start'>>> = {
  BAD_DIRECTIVE: { reason: 'this directive is not valid' },
  BAD_DQ_ESCAPE: {
    reason: 'this is not an escape that YAML knows',
    hint: 'write \\\\ for a backslash, in a Windows path too',
  },
  BAD_SCALAR_START: { reason: 'a value without quotes cannot start with this character', hint: QUOTE_IT },
  BLOCK_AS_IMPLICIT_KEY: {
    reason: 'a map or a list cannot begin here',
    hint: 'check the indentation, and put text that holds ": " in quotes',
  },
  MULTILINE_IMPLICIT_KEY: { reason: 'a key must stand on one line', hint: 'check for a missing ": "' },
  RESOURCE_EXHAUSTION: { reason: 'the YAML library has no room to read this value', code: 'limit' },
  TAB_AS_INDENT: { reason: 'a tab cannot indent', hint: 'indent with spaces' },
  TAG_RESOLVE_FAILED: { reason: 'this tag is not valid', hint: QUOTE_IT },
  UNEXPECTED_TOKEN: { reason: 'this cannot stand here', hint: `check the indentation, or ${QUOTE_IT}` },
};

export function libraryFault(code: ErrorCode, message: string, start: number): Fault {
  return { reason: message.charAt(0).toLowerCase() + message.slice(1), ...WORDING[code], start };
}

/** Makes the error for a fault in `document`. It notes the keys above, so that the frame keeps their secrets. */
export function faultError(scanner: Scanner, met: Fault, document: CST.Token | undefined): ConfigError {
  const action = met.code === undefined ? templateAction(scanner.text, met.start) : undefined;
  const fault = action === undefined ? (unclosedFault(scanner, met, document) ?? met) : templateFault(action);
  let token = document?.type === 'document' ? document.value : undefined;
  while (token && 'items' in token) {
    const items: readonly CST.CollectionItem[] = token.items;
    const item = items.findLast(({ key, value }) => ((key ?? value)?.offset ?? Infinity) <= fault.start);
    if (item?.key && 'source' in item.key) scanner.noteKey(item.key.source.replace(/^["']|["']$/g, ''));
    token = item?.value;
    if (CST.isCollection(token)) scanner.enter(token.offset);
  }
  return scanner.error(fault.reason, fault.start, fault);
}

function templateFault(start: number): Fault {
  const hint = 'render the template first and load what it gives, or if this is text, put it in quotes';
  return { reason: 'this is part of a template, and not YAML', start, end: start + 2, hint };
}

/** The library blames the place where it gave up, but the opening quote or bracket is what people need to see. */
function unclosedFault({ text, source }: Scanner, fault: Fault, document: CST.Token | undefined): Fault | undefined {
  const { line } = source.position(fault.start);
  const token = document?.type === 'document' ? firstUnclosed(text, document.value, fault.start) : undefined;
  if (!token) return undefined;
  const opener = text.charAt(token.offset);
  const [what, closer] = opener === '[' ? ['list', ']'] : opener === '{' ? ['map', '}'] : ['string', opener];
  const isCut = fault.start >= text.length;
  // On the line of a bracket, the fault may be one of its own.
  if (what !== 'string' && !isCut && source.position(token.offset).line === line) return undefined;
  const hint = isCut
    ? `the file ends inside this ${what}: add the closing ${closer}, or see whether the file was cut short`
    : `add the closing ${closer}, or indent the lines that continue it`;
  return { reason: `this ${what} is never closed`, start: token.offset, hint };
}

/** The first string or bracket up to `fault` that lacks its closer. Of several around each other, the innermost. */
function firstUnclosed(text: string, token: CST.Token | null | undefined, fault: number): CST.Token | undefined {
  if (!token || token.offset > fault) return undefined;
  if (token.type === 'double-quoted-scalar' || token.type === 'single-quoted-scalar') {
    return isUnclosed(token, text) ? token : undefined;
  }
  if (!CST.isCollection(token)) return undefined;
  for (const { key, value } of token.items) {
    const inner = firstUnclosed(text, key, fault) ?? firstUnclosed(text, value, fault);
    if (inner) return inner;
  }
  if (token.type !== 'flow-collection') return undefined;
  return token.end[0]?.source === (token.start.source === '[' ? ']' : '}') ? undefined : token;
}

/** A string also lacks its closer if it runs on to a later line, and ends at the quote that opens a value there. */
function isUnclosed({ source, offset }: CST.FlowScalar, text: string): boolean {
  const quote = source.charAt(0);
  if (
    !source
      .slice(1)
      .replace(quote === '"' ? /\\./gs : /''/g, '')
      .endsWith(quote)
  )
    return true;
  const end = offset + source.length;
  return source.includes('\n') && /^[\s[{,]/.test(source.slice(-2)) && /^[^\s,:\]}]/.test(text.charAt(end));
}
