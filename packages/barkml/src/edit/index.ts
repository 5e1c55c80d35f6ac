import type { EditableDialect, EditSupport } from '@polyconf/edit';
import { dialect010 } from '../dialect';
import { versionComment } from '../version';
import { commentSyntax } from './comment-syntax';
import { layout, layout010 } from './layout';
import { portabilityCheck } from './portability';

/** What `@polyconf/edit` needs to know about BarkML. It is internal: any release may change it. */
export const editSupport: EditSupport = {
  layout,
  commentSyntax,
  checkPortability: /* @__PURE__ */ portabilityCheck(undefined),
  newerVersionOf,
};

/** The same for BarkML 0.10. */
export const editSupport010: EditSupport = {
  layout: layout010,
  commentSyntax,
  checkPortability: /* @__PURE__ */ portabilityCheck('0.10'),
};

function newerVersionOf(text: string, { editing }: EditableDialect): EditableDialect | undefined {
  if (editing !== editSupport && editing !== editSupport010) return undefined;
  const version = versionComment(text)?.version ?? (editing === editSupport010 ? '0.10' : '0.8');
  return version === '0.10' ? { ...dialect010, editing: editSupport010 } : undefined;
}
