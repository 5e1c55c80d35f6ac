import type { EditSupport } from '@polyconf/edit';
import { edits } from './edits';
import { notation } from './notation';

/** What `@polyconf/edit` needs to know about YAML. It is internal: any release may change it. */
export const editSupport: EditSupport = { edits, notation };
