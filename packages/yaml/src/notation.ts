import type { Notation } from '@polyconf/core/internal/rewrite';

export const notation: Notation = {
  comments: [{ opener: '#' }],
  // Only empty containers are written with brackets.
  staysOnItsLine: () => true,
  besideAt: ({ source, start }) => (source.text[start] === '|' ? 'value' : undefined),
  caveat({ kind }, spelling) {
    if (kind === 'integer' && /^[+-]?0+[1-7][0-7]+$/.test(spelling)) return 'as decimal, which YAML 1.1 reads as octal';
    const isOldBoolean = kind === 'string' && /^(?:[Yy]es|YES|[Nn]o|NO|[Oo]n|ON|[Oo]ff|OFF)$/.test(spelling);
    return isOldBoolean ? 'as text, which YAML 1.1 reads as true or false' : undefined;
  },
};
