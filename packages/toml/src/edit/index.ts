import type { EditSupport } from '@polyconf/edit';
import { commentSyntax } from './comment-syntax';
import { edits } from './edits';
import { formatter } from './formatter';

/** What `@polyconf/edit` needs to know about TOML. It is internal: any release may change it. */
export const editSupport: EditSupport = { edits, formatter, commentSyntax };
