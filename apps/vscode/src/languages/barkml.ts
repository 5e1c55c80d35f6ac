import {
  BARE_VALUE,
  bareValues,
  comments,
  keys,
  label,
  NAME,
  PLAIN_NAME,
  quotedValues,
  stray,
  TYPE,
  word,
} from './barkml-tokens';
import { bracketed, COMMA, include, type Language, type Rule, re, Scope, token } from './rules';

const KEY = `(?:${NAME}|"[^"]*"|'[^']*')`;
const GAP = re`(?:\s|/\*.*?\*/)*+`;
const ENTRY = `${KEY}${GAP}[=:]`;
const LABEL = '!';
const LABEL_OR_SECTION = re`${LABEL}|\[${GAP}${KEY}${GAP}\]`;

/**
 * An equals sign and exactly one value, since only that count tells a value from the next key.
 * `afterLoneLabel` is what, at the start of a later line, shows as an entry does that a label was itself the value.
 */
function assignments(afterLoneLabel: string): Rule[] {
  const end = re`(?<=['"\]}])|(?=[,}$]|${PLAIN_NAME})|(${BARE_VALUE})`;
  const shared = {
    beginCaptures: { 1: { name: Scope.assignment }, 2: { patterns: [...comments, label] } },
    endCaptures: { 1: { patterns: [...bareValues, stray] } },
    patterns: [include('value')],
  };
  return [
    { ...shared, begin: `(=)(${GAP}!${NAME})`, end: `^(?=${GAP}(?:${afterLoneLabel}))|(?=${ENTRY})|${end}` },
    { ...shared, begin: '(=)', end },
  ];
}

function hint(colon: string): Rule {
  return {
    begin: colon,
    beginCaptures: { 0: { name: Scope.separator } },
    end: '(?==)',
    patterns: [
      ...comments,
      token(Scope.key, `${NAME}(?=${GAP}:)`),
      word(Scope.type, TYPE),
      ...keys(Scope.key).slice(1),
      token(Scope.bracket, re`[\[\]{}]`),
      token(Scope.separator, '[:,]'),
      stray,
    ],
  };
}

/** A statement up to its equals sign or its body. */
const heads: Rule[] = [
  {
    begin: `[$]${NAME}`,
    beginCaptures: { 0: { name: `${Scope.key}.control` } },
    end: re`(?=[^\s:#/])`,
    patterns: [...comments, hint(':')],
  },
  {
    begin: `(${NAME})|(?=["'])`,
    beginCaptures: { 1: { name: Scope.key } },
    end: `(?=[={}]|${PLAIN_NAME})`,
    patterns: [
      ...keys(Scope.key, re`\G(?<![A-Za-z0-9_-])`).slice(1),
      ...comments,
      hint(re`:(?![A-Za-z])|(?<=[\w'"-]):(?=${TYPE}(?![\w-]|/(?!\*)))`),
      { begin: re`(?=\S)`, end: `(?=[{}]|${PLAIN_NAME})`, patterns: [COMMA, include('value')] },
    ],
  },
];

const statements = [...comments, label, ...heads, bracketed(re`\{`, re`\}`, [include('body')])];

export const barkml: Language = {
  id: 'barkml',
  comments: { lineComment: '#', blockComment: ['/*', '*/'] },
  brackets: [
    ['{', '}'],
    ['[', ']'],
  ],
  quotes: ['"', "'"],
  wordPattern: re`[+-]?\d[\w.+-]*|\$?[A-Za-z][\w-]*`,
  patterns: [
    ...statements,
    ...assignments(LABEL_OR_SECTION),
    bracketed(re`\[`, re`\]`, [...comments, ...keys(Scope.section), stray]),
    stray,
  ],
  repository: {
    body: { patterns: [...statements, ...assignments(LABEL), stray] },
    value: {
      patterns: [
        ...comments,
        ...quotedValues,
        ...bareValues,
        label,
        bracketed(re`\[`, re`\]`, [COMMA, include('value')]),
        bracketed(re`\{`, re`\}`, [...comments, ...keys(Scope.key), ...assignments(LABEL), COMMA, stray]),
        stray,
      ],
    },
  },
};
