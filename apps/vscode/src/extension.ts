// The extension's entry point. It starts the language server.
import { commands, type ExtensionContext, type TextEditor, type TextEditorEdit } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import { toggleComments } from './yumly-comments';

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  context.subscriptions.push(commands.registerTextEditorCommand('polyconf.toggleYumlyComment', toggleSelectedLines));
  const languages: { id: string }[] = context.extension.packageJSON.contributes.languages;
  const documentSelector = languages.flatMap(({ id }) =>
    ['file', 'untitled'].map((scheme) => ({ language: id, scheme })),
  );
  // The server's path is fixed. A setting for it would let an untrusted workspace run its own code.
  const server = { module: context.asAbsolutePath('dist/server.cjs'), transport: TransportKind.stdio };
  client = new LanguageClient('polyconf', 'polyconf', server, {
    documentSelector,
    initializationOptions: { suggestCommand: 'editor.action.triggerSuggest' },
  });
  await client.start();
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
}

function toggleSelectedLines({ document, selections }: TextEditor, edit: TextEditorEdit): void {
  const numbers = selections.flatMap(({ start, end }) => {
    // A selection of whole lines ends at the start of the next.
    const last = end.line > start.line && end.character === 0 ? end.line - 1 : end.line;
    return Array.from({ length: last - start.line + 1 }, (_, index) => start.line + index);
  });
  const lines = [...new Set(numbers)].map((number) => document.lineAt(number));
  const toggled = toggleComments(lines.map(({ text }) => text));
  for (const [index, { range }] of lines.entries()) edit.replace(range, toggled[index] as string);
}
