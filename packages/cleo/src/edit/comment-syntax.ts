import type { CommentSyntax } from '@polyconf/edit';

export const commentSyntax: CommentSyntax = {
  comments: [{ opener: '#' }],
  besideAt(node) {
    // A comment in the place of a value is taken for a slip, and one after a line of text is text.
    if (node.kind === 'object') return 'nowhere';
    return node.kind === 'string' && /["\n]/.test(node.value) ? 'key' : undefined;
  },
};
