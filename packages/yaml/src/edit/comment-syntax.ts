import type { CommentSyntax } from '@polyconf/edit';

/** Patterns of unquoted text, each with what YAML 1.1 reads it as. */
const YAML_1_1_TYPES: readonly [RegExp, string][] = [
  [/^(?:[Yy]es|YES|[Nn]o|NO|[Oo]n|ON|[Oo]ff|OFF)$/, 'true or false'],
  [/^[+-]?(?:0b[01_]+|\d+_[\d_]*(?:\.[\d_]*)?|[1-9]\d*(?::[0-5]?\d)+)$/, 'a number'],
  [/^\d{4}-\d\d-\d\d(?:[Tt ]\d\d?:\d\d:\d\d.*)?$/, 'a date'],
];

/** Numbers that YAML 1.1 reads as text. It has no `0o`, and an exponent needs both a decimal point and a sign. */
const NEW_NUMBER = /^0o|^[+-]\.\d|^[+-]?\d+e|\.\d*e\d/i;

export const commentSyntax: CommentSyntax = {
  comments: [{ opener: '#' }],
  // Only empty containers are written with brackets.
  staysOnItsLine: () => true,
  besideAt: ({ source, start }) => (source.text[start] === '|' ? 'value' : undefined),
  isMisread: (literal) => NEW_NUMBER.test(literal),
  caveat({ kind }, literal) {
    if (kind === 'integer' && /^[+-]?0+[1-7][0-7]+$/.test(literal)) return 'as decimal, which YAML 1.1 reads as octal';
    const reading = kind === 'string' && YAML_1_1_TYPES.find(([pattern]) => pattern.test(literal))?.[1];
    return reading ? `as text, which YAML 1.1 reads as ${reading}` : undefined;
  },
};
