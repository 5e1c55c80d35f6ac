import { type CommentSyntax, insertion } from '@polyconf/edit';

export const commentSyntax: CommentSyntax = {
  comments: [{ opener: ';>', closer: '<;' }],
  hint({ entry }, text) {
    // Yumly 0.10 rejects `;tuple` and 0.8.1 rejects its successor `;list`, but both read an array without a hint.
    if (!entry || entry.form === 'block' || text.toLowerCase() === 'tuple') return undefined;
    return insertion(entry.keyEnd, ` ;${text}`);
  },
};
