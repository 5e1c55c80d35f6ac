import type { Notation } from '@polyconf/edit';

export const notation: Notation = {
  comments: [{ opener: '--' }, { opener: '--[[', closer: ']]' }],
};
