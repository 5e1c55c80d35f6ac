import type { EditSupport } from '@polyconf/edit';
import { layout } from './layout';
import { notation } from './notation';

/** What `@polyconf/edit` needs to know about Gura. It is internal: any release may change it. */
export const editSupport: EditSupport = { layout, notation };
