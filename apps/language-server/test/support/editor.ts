import { PassThrough } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, vi } from 'vitest';
import {
  type CodeAction,
  CompletionItemKind,
  type CompletionList,
  createConnection,
  createMessageConnection,
  type Diagnostic,
  type DocumentSymbol,
  type FoldingRange,
  type Hover,
  type InitializeResult,
  type Location,
  type MarkupContent,
  type Range,
  StreamMessageReader,
  StreamMessageWriter,
  SymbolKind,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { folderWith } from '#test/folder';
import { serve } from '../../src/server';

const MODERN = {
  codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } }, isPreferredSupport: true },
  completion: {
    completionItem: { tagSupport: { valueSet: [1] }, insertTextModeSupport: { valueSet: [1, 2] } },
    completionItemKind: { valueSet: Object.values(CompletionItemKind) },
  },
  documentSymbol: { hierarchicalDocumentSymbolSupport: true, symbolKind: { valueSet: Object.values(SymbolKind) } },
  publishDiagnostics: { relatedInformation: true },
};

/** Starts a server, and returns a client's connection to it. The test fails if the server logs an error. */
export function connect() {
  const [up, down] = [new PassThrough(), new PassThrough()];
  const server = serve((options) =>
    createConnection(new StreamMessageReader(up), new StreamMessageWriter(down), options),
  );
  const connection = createMessageConnection(new StreamMessageReader(down), new StreamMessageWriter(up));
  const logged: unknown[] = [];
  connection.onNotification('window/logMessage', (entry) => void logged.push(entry));
  connection.listen();
  onTestFinished(async () => {
    await connection.sendRequest('shutdown').catch(() => undefined);
    connection.dispose();
    server.dispose();
    vi.unstubAllEnvs();
    expect(logged).toEqual([]);
  });
  return connection;
}

/** Creates a folder with these files, and an initialized client whose workspace is that folder. */
export async function editor(
  files: Record<string, string> = {},
  {
    env = {},
    textDocument = MODERN as object,
    schemas = undefined as unknown,
    importBases = undefined as unknown,
    applyEdit = false,
  } = {},
) {
  const path = folderWith(files);
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  const connection = connect();
  const published = new Map<string, Diagnostic[]>();
  const messages: string[] = [];
  connection.onNotification('textDocument/publishDiagnostics', ({ uri, diagnostics }) => {
    published.set(uri, diagnostics);
  });
  connection.onNotification('window/showMessage', ({ message }) => void messages.push(message));
  connection.onRequest('workspace/configuration', ({ items }) =>
    items.map(({ section }) => ({ 'polyconf.schemas': schemas, 'polyconf.importBases': importBases })[section]),
  );
  const uriOf = (name: string) => (name.startsWith('untitled:') ? name : pathToFileURL(path(name)).href);
  const workspace = { applyEdit, configuration: (schemas ?? importBases) !== undefined };
  const params = { processId: null, rootUri: uriOf(''), capabilities: { textDocument, workspace } };
  const { capabilities } = await connection.sendRequest<InitializeResult>('initialize', params);
  await connection.sendNotification('initialized', {});
  const documents = new Map<string, TextDocument>();

  /** The texts that an edit would leave, by the name of each file. */
  const edited = ({ changes = {} }: WorkspaceEdit = {}) =>
    Object.fromEntries(
      Object.entries(changes).map(([uri, edits]) => {
        const name = uri.replace(`${uriOf('')}/`, '');
        const document = documents.get(uri) ?? TextDocument.create(uri, '', 0, files[name] as string);
        return [name, TextDocument.applyEdits(document, edits)];
      }),
    );

  /** Opens a text with a `|` for the cursor. It keeps the offers that start with what is typed, as an editor would. */
  async function complete(name: string, marked: string) {
    const file = open(name, marked.replace('|', ''));
    const { document } = file;
    const position = document.positionAt(marked.indexOf('|'));
    const list = await file.ask<CompletionList>('completion', { position });
    const items = (list?.items ?? []).filter(({ filterText, textEdit }) =>
      filterText?.startsWith(document.getText({ start: (textEdit as TextEdit).range.start, end: position })),
    );
    const item = (label: string) => items.find((each) => each.label === label) ?? expect.unreachable(`no ${label}`);
    const accept = (label: string) => TextDocument.applyEdits(document, [item(label).textEdit as TextEdit]);
    return { labels: items.map(({ label }) => label), item, accept };
  }

  function open(name: string, text = files[name] as string, languageId = 'plaintext') {
    const uri = uriOf(name);
    const document = TextDocument.create(uri, languageId, 1, text);
    documents.set(uri, document);
    const notify = (method: string, rest = {}, more = {}) => {
      published.delete(uri);
      void connection.sendNotification(`textDocument/${method}`, { textDocument: { uri, ...more }, ...rest });
    };
    const ask = <Result>(method: string, rest = {}) =>
      connection.sendRequest<Result | null>(`textDocument/${method}`, { textDocument: { uri }, ...rest });
    const at = (needle: string) => ({ position: document.positionAt(document.getText().lastIndexOf(needle)) });
    const diagnostics = () =>
      vi.waitFor(() => published.get(uri) ?? expect.unreachable('nothing is published'), { timeout: 30_000 });
    notify('didOpen', {}, { languageId, version: 1, text });
    return {
      document,
      ask,
      diagnostics,
      /** Each diagnostic as its severity, its code and the text that it underlines. */
      underlines: async () =>
        (await diagnostics()).map((each) => [each.severity, each.code, document.getText(each.range)]),
      replace(old: string, text: string) {
        const start = document.getText().indexOf(old);
        const range = { start: document.positionAt(start), end: document.positionAt(start + old.length) };
        TextDocument.update(document, [{ range, text }], document.version + 1);
        notify('didChange', { contentChanges: [{ range, text }] }, { version: document.version });
      },
      close: () => notify('didClose'),
      /** These put the cursor at the start of the last `needle`. */
      hover: async (needle: string) => ((await ask<Hover>('hover', at(needle)))?.contents as MarkupContent)?.value,
      async definition(needle: string) {
        const found = await ask<Location>('definition', at(needle));
        return found && `${found.uri.replace(`${uriOf('')}/`, '')} ${rangeText(found.range)}`;
      },
      async fixes(needle: string) {
        const { position } = at(needle);
        const range = { start: position, end: position };
        const actions = await ask<CodeAction[]>('codeAction', { range, context: { diagnostics: [] } });
        return actions?.map(({ title, edit }) => [title, edited(edit)[name]]);
      },
      rename: async (needle: string, newName: string) =>
        edited((await ask<WorkspaceEdit>('rename', { ...at(needle), newName })) ?? undefined),
      outline: () => ask<DocumentSymbol[]>('documentSymbol'),
      folds: async () => (await ask<FoldingRange[]>('foldingRange'))?.map((each) => [each.startLine, each.endLine]),
      async format() {
        const edits = await ask<TextEdit[]>('formatting', { options: { tabSize: 2, insertSpaces: true } });
        return edits && TextDocument.applyEdits(document, edits);
      },
    };
  }
  return { path, uriOf, open, complete, messages, connection, capabilities, edited };
}

export const rangeText = ({ start, end }: Range) => `${start.line}:${start.character}-${end.line}:${end.character}`;

export const eventually = <Result>(get: () => Promise<Result>) => expect.poll(get, { timeout: 20_000 });
