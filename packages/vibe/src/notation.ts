import type { Notation } from '@polyconf/core/internal/rewrite';

export const notation: Notation = { comments: [{ opener: '#' }] };
