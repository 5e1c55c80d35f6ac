import type { Notation } from '@polyconf/core/internal/rewrite';

export const notation: Notation = {
  comments: [{ opener: '#' }],
  // TOML 1.0 allows no line break in an inline table.
  staysOnItsLine: ({ kind }) => kind === 'object',
};
