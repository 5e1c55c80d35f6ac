import type { CommentSyntax } from '@polyconf/edit';

export const commentSyntax: CommentSyntax = {
  comments: [{ opener: '//' }, { opener: '/*', closer: '*/' }],
  commentedExtensions: ['.jsonc'],
};
