import {
  attempt,
  completionsAt,
  definitionAt,
  foldingOf,
  formattingOf,
  hoverAt,
  outlineOf,
  renamableAt,
  renameAt,
} from '@polyconf/language-service';
import { ConfigError } from 'polyconf';
import {
  type Connection,
  type ConnectionOptions,
  ErrorCodes,
  LSPErrorCodes,
  MessageType,
  ResponseError,
  ShowMessageNotification,
  TextDocumentSyncKind,
} from 'vscode-languageserver/node';
import { clientFeatures } from './client-features';
import { APPLY_FIX_COMMAND, codeActionCapabilities, codeActions, type FixArgument } from './code-actions';
import { TRIGGER_CHARACTERS, toCompletionList } from './completion-items';
import { Lifecycle, REJECTED_REQUEST } from './lifecycle';
import type { OpenDocument } from './open-document';
import { diagnosticsOf, flattenSymbols, toHover, toSymbols, toWorkspaceEdit } from './to-protocol';
import { Workspace } from './workspace';

/** Starts the language server on the connection that `connect` creates with the given options. */
export function serve(connect: (options: ConnectionOptions) => Connection): Connection {
  const lifecycle = new Lifecycle();
  const connection = connect({ messageStrategy: lifecycle });
  let client = clientFeatures();

  const workspace = new Workspace(connection, (uri, version) => {
    const diagnostics = withDocument(uri, (open) => diagnosticsOf(open, client)) ?? [];
    // Sending fails only after the client has disconnected.
    connection.sendDiagnostics({ uri, version, diagnostics }).catch(() => undefined);
  });

  /** Runs a feature on an open document. An unexpected exception is logged, and the server keeps running. */
  function withDocument<Result>(uri: string, feature: (open: OpenDocument) => Result | undefined): Result | null {
    try {
      const open = workspace.documentAt(uri);
      return (open && feature(open)) ?? null;
    } catch (error) {
      connection.console.error(`${uri}: ${error instanceof Error ? error.stack : error}`);
      return null;
    }
  }

  connection.onRequest(REJECTED_REQUEST, () => lifecycle.rejection());
  connection.onInitialize((params) => {
    client = clientFeatures(params);
    workspace.settings.start(params);
    return {
      serverInfo: { name: 'polyconf' },
      capabilities: {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
        completionProvider: { triggerCharacters: TRIGGER_CHARACTERS },
        hoverProvider: true,
        ...codeActionCapabilities(client),
        renameProvider: client.prepareRename ? { prepareProvider: true } : true,
        definitionProvider: true,
        documentSymbolProvider: true,
        foldingRangeProvider: true,
        documentFormattingProvider: true,
        workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
      },
    };
  });

  connection.onShutdown(() => workspace.clear());

  connection.onCompletion(({ textDocument: { uri }, position }) =>
    withDocument(uri, (open) =>
      toCompletionList(open, completionsAt(open.analysis, open.text.offsetAt(position)), client),
    ),
  );
  connection.onCodeAction((params) =>
    withDocument(params.textDocument.uri, (open) => codeActions(open, params, client)),
  );
  connection.onExecuteCommand(async ({ command, arguments: args }) => {
    const fix: FixArgument | undefined = command === APPLY_FIX_COMMAND ? args?.[0] : undefined;
    if (!fix?.edit) throw new ResponseError(ErrorCodes.InvalidParams, 'this is not the command of a quick fix');
    if (workspace.documentAt(fix.uri)?.text.version !== fix.version) {
      throw new ResponseError(LSPErrorCodes.ContentModified, 'the document has changed since the fix was offered');
    }
    await connection.workspace.applyEdit(fix.edit);
  });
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
      return new ResponseError<void>(LSPErrorCodes.RequestFailed, `Not renamed: ${renaming.reason}.`);
    }),
  );
  connection.onHover(({ textDocument: { uri }, position }) =>
    withDocument(uri, (open) => {
      const hover = hoverAt(open.analysis, open.text.offsetAt(position));
      return hover && toHover(open, hover, client.markdownHover);
    }),
  );
  connection.onDefinition(({ textDocument: { uri }, position }) =>
    withDocument(uri, (open) => open.locationOf(definitionAt(open.analysis, open.text.offsetAt(position)))),
  );
  connection.onDocumentSymbol(({ textDocument: { uri } }) =>
    withDocument(uri, (open) => {
      const symbols = toSymbols(open, outlineOf(open.analysis), client);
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
      // The error's own text is left out: it may quote a key, and some editors turn text in a message into links.
      const message = `Not formatted: there is an error on line ${open.text.positionAt(edits.offset ?? 0).line + 1}.`;
      connection
        .sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message })
        .catch(() => undefined);
      return undefined;
    }),
  );

  connection.listen();
  return connection;
}
