import { type CommentSyntax, insertion } from '@polyconf/edit';

export const commentSyntax: CommentSyntax = {
  comments: [{ opener: '#' }],
  // TOML 1.0 allows no line break in an inline table.
  staysOnItsLine: ({ kind }) => kind === 'object',
  declare({ entry, node: { source }, start }) {
    const path = /^\[\[?(.*)/s.exec(source.text.slice(start, entry?.keyEnd))?.[1];
    return path === undefined ? undefined : insertion(start, `[${path}]\n\n`);
  },
};
