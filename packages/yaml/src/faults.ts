import type { ConfigError, FaultDetails, Scanner } from '@polyconf/core';
import { CST, type ErrorCode } from 'yaml';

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
export function faultError(scanner: Scanner, fault: Fault, document: CST.Token | undefined): ConfigError {
  let token = document?.type === 'document' ? document.value : undefined;
  while (token && 'items' in token) {
    const items: readonly CST.CollectionItem[] = token.items;
    const item = items.findLast(({ key, value }) => ((key ?? value)?.offset ?? Infinity) <= fault.start);
    if (item?.key && 'source' in item.key) scanner.noteKey(item.key.source.replace(/^["']|["']$/g, ''));
    token = item?.value;
    if (CST.isCollection(token)) scanner.enter(token.offset);
  }
  return unclosedError(scanner, token, fault) ?? scanner.error(fault.reason, fault.start, fault);
}

/** The library blames the place where it gave up, but the opening quote is what people need to see. */
function unclosedError(scanner: Scanner, token: CST.Token | undefined, fault: Fault): ConfigError | undefined {
  const isQuoted = token?.type === 'double-quoted-scalar' || token?.type === 'single-quoted-scalar';
  if (!isQuoted || !fault.reason.startsWith('missing closing')) return undefined;
  const quote = token.source.charAt(0);
  if (fault.start >= scanner.text.length) return scanner.unclosed('string', token.offset, quote);
  const hint = `add the closing ${quote}, or indent the lines that continue it`;
  return scanner.error('this string is never closed', token.offset, { hint });
}
