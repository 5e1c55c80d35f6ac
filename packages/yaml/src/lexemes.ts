// The library's nodes do not record where a tag is, and its errors do not name their cause. After an error, these
// functions lex the text again to find out.
import { CST, Lexer } from 'yaml';

export interface Lexeme {
  readonly type: CST.TokenType | 'plain' | 'block' | null;
  readonly text: string;
  readonly start: number;
}

function* lexemesOf(text: string): Generator<Lexeme> {
  let start = 0;
  let isScalar = false;
  let isBlock = false;
  for (const lexeme of new Lexer().lex(text)) {
    const type: Lexeme['type'] = isScalar ? (isBlock ? 'block' : 'plain') : CST.tokenType(lexeme);
    isBlock = type === 'block-scalar-header' || (isBlock && !isScalar);
    isScalar = type === 'scalar';
    if (isScalar || type === 'doc-mode' || type === 'flow-error-end') continue;
    yield { type, text: lexeme, start };
    start += lexeme.length;
  }
}

/** The last tag before `offset`. */
export function tagBefore(text: string, offset: number): Lexeme | undefined {
  let tag: Lexeme | undefined;
  for (const lexeme of lexemesOf(text.slice(0, offset))) if (lexeme.type === 'tag') tag = lexeme;
  return tag;
}

/**
 * Finds a template action such as `{{ x }}` outside quotes and comments: the first one that begins a line, or one on
 * the line of `errorOffset`.
 */
export function templateAction(text: string, errorOffset: number): number | undefined {
  if (!/\{[{%]|<%/.test(text)) return undefined;
  const [lineStart, lineEnd] = [
    text.lastIndexOf('\n', errorOffset - 1) + 1,
    text.indexOf('\n', errorOffset) + 1 || text.length,
  ];
  let beginsLine = true;
  for (const { type, text: lexeme, start } of lexemesOf(text)) {
    if (type === 'flow-map-start' && /[{%]/.test(text.charAt(start + 1))) {
      if (beginsLine || (lineStart <= start && start < lineEnd)) return start;
    } else if (type === 'plain') {
      // A line that is indented below a value without quotes continues that value.
      const match = /^(?=<%)|\n[ \t]*(?=\{[{%]|<%)/.exec(lexeme);
      if (match && (match[0] || beginsLine)) return start + match.index + match[0].length;
    }
    beginsLine = type === 'newline' || type === 'block' || (beginsLine && type === 'space');
  }
  return undefined;
}
