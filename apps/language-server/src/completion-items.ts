// Converts the language service's completions to the protocol's types.
import type { Completion } from '@polyconf/language-service';
import {
  type CompletionItem,
  CompletionItemKind,
  CompletionItemTag,
  type CompletionList,
  InsertTextFormat,
  InsertTextMode,
} from 'vscode-languageserver/node';
import type { ClientFeatures } from './client-features';
import { factsMarkup } from './markup';
import type { OpenDocument } from './open-document';

export const TRIGGER_CHARACTERS = ['$', '/', '.', '!', '"', '('];

const KINDS: Record<Completion['kind'], CompletionItemKind> = {
  key: CompletionItemKind.Property,
  value: CompletionItemKind.Value,
  variable: CompletionItemKind.Variable,
  reference: CompletionItemKind.Reference,
  file: CompletionItemKind.File,
  folder: CompletionItemKind.Folder,
};

export function toCompletionList(
  open: OpenDocument,
  completions: readonly Completion[],
  client: ClientFeatures,
): CompletionList {
  return {
    // The references and environment variables in the list depend on the letters typed, so the client must ask again.
    isIncomplete: completions.some(({ kind }) => kind === 'variable' || kind === 'reference'),
    items: completions.map((completion, index) => ({
      ...toItem(open, completion, client),
      sortText: `${index}`.padStart(4, '0'),
    })),
  };
}

function toItem(open: OpenDocument, completion: Completion, client: ClientFeatures): CompletionItem {
  const { label, kind, filter, detail, about, selection, continues } = completion;
  const range = open.rangeOf(completion);
  const isSnippet = client.snippets && selection;
  const line = open.text.getText({ start: { ...range.start, character: 0 }, end: range.start });
  const command = continues && client.suggestCommand;
  return {
    label,
    kind: kind === 'folder' && !client.newCompletionKinds ? KINDS.file : KINDS[kind],
    filterText: filter,
    detail,
    documentation: about && factsMarkup(about, client.markdownCompletion, false),
    textEdit: {
      range,
      newText: isSnippet ? snippetOf(completion, /^[ \t]*/.exec(line)?.[0] ?? '') : oneLineOf(completion),
    },
    insertTextFormat: isSnippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
    ...(client.adjustsIndentation && { insertTextMode: InsertTextMode.adjustIndentation }),
    ...(client.labelDetails && { labelDetails: { description: detail } }),
    ...(client.deprecatedTag && about?.deprecated && { tags: [CompletionItemTag.Deprecated] }),
    ...(command && { command: { title: 'Suggest', command } }),
  };
}

/** Removes `indent` from the later lines, because an editor indents every line of a snippet like the first. */
function snippetOf({ text, selection }: Completion, indent: string): string {
  const part = (from?: number, to?: number): string =>
    text
      .slice(from, to)
      .replaceAll(`\n${indent}`, '\n')
      .replace(/[$}\\]/g, '\\$&');
  const selected = part(selection?.start, selection?.end);
  return part(0, selection?.start) + (selected ? `\${1:${selected}}` : '$0') + part(selection?.end);
}

/** For a client without snippets. It cannot put the cursor inside a block, and Vim cannot insert a line break. */
function oneLineOf({ text, selection }: Completion): string {
  const lineEnd = text.indexOf('\n');
  if (lineEnd === -1) return text;
  const closer = text.slice(Math.max(selection?.end ?? 0, text.lastIndexOf('\n')));
  return text.slice(0, lineEnd) + closer.trim();
}
