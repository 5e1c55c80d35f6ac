import { ConfigError, type Dialect } from 'polyconf';
import { parse } from './analysis';
import { type Item, outline, type Token } from './outline';

const MOST_REPAIRS = 12;

export function tokensOf(top: Item): Token[] {
  const tokens: Token[] = [];
  const visit = (item: Item): void => {
    tokens.push(...(item.tokens ?? []));
    item.children.forEach(visit);
  };
  visit(top);
  return tokens;
}

/** Colours any text. The lines that stop it from parsing are blanked, which keeps every other offset true. */
export function salvageTokens(dialect: Dialect, text: string): Token[] {
  let rest = text;
  for (let repairs = 0; repairs <= MOST_REPAIRS; repairs++) {
    const result = parse(dialect, rest);
    if (!(result instanceof ConfigError)) return tokensOf(outline(result));
    if (result.offset === undefined || result.code === 'limit') break;
    rest = blankLine(rest, result.offset);
  }
  return [];
}

/** A fault on a blank line, as at the end of the text, is put down to the last line above that holds anything. */
function blankLine(text: string, offset: number): string {
  const lineBreak = text.indexOf('\n', offset);
  const head = text.slice(0, lineBreak < 0 ? undefined : lineBreak).trimEnd();
  return head.slice(0, head.lastIndexOf('\n') + 1).padEnd(head.length) + text.slice(head.length);
}
