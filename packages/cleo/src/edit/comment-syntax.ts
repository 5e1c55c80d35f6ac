import type { CommentSyntax } from '@polyconf/edit';

export const commentSyntax: CommentSyntax = {
  comments: [{ opener: '#' }],
  besideAt(node) {
    // After a key without a value, a comment is a syntax error. After a line of a multi-line string, it would be text.
    if (node.kind === 'object') return 'nowhere';
    return node.kind === 'string' && /["\n]/.test(node.value) ? 'key' : undefined;
  },
};
