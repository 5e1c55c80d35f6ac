// The TextMate grammar and editor settings for BarkML.
import { comments, label, NAME, stray, type Tokens, TYPE, tokensOf, word } from './barkml-tokens';
import { bracketed, COMMA, include, type Language, type Rule, re, Scope, token } from './rules';

const STRING = `""".*?"""|"[^"]*"|'[^']*'`;
const KEY = `(?:${NAME}|${STRING})`;
const GAP = re`(?:\s|/\*.*?\*/)*+`;
const ENTRY = `${KEY}${GAP}[=:]`;
const LABEL = '!';
const LABEL_OR_SECTION = re`${LABEL}|\[${GAP}${KEY}${GAP}\]`;

/** The rules for one version of BarkML. `suffix` is added to the names of its entries in the grammar's repository. */
class Rules {
  private readonly tokens: Tokens;
  private readonly suffix: string;

  constructor(tokens: Tokens, suffix: string) {
    this.tokens = tokens;
    this.suffix = suffix;
  }

  document(): Rule[] {
    const section = bracketed(re`\[`, re`\]`, [...comments, ...this.keys(Scope.section), stray]);
    return [...this.statements(), ...this.assignments(LABEL_OR_SECTION), section, stray];
  }

  repository(): Record<string, Rule> {
    const { longValues, bareValues } = this.tokens;
    const entries = [...comments, ...this.keys(Scope.key), this.hint(':'), ...this.assignments(LABEL), COMMA, stray];
    const containers = [bracketed(re`\[`, re`\]`, [COMMA, this.value()]), bracketed(re`\{`, re`\}`, entries)];
    return {
      [`body${this.suffix}`]: { patterns: [...this.statements(), ...this.assignments(LABEL), stray] },
      [`value${this.suffix}`]: { patterns: [...comments, ...longValues, ...bareValues, label, ...containers, stray] },
    };
  }

  private value(): Rule {
    return include(`value${this.suffix}`);
  }

  private keys(scope: string): Rule[] {
    return [token(scope, NAME), ...this.tokens.quotedKeys(scope)];
  }

  private statements(): Rule[] {
    return [...comments, label, ...this.heads(), bracketed(re`\{`, re`\}`, [include(`body${this.suffix}`)])];
  }

  /**
   * An equals sign and exactly one value. The rule must stop there, because the next key can look like a value.
   * A label such as `!Name` may tag the next value or be the value itself. It is the value if a later line starts with
   * an entry, or with `afterLoneLabel`.
   */
  private assignments(afterLoneLabel: string): Rule[] {
    const { BARE_VALUE, KEYWORD, PLAIN_NAME, bareValues } = this.tokens;
    const end = re`(?<=['"\]}])|(?!\G)(?<=[\w-])|(?=[,}$]|(?=${PLAIN_NAME})${ENTRY})|(${BARE_VALUE})`;
    const head = re`(?=${PLAIN_NAME})${NAME}(?:${STRING}|[:!]${NAME}|${KEYWORD}|\d[\w.+-]*|/\*.*?\*/|[^A-Za-z{}#"'.])*+\{`;
    const shared = {
      beginCaptures: { 1: { name: Scope.assignment }, 2: { patterns: [...comments, label] } },
      endCaptures: { 1: { patterns: [...bareValues, stray] } },
      patterns: [this.value()],
    };
    return [
      { ...shared, begin: `(=)(${GAP}!${NAME})`, end: `^(?=${GAP}(?:${afterLoneLabel}))|(?=${ENTRY}|${head})|${end}` },
      { ...shared, begin: '(=)', end },
    ];
  }

  private hint(colon: string): Rule {
    return {
      begin: colon,
      beginCaptures: { 0: { name: Scope.separator } },
      end: '(?==)',
      patterns: [
        ...comments,
        token(Scope.key, `${NAME}(?=${GAP}:)`),
        word(Scope.type, TYPE),
        ...this.tokens.quotedKeys(Scope.key),
        token(Scope.bracket, re`[\[\]{}]`),
        token(Scope.separator, '[:,]'),
        stray,
      ],
    };
  }

  /** A statement up to its equals sign or its body. */
  private heads(): Rule[] {
    const { PLAIN_NAME, quotedKeys } = this.tokens;
    return [
      {
        begin: `[$]${NAME}`,
        beginCaptures: { 0: { name: `${Scope.key}.control` } },
        end: re`(?=[^\s:#/])`,
        patterns: [...comments, this.hint(':')],
      },
      {
        begin: `(${NAME})|(?=["'])`,
        beginCaptures: { 1: { name: Scope.key } },
        end: `(?=[={}]|${PLAIN_NAME})`,
        patterns: [
          ...quotedKeys(Scope.key, re`\G(?<![A-Za-z0-9_-])`),
          ...comments,
          this.hint(re`:(?![A-Za-z])|(?<=[\w'"-]):(?=${TYPE}(?![\w-]|/(?!\*)))`),
          { begin: re`(?=\S)`, end: `(?=[{}]|${PLAIN_NAME})`, patterns: [COMMA, this.value()] },
        ],
      },
    ];
  }
}

const plain = new Rules(tokensOf(false), '');
const escaped = new Rules(tokensOf(true), '-0.10');

/** The comments before the first statement. One that names version 0.10 switches the rest of the file to its rules. */
const preamble: Rule = {
  begin: re`\A(?=[\s#]|/\*)`,
  end: re`(?=[^\s#/]|/(?!\*))`,
  patterns: [
    {
      begin: re`#[ \t]*barkml:[ \t]*0\.10[ \t]*(?=[\r\n]|$)`,
      beginCaptures: { 0: { name: 'comment.line.number-sign' } },
      end: '(?!)',
      patterns: escaped.document(),
    },
    ...comments,
  ],
};

export const barkml: Language = {
  id: 'barkml',
  comments: { lineComment: '#', blockComment: ['/*', '*/'] },
  brackets: [
    ['{', '}'],
    ['[', ']'],
  ],
  quotes: ['"', "'"],
  wordPattern: re`[+-]?\d[\w.+-]*|\$?[A-Za-z][\w-]*`,
  patterns: [preamble, ...plain.document()],
  repository: { ...plain.repository(), ...escaped.repository() },
};
