import { insertion, type Notation } from '@polyconf/edit';

export const notation: Notation = {
  comments: [{ opener: ';>', closer: '<;' }],
  hint: ({ entry }, text) => (entry && entry.form !== 'block' ? insertion(entry.keyEnd, ` ;${text}`) : undefined),
};
