import { unwatchFile, watchFile } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { type Disk, dialectFor } from '@polyconf/language-service';
import type { Dialect } from 'polyconf';
import { chosenDialect, nodeHost } from 'polyconf/internal';
import { type Connection, TextDocuments } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { canonical, filesIn, list, pathOf, statsOf, textOf } from './files';
import { OpenDocument } from './open-document';
import { Settings } from './settings';

const DEBOUNCE_MS = 120;
const POLL_MS = 1000;

/** Tracks the open documents, caches their analyses, and checks each again when it or a file that it reads changes. */
export class Workspace {
  readonly settings: Settings;
  private readonly documents = new TextDocuments(TextDocument);
  private readonly analyses = new Map<string, OpenDocument>();
  /** The canonical path of each open file, by its URI. */
  private readonly paths = new Map<string, string>();
  /** The files that each document's last check read or looked for, including its schema, by the document's URI. */
  private readonly imports = new Map<string, ReadonlySet<string>>();
  private readonly watched = new Set<string>();
  private readonly timers = new Map<string, NodeJS.Timeout>();
  private readonly disk: Disk = {
    host: nodeHost,
    canonical,
    stat: statsOf,
    list,
    unsaved: (path) => this.findOpen(path)?.getText(),
  };
  private readonly publish: (uri: string, version?: number) => void;

  /** `publish` is called when a document's diagnostics need to be sent, and when a document is closed. */
  constructor(connection: Connection, publish: (uri: string, version?: number) => void) {
    this.publish = publish;
    this.settings = new Settings(connection, () => {
      for (const uri of this.documents.keys()) this.schedule(uri);
    });
    this.documents.onDidOpen(({ document }) => this.locate(document.uri));
    this.documents.onDidChangeContent(({ document }) => this.changed(document.uri));
    this.documents.onDidSave(({ document }) => {
      this.locate(document.uri);
      this.changed(document.uri);
    });
    this.documents.onDidClose(({ document }) => this.closed(document.uri));
    this.documents.listen(connection);
  }

  /** Returns `undefined` if the document is not open, or is in a language that the server does not support. */
  documentAt(uri: string): OpenDocument | undefined {
    const known = this.analyses.get(uri);
    if (known) return known;
    const text = this.documents.get(uri);
    const dialect = text && dialectOf(text);
    if (!dialect) return undefined;
    const open = this.analyse(text, dialect);
    this.analyses.set(uri, open);
    this.imports.set(uri, open.files.watchedPaths);
    return open;
  }

  /** The other documents in the same language that contain the word `import`, whether open or in a workspace folder. */
  possibleImporters({ text, analysis: { dialect } }: OpenDocument): OpenDocument[] {
    const open = this.documents.keys().flatMap((uri) => (uri !== text.uri && this.documentAt(uri)) || []);
    const closed = filesIn(this.settings.folderPaths)
      .filter((path) => dialectFor('', path) === dialect && !this.findOpen(canonical(path)))
      .map((path) => TextDocument.create(pathToFileURL(path).href, dialect.name, 0, textOf(path)))
      .map((each) => this.analyse(each, dialect));
    return [...open, ...closed].filter(
      ({ analysis }) => analysis.dialect === dialect && analysis.text.includes('import'),
    );
  }

  /** Cancels the pending checks, and stops watching files. */
  clear(): void {
    for (const timer of this.timers.values()) clearTimeout(timer);
    this.imports.clear();
    this.watchImports();
  }

  private analyse(text: TextDocument, dialect: Dialect): OpenDocument {
    return new OpenDocument(
      text,
      dialect,
      this.disk,
      (path) => this.findOpen(path),
      this.settings.of(pathOf(text.uri)),
    );
  }

  private locate(uri: string): void {
    const path = pathOf(uri);
    if (path) this.paths.set(uri, canonical(path));
  }

  private findOpen(path: string): TextDocument | undefined {
    for (const [uri, each] of this.paths) if (each === path) return this.documents.get(uri);
    return undefined;
  }

  private changed(uri: string): void {
    this.schedule(uri);
    this.recheckImporters(this.paths.get(uri));
  }

  private closed(uri: string): void {
    const path = this.paths.get(uri);
    clearTimeout(this.timers.get(uri));
    for (const known of [this.timers, this.analyses, this.paths, this.imports]) known.delete(uri);
    this.publish(uri);
    this.recheckImporters(path);
    this.watchImports();
  }

  private recheckImporters(path: string | undefined): void {
    for (const [uri, imports] of this.imports) if (path && imports.has(path)) this.schedule(uri);
  }

  private schedule(uri: string): void {
    this.analyses.delete(uri);
    clearTimeout(this.timers.get(uri));
    const check = (): void => {
      this.publish(uri, this.documents.get(uri)?.version);
      this.watchImports();
    };
    this.timers.set(uri, setTimeout(check, DEBOUNCE_MS));
  }

  /** Polls, because that works with every client, outside the workspace, and for a file whose folder does not exist yet. */
  private watchImports(): void {
    const wanted = new Set([...this.imports.values()].flatMap((paths) => [...paths]));
    for (const path of this.watched) {
      if (wanted.has(path)) continue;
      unwatchFile(path);
      this.watched.delete(path);
    }
    for (const path of wanted) {
      if (this.watched.has(path) || path.includes('\0')) continue;
      watchFile(path, { interval: POLL_MS, persistent: false }, () => this.recheckImporters(path));
      this.watched.add(path);
    }
  }
}

/** The language id decides, or else the extension. JSON is left to the editor's own support for it. */
function dialectOf({ languageId, uri }: TextDocument): Dialect | undefined {
  const path = uri.replace(/[?#].*/s, '');
  const dialect = dialectFor(languageId === 'json' ? '' : languageId, path);
  if (dialect) return dialect.name === 'json' ? undefined : dialect;
  return languageId === 'toml' || path.endsWith('.toml') ? chosenDialect({ dialect: 'toml' }) : undefined;
}
