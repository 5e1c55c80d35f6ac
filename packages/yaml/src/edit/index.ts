import type { EditSupport } from '@polyconf/edit';
import { commentSyntax } from './comment-syntax';
import { edits } from './edits';

/** What `@polyconf/edit` needs to know about YAML. It is internal: any release may change it. */
export const editSupport: EditSupport = { edits, commentSyntax };
