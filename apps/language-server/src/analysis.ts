import { ConfigError, type Dialect, type Value } from 'polyconf';
import {
  admitText,
  type Document,
  detailsOf,
  type Grammar,
  issueDetails,
  Load,
  type Problem,
  parseSource,
  resolveSettings,
  runSync,
  type Source,
  type Span,
  TextSource,
} from 'polyconf/internal';
import type { Range } from 'vscode-languageserver/node';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { Files, type OpenAt, pathOf } from './files';
import { MOST_TRIES, patience, withoutFaultAt } from './recovery';
import { parseAroundFaults } from './unparsed-lines';

const OPTIONS = { frames: false };

/** Where a reference, variable or import leads, and what it stands for. */
export interface Link {
  readonly target?: Span;
  readonly value?: Value;
}

/** What one run of a resolver found, up to its fault if it met one. */
export interface Resolved {
  /** By their offset in the document. */
  readonly links: Map<number, Link>;
  /** The document and its imports, by file. */
  readonly documents: Map<string | undefined, Document>;
  readonly unset: Problem[];
  fault?: ConfigError;
}

/** What is known of one version of a document. Each part is worked out when it is first asked for. */
export class Analysis {
  readonly text: TextDocument;
  readonly dialect: Dialect;
  readonly file: string | undefined;
  readonly files: Files;
  private parsed: Document | ConfigError | undefined;
  private readable: { document: Document | undefined } | undefined;
  private checked: Resolved | undefined;
  private recovered: Resolved | undefined;

  constructor(text: TextDocument, dialect: Dialect, openAt: OpenAt) {
    this.text = text;
    this.dialect = dialect;
    this.file = pathOf(text.uri);
    this.files = new Files(openAt);
  }

  /** The AST of the text as it is, or why there is none. */
  get exact(): Document | ConfigError {
    this.parsed ??= this.parse(this.text.getText());
    return this.parsed;
  }

  /** The AST, less any lines that do not parse. Its offsets are those of the text. */
  get document(): Document | undefined {
    this.readable ??= { document: this.parseAround(this.text.getText(), this.exact) };
    return this.readable.document;
  }

  /** What a load of the text would find. */
  check(): Resolved {
    const { exact } = this;
    this.checked ??= exact instanceof ConfigError ? { ...nothingResolved(), fault: exact } : this.resolve(exact);
    return this.checked;
  }

  /** As much as can be resolved with the faulty places left out. */
  recover(): Resolved {
    this.recovered ??= this.check().fault ? this.resolveAroundFaults() : this.check();
    return this.recovered;
  }

  valueAt({ start }: Span): Value | undefined {
    return this.recover().links.get(start)?.value;
  }

  /** Positions come from offsets, never from our own lines: to the protocol, a lone CR ends a line too. */
  rangeOf(start: number, end: number, text: TextDocument = this.text): Range {
    return { start: text.positionAt(start), end: text.positionAt(end) };
  }

  textOf(file: string | undefined): TextDocument | undefined {
    return file === this.file ? this.text : this.files.texts.get(file ?? '');
  }

  /** Parses a version of the document's text, or of the text of `origin`. */
  private parse(text: string, origin?: Source): Document | ConfigError {
    const { grammar } = this.dialect;
    const settings = resolveSettings(OPTIONS, grammar);
    const own = { file: this.file, name: this.file && this.files.host.displayName(this.file) };
    const source = new TextSource(text, origin ? { ...detailsOf(origin), root: undefined } : own);
    try {
      admitText(grammar, source, settings);
      return parseSource(grammar, source, settings, true);
    } catch (error) {
      if (error instanceof ConfigError) return error;
      throw error;
    }
  }

  private parseAround(text: string, outcome: Document | ConfigError, origin?: Source): Document | undefined {
    return outcome instanceof ConfigError
      ? parseAroundFaults(text, outcome, (each) => this.parse(each, origin))
      : outcome;
  }

  /** Reads an import, less any lines that do not parse. */
  private parseImport(source: Source): Document {
    const outcome = this.parse(source.text, source);
    const document = this.parseAround(source.text, outcome, source);
    if (!document) throw outcome;
    return document;
  }

  private resolveAroundFaults(): Resolved {
    const { document } = this;
    if (!document) return nothingResolved();
    const faults = new Map<string | undefined, Set<number>>();
    const leaveOut = (file: string | undefined, offset: number | undefined): boolean => {
      const offsets = faults.get(file) ?? new Set();
      if (offset === undefined || offsets.has(offset)) return false;
      faults.set(file, offsets.add(offset));
      return true;
    };
    const mend = (whole: Document): Document =>
      [...(faults.get(whole.source.file) ?? [])].reduce(withoutFaultAt, whole);

    let resolved = this.resolve(document, mend);
    for (const mayTry = patience(); resolved.fault && mayTry(); resolved = this.resolve(document, mend)) {
      const { fault, documents } = resolved;
      const leftOut = issueDetails(fault)
        .slice(0, MOST_TRIES)
        .filter(({ start, importedAt }, index) => {
          const file = fault.issues[index]?.file;
          return (documents.has(file) && leaveOut(file, start)) || leaveOut(this.file, importedAt?.start);
        });
      if (leftOut.length === 0) break;
    }
    return resolved;
  }

  private resolve(document: Document, mend?: (whole: Document) => Document): Resolved {
    const resolved = nothingResolved();
    const { links, documents, unset } = resolved;
    const admit = (each: Document): Document => {
      documents.set(each.source.file, each);
      return mend?.(each) ?? each;
    };
    const grammar: Grammar = {
      ...this.dialect.grammar,
      parse: (scanner) => admit(mend ? this.parseImport(scanner.source) : this.dialect.grammar.parse(scanner)),
    };
    const load = new Load('files', OPTIONS, {
      host: this.files.host,
      onConsult: (path) => this.files.consult(path),
      onUnsetVariable: (problem) => unset.push(problem),
      onLink: ({ source, start }, target, value) => {
        // A variable from a .env file is linked more than once: to its assignment, and to its value.
        if (source === document.source) links.set(start, { target: target ?? links.get(start)?.target, value });
      },
    });
    // Without a file, there is no folder for imports to start from.
    const directives = document.directives.filter(({ kind }) => this.file || kind !== 'import');
    try {
      const main = admit({ ...document, directives });
      runSync(load.resolve(grammar, main, resolveSettings(OPTIONS, grammar)));
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error;
      resolved.fault = error;
    }
    return resolved;
  }
}

function nothingResolved(): Resolved {
  return { links: new Map(), documents: new Map(), unset: [] };
}
