// The TextMate grammar and editor settings for Yumly.
import {
  bracketed,
  COMMA,
  escapes,
  include,
  type Language,
  lineString,
  type Rule,
  re,
  region,
  Scope,
  token,
  wholeWord,
} from './rules';

const WORD = '[A-Za-z0-9_./-]';
const NAME = `[A-Za-z_.]${WORD}*`;
const ESCAPES = escapes(re`[ntr\\"']`);
const word = wholeWord(WORD);
const comment = region('comment.block', ';>', '<;');
const stray = token(Scope.invalid, re`[+]?${WORD}+|\S`);
const type = word(Scope.type, '(?i:string|int|float|bool|env|tuple|list|blk)');

const strings = [
  region(Scope.triple, '"""', '"""', ESCAPES),
  lineString(Scope.double, '"', ESCAPES),
  lineString(Scope.single, "'", ESCAPES),
];

const literals = [
  ...strings,
  word(Scope.boolean, 'true|false'),
  word(Scope.integer, '[+-]?[0-9]+'),
  word(Scope.float, re`[+-]?[0-9]+(?:\.[0-9]*)?(?:[eE][+-]?[0-9]+)?`),
];

const schemaName = token('entity.name.type.schema', NAME);

/** A type hint. In a schema no `=` need follow it, so it ends after its one word and any brackets. */
const hint: Rule = {
  begin: ';',
  beginCaptures: { 0: { name: Scope.separator } },
  end: re`(?<=\])|(?<=[A-Za-z])(?!(?:\s|;>.*?<;)*+\[)|(?=[=?,{}\]])`,
  patterns: [comment, type, include('item-type'), stray],
};

const schema = bracketed(re`\[(?=\s*(?!(?:true|false)\s*\])${NAME}\s*\]\s*(?:\{|;>|$))`, re`\]`, [schemaName]);
const tag = region('entity.name.tag', '<(?!;)', re`>|(?=[{}\]])`, [comment]);

const environment = region(Scope.environment, re`\$`, re`\]|(?=[,}])`, [
  comment,
  hint,
  token('keyword.operator.default', re`\?\?`),
  ...literals,
]);

export const yumly: Language = {
  id: 'yumly',
  comments: { blockComment: [';>', '<;'] },
  brackets: [
    ['{', '}'],
    ['[', ']'],
    ['(', ')'],
  ],
  quotes: ['"', "'"],
  wordPattern: re`[\w./-]+`,
  patterns: [
    // Only at the root is `include` a keyword.
    {
      begin: `include(?!${WORD})`,
      beginCaptures: { 0: { name: Scope.import } },
      end: re`\}`,
      endCaptures: { 0: { name: Scope.bracket } },
      patterns: [comment, ...strings, token('string.unquoted.path', NAME), token(Scope.bracket, re`\{`), COMMA, stray],
    },
    schema,
    include('content'),
  ],
  repository: {
    'item-type': bracketed(re`\[`, re`\]`, [comment, type, schemaName, include('item-type'), stray]),
    content: {
      patterns: [
        comment,
        hint,
        environment,
        tag,
        ...literals,
        token(Scope.key, NAME),
        bracketed(re`\(`, re`\)|(?=\{)`, [comment, token(Scope.section, NAME), stray]),
        bracketed(re`\{`, re`\}`, [include('content')]),
        token(Scope.bracket, re`[\[\]]`),
        token(Scope.assignment, '='),
        COMMA,
        stray,
      ],
    },
  },
};
