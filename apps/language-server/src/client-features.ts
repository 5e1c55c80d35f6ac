import type { InitializeParams, MarkupKind } from 'vscode-languageserver/node';

/** The optional parts of the protocol that a client has declared. The server sends nothing that the client lacks. */
export interface ClientFeatures {
  readonly markdownHover: boolean;
  readonly markdownCompletion: boolean;
  readonly snippets: boolean;
  readonly labelDetails: boolean;
  readonly adjustsIndentation: boolean;
  readonly deprecatedTag: boolean;
  /** A client that lists no kinds knows only those of the protocol's first version. */
  readonly newCompletionKinds: boolean;
  readonly newSymbolKinds: boolean;
  readonly nestedSymbols: boolean;
  readonly relatedInformation: boolean;
  readonly codeActionLiterals: boolean;
  readonly preferredActions: boolean;
  readonly applyEdit: boolean;
  readonly prepareRename: boolean;
  readonly foldLimit: number;
  /** The editor's command that opens its list of completions. The protocol has no standard name for it. */
  readonly suggestCommand: string | undefined;
}

export function clientFeatures(params?: InitializeParams): ClientFeatures {
  const { textDocument = {}, workspace } = params?.capabilities ?? {};
  const { hover, completion, documentSymbol, publishDiagnostics, codeAction, rename, foldingRange } = textDocument;
  const item = completion?.completionItem;
  return {
    markdownHover: prefersMarkdown(hover?.contentFormat),
    markdownCompletion: prefersMarkdown(item?.documentationFormat),
    snippets: !!item?.snippetSupport,
    labelDetails: !!item?.labelDetailsSupport,
    adjustsIndentation: !!item?.insertTextModeSupport,
    deprecatedTag: !!item?.tagSupport,
    newCompletionKinds: !!completion?.completionItemKind?.valueSet,
    newSymbolKinds: !!documentSymbol?.symbolKind?.valueSet,
    nestedSymbols: !!documentSymbol?.hierarchicalDocumentSymbolSupport,
    relatedInformation: !!publishDiagnostics?.relatedInformation,
    codeActionLiterals: !!codeAction?.codeActionLiteralSupport,
    preferredActions: !!codeAction?.isPreferredSupport,
    applyEdit: !!workspace?.applyEdit,
    prepareRename: !!rename?.prepareSupport,
    foldLimit: foldingRange?.rangeLimit ?? Infinity,
    suggestCommand: params?.initializationOptions?.suggestCommand,
  };
}

/** A client lists the formats in the order in which it prefers them. */
function prefersMarkdown(formats: readonly MarkupKind[] | undefined): boolean {
  return formats?.[0] === 'markdown';
}
