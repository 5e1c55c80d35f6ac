import type { EditSupport } from '@polyconf/edit';
import { commentSyntax } from './comment-syntax';
import { layout } from './layout';
import { checkPortability } from './portability';

/** What `@polyconf/edit` needs to know about Gura. It is internal: any release may change it. */
export const editSupport: EditSupport = { layout, commentSyntax, checkPortability };
