import { charClass, type Scalar, type Scanner } from '@polyconf/core';
import { unclosedOnLine } from '@polyconf/core/internal';
import { rejectLoneCarriageReturn, skipLine } from './lexical';

const STRING_TEXT = /* @__PURE__ */ charClass(/[^"\n\r]/);

export function readString(scanner: Scanner): Scalar<'string'> {
  const start = scanner.offset;
  return scanner.scalar('string', scanner.quoted(STRING_TEXT, rejectLineEnd), start);
}

function rejectLineEnd(scanner: Scanner, opener: number): never {
  rejectLoneCarriageReturn(scanner);
  throw unclosedOnLine(scanner, 'string', opener, 'write each line of the text below its key, after a "');
}

/** Reads one line of a multi-line string, from its quote. */
export function readChunk(scanner: Scanner): string {
  const start = scanner.offset;
  skipLine(scanner);
  const chunk = scanner.text.slice(start + 1, scanner.offset);
  if (hasPairedQuotes(chunk)) return chunk;
  throw scanner.error('the quotes in this line of text are not in pairs', start, {
    end: scanner.offset,
    hint: chunk.includes('\\"')
      ? 'CLEO has no escapes: quotes in a line of text are kept as they are, and must come in pairs'
      : 'a line that starts with a quote is text and takes no closing one; keys have no quotes, and items start with *',
  });
}

export function hasPairedQuotes(line: string): boolean {
  let isPaired = true;
  for (let at = line.indexOf('"'); at !== -1; at = line.indexOf('"', at + 1)) isPaired = !isPaired;
  return isPaired;
}
