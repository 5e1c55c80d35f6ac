// Quick fixes. A client without `codeActionLiteralSupport` accepts only commands, so there a fix is a command that the
// client sends back, and the server then asks the client to apply the edit.
import { fixesAt } from '@polyconf/language-service';
import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  type Command,
  type ServerCapabilities,
  type WorkspaceEdit,
} from 'vscode-languageserver/node';
import type { ClientFeatures } from './client-features';
import type { OpenDocument } from './open-document';
import { toDiagnostic } from './to-protocol';

export const APPLY_FIX_COMMAND = 'polyconf.applyFix';

/** The argument of the command. The edit is valid only for this version of the document. */
export interface FixArgument {
  readonly uri: string;
  readonly version: number;
  readonly edit: WorkspaceEdit;
}

export function codeActionCapabilities(client: ClientFeatures): ServerCapabilities {
  if (client.codeActionLiterals) return { codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] } };
  return client.applyEdit
    ? { codeActionProvider: true, executeCommandProvider: { commands: [APPLY_FIX_COMMAND] } }
    : {};
}

export function codeActions(
  open: OpenDocument,
  { range, context: { only } }: CodeActionParams,
  client: ClientFeatures,
): (CodeAction | Command)[] {
  const isWanted = only?.some((kind) => kind === CodeActionKind.QuickFix || kind === CodeActionKind.Empty) ?? true;
  if (!isWanted || !(client.codeActionLiterals || client.applyEdit)) return [];
  const { uri, version } = open.text;
  const fixes = fixesAt(open.analysis, { start: open.text.offsetAt(range.start), end: open.text.offsetAt(range.end) });
  return fixes.map(({ title, edits, diagnostic }) => {
    const edit = { changes: { [uri]: edits.map((each) => open.editOf(each)) } };
    if (!client.codeActionLiterals) {
      return { title, command: APPLY_FIX_COMMAND, arguments: [{ uri, version, edit } satisfies FixArgument] };
    }
    return {
      title,
      kind: CodeActionKind.QuickFix,
      diagnostics: [toDiagnostic(open, diagnostic, client)],
      edit,
      ...(client.preferredActions && { isPreferred: true }),
    };
  });
}
