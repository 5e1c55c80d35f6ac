import type { Span } from '../tree/source';

/** Characters that get into files unseen, each with what to do about it. */
const STOWAWAYS: readonly (readonly [RegExp, string])[] = [
  [/\0/, 'there is a NUL byte here: the file may be binary, damaged or UTF-16'],
  [/\r(?!\n)/, 'a carriage return (CR) alone does not end a line: save the file with LF or CRLF line ends'],
  [/[\u2018-\u201f]/, 'a curly quote stands here, as word processors write them: use a straight one'],
  [/[\u00a0\u2007\u202f]/, 'a no-break space stands here: replace it with an ordinary space'],
  [/[\u200b-\u200d\u2060\ufeff]/, 'an invisible zero-width character stands here: delete it'],
];

const NEARBY = 200;

/**
 * Chooses the hint for a fault in the grammar. A cause that people cannot see, or that no language would know
 * of, goes before the dialect's own hint if it touches the fault, and fills in for it if it is on the same line.
 */
export function diagnose({ source, start, end }: Span, ownHint: string | undefined): string | undefined {
  const { text } = source;
  const lineStart = start - source.position(start).column + 1;
  const lineEnd = text.indexOf('\n', start) + 1 || text.length;
  if (/^(?:<{7}|={7}|>{7}|\|{7})(?:\s|$)/.test(text.slice(lineStart, lineStart + 8))) {
    return 'this is a merge conflict marker: resolve the conflict and remove the markers';
  }
  const within = (from: number, to: number): string | undefined => {
    const stop = Math.min(to, lineEnd, start + NEARBY);
    const nearby = text.slice(Math.max(from, lineStart, start - NEARBY), text[stop] === '\n' ? stop + 1 : stop);
    return STOWAWAYS.find(([pattern]) => pattern.test(nearby))?.[1];
  };
  const hasOnlyCrEnds = !text.includes('\n') && text.includes('\r');
  return hasOnlyCrEnds ? STOWAWAYS[1]?.[1] : (within(start - 1, end + 1) ?? ownHint ?? within(lineStart, lineEnd));
}
