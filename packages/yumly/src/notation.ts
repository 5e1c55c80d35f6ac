import { insertion, type Notation } from '@polyconf/core/internal/rewrite';

export const notation: Notation = {
  comments: [{ opener: ';>', closer: '<;' }],
  hint: ({ entry }, text) => (entry && entry.form !== 'block' ? insertion(entry.keyEnd, ` ;${text}`) : undefined),
};
