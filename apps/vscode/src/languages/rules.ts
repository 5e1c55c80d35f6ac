/** A TextMate rule. Its regular expressions use Oniguruma's syntax, and match one line at a time, including its LF. */
export interface Rule {
  name?: string;
  match?: string;
  begin?: string;
  end?: string;
  include?: string;
  captures?: Record<number, Rule>;
  beginCaptures?: Record<number, Rule>;
  endCaptures?: Record<number, Rule>;
  patterns?: Rule[];
}

export interface Language {
  id: string;
  patterns: Rule[];
  repository?: Record<string, Rule>;
  comments: { lineComment?: string; blockComment?: [string, string] };
  brackets: [string, string][];
  quotes: string[];
  /** What a double click selects, as a JavaScript regular expression. */
  wordPattern: string;
  /** Matches a line that opens an indented block, in a language that nests without brackets. */
  opensBlock?: string;
}

export const re = String.raw;

/** The scopes that the languages share. Each grammar adds its language's id to them. */
export const Scope = {
  key: 'support.type.property-name',
  section: 'entity.name.section',
  integer: 'constant.numeric.integer',
  float: 'constant.numeric.float',
  boolean: 'constant.language.boolean',
  null: 'constant.language.null',
  double: 'string.quoted.double',
  single: 'string.quoted.single',
  triple: 'string.quoted.triple',
  variable: 'variable.other',
  environment: 'variable.other.environment',
  reference: 'variable.other.reference',
  type: 'storage.type',
  import: 'keyword.control.import',
  assignment: 'keyword.operator.assignment',
  separator: 'punctuation.separator',
  bracket: 'punctuation.section',
  invalid: 'invalid.illegal',
} as const;

export function token(name: string, match: string): Rule {
  return { name, match };
}

export function include(name: string): Rule {
  return { include: `#${name}` };
}

export function region(name: string, begin: string, end: string, patterns: Rule[] = []): Rule {
  return { name, begin, end, patterns };
}

/** A string that stops at the end of its line, so that a missing quote does not colour the rest of the file. */
export function lineString(name: string, quote: string, patterns: Rule[] = []): Rule {
  return region(name, quote, `${quote}|$`, patterns);
}

export function bracketed(begin: string, end: string, patterns: Rule[]): Rule {
  return { begin, end, captures: { 0: { name: Scope.bracket } }, patterns };
}

/** Rules that highlight a language's escapes, and mark any other escape as invalid. */
export function escapes(known: string, unknown: string = Scope.invalid): Rule[] {
  return [token('constant.character.escape', re`\\(?:${known})`), token(unknown, re`\\.?`)];
}

/** Makes rules that match a whole word only, given the characters of a word. */
export function wholeWord(character: string): (name: string, match: string) => Rule {
  return (name, match) => token(name, `(?:${match})(?!${character})`);
}

export const COMMA = token(Scope.separator, ',');
export const HASH_COMMENT = token('comment.line.number-sign', re`#[^\r\n]*`);
