import type { ExtensionContext } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const languages: { id: string }[] = context.extension.packageJSON.contributes.languages;
  const documentSelector = languages.flatMap(({ id }) =>
    ['file', 'untitled'].map((scheme) => ({ language: id, scheme })),
  );
  // No setting can name another server, which is what makes an untrusted workspace safe to open.
  const server = { module: context.asAbsolutePath('dist/server.cjs'), transport: TransportKind.stdio };
  client = new LanguageClient('polyconf', 'polyconf', server, { documentSelector });
  await client.start();
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
}
