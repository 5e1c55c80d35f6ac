import type { EditSupport } from '@polyconf/edit';
import { commentSyntax } from './comment-syntax';
import { layout, layout010 } from './layout';

/** What `@polyconf/edit` needs to know about BarkML. It is internal: any release may change it. */
export const editSupport: EditSupport = { layout, commentSyntax };

/** The same for BarkML 0.10. */
export const editSupport010: EditSupport = { layout: layout010, commentSyntax };
