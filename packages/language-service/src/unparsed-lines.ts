// A parser stops at a fault. With the line to blame turned into spaces, it can tell about the rest, and no offset moves.

import type { Document } from '@polyconf/core';
import { ConfigError } from 'polyconf';
import { patience } from './recovery';

type Parse = (text: string) => Document | ConfigError;

interface Attempt {
  readonly text: string;
  readonly outcome: Document | ConfigError;
}

/** An unfinished line, such as a key without its value, fails only at the next token, perhaps after comments. */
const SUSPECTS_ABOVE = 4;

/** The AST of a text that has `fault`, less the lines that do not parse. */
export function parseAroundFaults(text: string, fault: ConfigError, parse: Parse): Document | undefined {
  let attempt: Attempt | undefined = { text, outcome: fault };
  for (const mayTry = patience(); attempt?.outcome instanceof ConfigError; ) {
    const { code, offset = 0 }: ConfigError = attempt.outcome;
    attempt = code !== 'limit' && mayTry() ? withoutOneLine(attempt.text, offset, parse) : undefined;
  }
  return attempt?.outcome;
}

/** Leaves out the line of the fault, or one above it if the parser then gets farther. */
function withoutOneLine(text: string, offset: number, parse: Parse): Attempt | undefined {
  const attempt = (start: number, end: number, filler: string): Attempt => {
    const mended = text.slice(0, start) + filler.repeat(end - start) + text.slice(end);
    return { text: mended, outcome: parse(mended) };
  };
  if (text[offset] === '\r' && text[offset + 1] !== '\n') return attempt(offset, offset + 1, '\n');

  let best: Attempt | undefined;
  let line = lineAtOrBefore(text, offset);
  for (let above = 0; line && above <= SUSPECTS_ABOVE && reachOf(best) < Infinity; above++) {
    const next = attempt(line.start, line.end, ' ');
    if (!best || reachOf(next) > Math.max(reachOf(best), offset)) best = next;
    line = line.start > 0 ? lineAtOrBefore(text, line.start - 1) : undefined;
  }
  return best;
}

function reachOf(attempt: Attempt | undefined): number {
  if (!attempt) return 0;
  return attempt.outcome instanceof ConfigError ? (attempt.outcome.offset ?? 0) : Infinity;
}

/** The line at `offset`, or the last one before it with any text. */
function lineAtOrBefore(text: string, offset: number): { start: number; end: number } | undefined {
  const isInLine = (at: number): boolean => at >= 0 && at < text.length && text[at] !== '\n' && text[at] !== '\r';
  let end = offset;
  while (isInLine(end)) end++;
  end = text.slice(0, end).trimEnd().length;
  if (end === 0) return undefined;
  let start = end;
  while (isInLine(start - 1)) start--;
  return { start, end };
}
