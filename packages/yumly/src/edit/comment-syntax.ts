import { type CommentSyntax, insertion } from '@polyconf/edit';

export const commentSyntax: CommentSyntax = {
  comments: [{ opener: ';>', closer: '<;' }],
  hint: ({ entry }, text) => (entry && entry.form !== 'block' ? insertion(entry.keyEnd, ` ;${text}`) : undefined),
};
