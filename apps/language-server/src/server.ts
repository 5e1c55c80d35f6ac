import {
  attempt,
  completionsAt,
  definitionAt,
  fixesAt,
  foldingOf,
  formattingOf,
  hoverAt,
  outlineOf,
  renamableAt,
  renameAt,
} from '@polyconf/language-service';
import { ConfigError } from 'polyconf';
import {
  CodeActionKind,
  type Connection,
  ErrorCodes,
  LSPErrorCodes,
  MessageType,
  ResponseError,
  ShowMessageNotification,
  TextDocumentSyncKind,
} from 'vscode-languageserver/node';
import { clientFeatures } from './client-features';
import { TRIGGER_CHARACTERS, toCompletionList } from './completion-items';
import type { OpenDocument } from './open-document';
import { diagnosticsOf, flattenSymbols, toCodeAction, toHover, toSymbols, toWorkspaceEdit } from './to-protocol';
import { Workspace } from './workspace';

/** Answers the protocol on a connection. */
export function serve(connection: Connection): void {
  let client = clientFeatures();
  let isShutDown = false;

  const workspace = new Workspace(connection, (uri, version) => {
    if (isShutDown) return;
    const diagnostics = withDocument(uri, diagnosticsOf) ?? [];
    // This fails only once the editor has gone.
    connection.sendDiagnostics({ uri, version, diagnostics }).catch(() => undefined);
  });

  /** A failure of our own costs one answer, and never the session. */
  function withDocument<Result>(uri: string, feature: (open: OpenDocument) => Result | undefined): Result | null {
    if (isShutDown) throw new ResponseError(ErrorCodes.InvalidRequest, 'the server has been shut down');
    try {
      const open = workspace.documentAt(uri);
      return (open && feature(open)) ?? null;
    } catch (error) {
      connection.console.error(`${uri}: ${error instanceof Error ? error.stack : error}`);
      return null;
    }
  }

  connection.onInitialize((params) => {
    client = clientFeatures(params);
    workspace.settings.start(params);
    return {
      serverInfo: { name: 'polyconf' },
      capabilities: {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
        completionProvider: { triggerCharacters: TRIGGER_CHARACTERS },
        hoverProvider: true,
        codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
        renameProvider: params.capabilities.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
        definitionProvider: true,
        documentSymbolProvider: true,
        foldingRangeProvider: true,
        documentFormattingProvider: true,
        workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
      },
    };
  });

  connection.onShutdown(() => {
    isShutDown = true;
    workspace.clear();
  });

  connection.onCompletion(({ textDocument: { uri }, position }) =>
    withDocument(uri, (open) =>
      toCompletionList(open, completionsAt(open.analysis, open.text.offsetAt(position)), client),
    ),
  );
  connection.onCodeAction(({ textDocument: { uri }, range }) =>
    withDocument(uri, (open) => {
      const extent = { start: open.text.offsetAt(range.start), end: open.text.offsetAt(range.end) };
      return fixesAt(open.analysis, extent).map((fix) => toCodeAction(open, fix));
    }),
  );
  connection.onPrepareRename(({ textDocument: { uri }, position }) =>
    withDocument(uri, (open) => {
      const found = renamableAt(open.analysis, open.text.offsetAt(position));
      return found && { range: open.rangeOf(found), placeholder: found.name };
    }),
  );
  connection.onRenameRequest(({ textDocument: { uri }, position, newName }) =>
    withDocument(uri, (open) => {
      let importers: OpenDocument[] = [];
      const renaming = renameAt(open.analysis, open.text.offsetAt(position), newName, () => {
        importers = workspace.possibleImporters(open);
        return importers.map(({ analysis }) => analysis);
      });
      if ('edits' in renaming) return toWorkspaceEdit([open, ...importers], renaming.edits);
      return new ResponseError<void>(LSPErrorCodes.RequestFailed, `Not renamed: ${renaming.refusal}.`);
    }),
  );
  connection.onHover(({ textDocument: { uri }, position }) =>
    withDocument(uri, (open) => {
      const hover = hoverAt(open.analysis, open.text.offsetAt(position));
      return hover && toHover(open, hover, client.markdown);
    }),
  );
  connection.onDefinition(({ textDocument: { uri }, position }) =>
    withDocument(uri, (open) => open.locationOf(definitionAt(open.analysis, open.text.offsetAt(position)))),
  );
  connection.onDocumentSymbol(({ textDocument: { uri } }) =>
    withDocument(uri, (open) => {
      const symbols = toSymbols(open, outlineOf(open.analysis));
      return client.nestedSymbols ? symbols : flattenSymbols(symbols, uri);
    }),
  );
  connection.onFoldingRanges(({ textDocument: { uri } }) =>
    withDocument(uri, ({ analysis, text }) => foldingOf(analysis, (at) => text.positionAt(at).line, client.foldLimit)),
  );
  connection.onDocumentFormatting(({ textDocument: { uri } }) =>
    withDocument(uri, (open) => {
      const edits = attempt(() => formattingOf(open.analysis));
      if (!(edits instanceof ConfigError)) return edits.map((edit) => open.editOf(edit));
      // The reason may name a key, and some editors make links of what a message holds.
      const message = `Not formatted: there is a fault on line ${open.text.positionAt(edits.offset ?? 0).line + 1}.`;
      connection
        .sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message })
        .catch(() => undefined);
      return undefined;
    }),
  );

  connection.listen();
}
