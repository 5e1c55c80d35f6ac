import type { Comment } from '@polyconf/core';
import type { CommentSyntax } from '../support/comment-syntax';
import type { CommentText } from './comment-map';

/** Every character that ends a line in at least one language. */
const LINE_END = /\r\n|[\n\v\f\r\x85\u2028\u2029]/;
/** The characters that at least one language rejects even inside a comment. */
const FORBIDDEN = /[\0-\x08\x0e-\x1f\x7f-\x9f\ufeff\ufffe\uffff]/g;

/** Strips a comment's markers. */
export function toCommentText({ text }: Comment, { comments }: CommentSyntax): CommentText {
  const matching = comments.filter(({ opener }) => text.startsWith(opener));
  const { opener = '', closer } = matching.find((markers) => markers.closer) ?? matching[0] ?? {};
  if (closer) return { text: blockText(text.slice(opener.length, -closer.length)) };
  const body = text.slice(opener.length).trimEnd();
  return /^\S/.test(body) ? { text: body, touches: opener } : { text: body.slice(1) };
}

/** Strips a block comment's decoration: empty first and last lines, shared indentation, and a column of stars. */
function blockText(body: string): string {
  const [first = '', ...rest] = body.split(LINE_END).map((line) => line.trimEnd());
  const hasStars = rest.some(Boolean) && rest.every((line) => /^\s*(?:\*(?: |$)|$)/.test(line));
  const bare = hasStars ? rest.map((line) => line.trimStart().slice('*'.length)) : rest;
  const indent = bare.reduce((least, line) => (line ? Math.min(least, line.search(/\S/)) : least), Infinity);
  const opening = first.replace(hasStars ? /^\*(?= |$)/ : /^\* /, '').trimStart();
  const lines = [opening, ...bare.map((line) => line.slice(indent))];
  return lines.slice(lines.findIndex(Boolean), lines.findLastIndex(Boolean) + 1).join('\n');
}

/**
 * Writes one comment for each line of the text. Whatever would close the comment or act as a pragma is altered so that
 * it does not.
 */
export function toComments({ text, touches }: CommentText, commentSyntax: CommentSyntax): string[] {
  const { opener, closer } = commentSyntax.comments[0];
  return text.split(LINE_END).map((written, index) => {
    let line = written.toWellFormed().replace(FORBIDDEN, '\ufffd').trimEnd();
    if (commentSyntax.isPragma?.(line)) line = `(${line.trim()})`;
    if (closer) return [opener, line.replaceAll(closer, [...closer].join(' ')), closer].filter(Boolean).join(' ');
    const staysClose = index === 0 && touches === opener && !commentSyntax.needsSpace;
    return staysClose || !line ? opener + line : `${opener} ${line}`;
  });
}
