import { ConfigError } from 'polyconf';
import {
  type Connection,
  MessageType,
  ShowMessageNotification,
  TextDocumentSyncKind,
} from 'vscode-languageserver/node';
import type { Analysis } from './analysis';
import { definitionAt } from './definition';
import { diagnosticsOf } from './diagnostics';
import { foldingOf } from './folding';
import { formattingOf } from './formatting';
import { hoverAt } from './hover';
import { flatten, outlineOf } from './outline';
import { Workspace } from './workspace';

/** Answers the protocol on a connection. */
export function serve(connection: Connection): void {
  const client = { markdown: false, nestedSymbols: false, foldLimit: Infinity };

  const workspace = new Workspace(connection, (uri, version) => {
    const diagnostics = answer(uri, diagnosticsOf) ?? [];
    // This fails only once the editor has gone.
    connection.sendDiagnostics({ uri, version, diagnostics }).catch(() => undefined);
  });

  /** A failure of our own costs one answer, and never the session. */
  function answer<Result>(uri: string, feature: (analysis: Analysis) => Result | undefined): Result | null {
    try {
      const analysis = workspace.analysisOf(uri);
      return (analysis && feature(analysis)) ?? null;
    } catch (error) {
      connection.console.error(`${uri}: ${error instanceof Error ? error.stack : error}`);
      return null;
    }
  }

  connection.onInitialize(({ capabilities: { textDocument } }) => {
    client.markdown = textDocument?.hover?.contentFormat?.includes('markdown') ?? false;
    client.nestedSymbols = textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport ?? false;
    client.foldLimit = textDocument?.foldingRange?.rangeLimit ?? Infinity;
    return {
      serverInfo: { name: 'polyconf' },
      capabilities: {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
        hoverProvider: true,
        definitionProvider: true,
        documentSymbolProvider: true,
        foldingRangeProvider: true,
        documentFormattingProvider: true,
      },
    };
  });

  connection.onHover(({ textDocument: { uri }, position }) =>
    answer(uri, (analysis) => hoverAt(analysis, position, client.markdown)),
  );
  connection.onDefinition(({ textDocument: { uri }, position }) =>
    answer(uri, (analysis) => definitionAt(analysis, position)),
  );
  connection.onDocumentSymbol(({ textDocument: { uri } }) =>
    answer(uri, (analysis) => (client.nestedSymbols ? outlineOf(analysis) : flatten(outlineOf(analysis), uri))),
  );
  connection.onFoldingRanges(({ textDocument: { uri } }) =>
    answer(uri, (analysis) => foldingOf(analysis, client.foldLimit)),
  );
  connection.onDocumentFormatting(({ textDocument: { uri } }) =>
    answer(uri, (analysis) => {
      try {
        return formattingOf(analysis);
      } catch (error) {
        if (!(error instanceof ConfigError)) throw error;
        // The reason may name a key, and some editors make links of what a message holds.
        const line = analysis.text.positionAt(error.offset ?? 0).line + 1;
        const message = `Not formatted: there is a fault on line ${line}.`;
        connection
          .sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message })
          .catch(() => undefined);
        return undefined;
      }
    }),
  );

  connection.listen();
}
