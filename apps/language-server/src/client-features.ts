import type { InitializeParams } from 'vscode-languageserver/node';

/** What an editor can take. */
export interface ClientFeatures {
  readonly markdown: boolean;
  readonly markdownItems: boolean;
  readonly snippets: boolean;
  readonly labelDetails: boolean;
  readonly nestedSymbols: boolean;
  readonly foldLimit: number;
  /** The editor's command that opens its list of completions. The protocol has no name for it. */
  readonly suggestCommand: string | undefined;
}

export function clientFeatures(params?: InitializeParams): ClientFeatures {
  const { hover, completion, documentSymbol, foldingRange } = params?.capabilities.textDocument ?? {};
  return {
    markdown: hover?.contentFormat?.includes('markdown') ?? false,
    markdownItems: completion?.completionItem?.documentationFormat?.includes('markdown') ?? false,
    snippets: completion?.completionItem?.snippetSupport ?? false,
    labelDetails: completion?.completionItem?.labelDetailsSupport ?? false,
    nestedSymbols: documentSymbol?.hierarchicalDocumentSymbolSupport ?? false,
    foldLimit: foldingRange?.rangeLimit ?? Infinity,
    suggestCommand: params?.initializationOptions?.suggestCommand,
  };
}
