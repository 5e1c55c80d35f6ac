import { lineStartAt } from '../ast/source';
import type { Span } from '../ast/span';

/** Characters that get into files unnoticed, each with its hint. */
const STRAY_CHARACTERS: readonly (readonly [RegExp, string])[] = [
  [/\0/, 'there is a NUL byte here: the file may be binary, damaged or UTF-16'],
  [/\r(?!\n)/, 'a carriage return (CR) alone does not end a line: save the file with LF or CRLF line ends'],
  [/[\u2018-\u201f]/, 'there is a curly quote here, as word processors write them: use a straight one'],
  [/[\u00a0\u2007\u202f]/, 'there is a no-break space here: replace it with an ordinary space'],
  [/[\u200b-\u200d\u2060\ufeff]/, 'there is an invisible zero-width character here: delete it'],
  [/\x1b\[/, 'there is a terminal colour code here: remove it'],
];

const CONFLICT_MARKER = /^(?:<{7}|={7}|>{7}|\|{7})(?:\s|$)/;
const CONFLICT = 'a merge conflict marker: resolve the conflict and remove the markers';
/**
 * Matches a Go, Jinja, Handlebars or ERB template action. It is narrow, because `{{a 1}}` is valid in some languages.
 */
const TEMPLATE = /\{\{(?:-| ?[.$#/]| ?(?:if|range|with|include) | ?[\w.]+ ?(?=\||\}\})).*?\}\}|\{%.*?%\}|<%.*?%>/g;
const NEARBY = 200;

/**
 * Chooses the hint for a syntax error. Some causes are the same in every language, such as an invisible character or a
 * merge conflict. Such a cause replaces the dialect's own hint if it is at the error, and is appended if it is nearby.
 */
export function chooseHint({ source, start, end }: Span, ownHint: string | undefined): string | undefined {
  const { text } = source;
  const lineStart = lineStartAt(source, start);
  const lineEnd = text.indexOf('\n', start) + 1 || text.length;
  // A key that ends its line gets the error if the next line cannot be read, so look at that line too.
  const [, below = ''] = /^:\s*\n(.*)/.exec(text.slice(end, end + NEARBY)) ?? [];
  if (CONFLICT_MARKER.test(text.slice(lineStart, lineStart + 8))) return `this is ${CONFLICT}`;
  if (CONFLICT_MARKER.test(below)) return `the next line is ${CONFLICT}`;
  if (!text.includes('\n') && text.includes('\r')) return STRAY_CHARACTERS[1]?.[1];

  const within = (from: number, to: number): string => {
    const stop = Math.min(to, lineEnd, start + NEARBY);
    return text.slice(Math.max(from, lineStart, start - NEARBY), text[stop] === '\n' ? stop + 1 : stop);
  };
  const lead = Math.min(start - lineStart, NEARBY);
  for (const { 0: action, index } of ownHint?.includes('template')
    ? []
    : within(lineStart, lineEnd).matchAll(TEMPLATE)) {
    if (index <= lead && lead < index + action.length)
      return 'this looks like a template: render it first, and load the result';
  }
  const closeBy =
    strayCharacterHint(within(lineStart, lineEnd), 'on this line') ?? strayCharacterHint(below, 'on the next line');
  return (
    strayCharacterHint(within(start - 1, end + 1), 'here') ??
    (ownHint && closeBy ? `${ownHint}; ${closeBy}` : (ownHint ?? closeBy))
  );
}

function strayCharacterHint(text: string, where: string): string | undefined {
  return STRAY_CHARACTERS.find(([pattern]) => pattern.test(text))?.[1].replace(/\bhere\b/, where);
}
