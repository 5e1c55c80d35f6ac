import {
  ConfigError,
  type Document,
  type KeyPath,
  type Node,
  type ObjectValue,
  type ParseOptions,
  type Problem,
  type Span,
  type Value,
} from '@polyconf/core';
import {
  type ConfigPath,
  checkText,
  createLoadContext,
  deliverWarnings,
  detailsOf,
  formatPath,
  type LoadContext,
  type LoadHooks,
  nodeHost,
  parseSource,
  resolveLayer,
  resolvePath,
  resolveSettings,
  runSync,
  SourceText,
  type WarningInput,
} from '@polyconf/core/internal';
import type { Layout } from '../layout/layout';
import type { DocumentReader } from '../support/edit-session';
import type { EditableDialect } from '../support/edit-support';
import { locate } from '../tree/locate';
import { variableDefinitionAt } from './variables';

/** A text, and the path of its file if it has one. */
export interface FileText {
  readonly text: string;
  readonly path?: string;
  /** The ranges that code frames must hide, in addition to values under keys that look secret. */
  readonly secretSpans?: readonly Span[];
}

const IGNORE_UNSET_VARIABLES: LoadHooks = { onUnsetVariable: () => undefined };
/**
 * BarkML reports a lone name without a target as a string that lacks its quotes. After an edit, it is a broken
 * reference.
 */
const LOST_TARGET: Problem = { code: 'undefined-reference', reason: 'this reference leads nowhere' };

/** A parsed text that is to be formatted or edited, with the options to parse and resolve its later versions. */
export class EditableDocument implements DocumentReader {
  readonly dialect: EditableDialect;
  readonly layout: Layout | undefined;
  readonly document: Document;
  readonly options: ParseOptions;
  private readonly file: string | undefined;
  private readonly secretKeys: LoadContext['secretKeys'];
  private readonly original: FileText;
  private readonly action: 'formatted' | 'edited';
  private readonly outcomes = new WeakMap<Document, ObjectValue | ConfigError>();

  constructor(original: FileText, dialect: EditableDialect, options: ParseOptions, action: 'formatted' | 'edited') {
    const { text, path } = original;
    const load = createLoadContext('files', options);
    this.options = options;
    this.original = original;
    this.secretKeys = load.secretKeys;
    this.file = path && load.absolute(path);
    this.dialect = dialect;
    this.action = action;
    const { layout, edits, formatter } = dialect.editing;
    this.required(layout ?? (action === 'edited' ? edits : formatter));
    this.layout = layout;
    const warnings: WarningInput[] = [];
    this.document = this.parse(text, warnings);
    if (typeof options.onWarning === 'function') deliverWarnings(warnings, options, 'text');
  }

  /** Returns a part of the dialect's `EditSupport`, or throws if the dialect lacks it. */
  required<Support>(support: Support | undefined): Support {
    if (support) return support;
    const reason = `${this.dialect.name} can be read and written, but not ${this.action} in place`;
    throw new ConfigError({ code: 'unknown-dialect', reason, hint: 'use a tool made for it', file: this.file });
  }

  readonly parse = (text: string, warnings?: WarningInput[]): Document => {
    const { file, dialect, secretKeys, original } = this;
    const settings = resolveSettings(this.options, dialect.grammar, warnings);
    const secretSpans = [...(original.secretSpans ?? [])];
    // An edit moves the secrets away from `secretSpans`, so the edited text gets no code frames.
    const confidential = secretSpans.length > 0 && text !== original.text;
    const name = file && nodeHost.displayName(file);
    const source = new SourceText(text, { file, name, secretKeys, secretSpans, confidential });
    checkText(dialect.grammar, source, settings);
    return parseSource(dialect.grammar, source, settings, true);
  };

  resolve(document: Document): ObjectValue | ConfigError {
    const outcome = this.outcomes.get(document) ?? this.resolveUncached(document);
    this.outcomes.set(document, outcome);
    return outcome;
  }

  /** The resolved value at a path, or the AST node if the document does not resolve. */
  nodeAt(segments: KeyPath, document: Document = this.document): Node | undefined {
    const resolved = this.resolve(document);
    const nodeIn = (root: Node): Node | undefined => locate(root, segments).matches.at(-1)?.node;
    const definition = segments.length === 1 && variableDefinitionAt(document, segments);
    if (definition) return definition.value;
    return resolved instanceof ConfigError ? nodeIn(document.root) : nodeIn(resolved);
  }

  keyPathOf(path: ConfigPath): KeyPath {
    return resolvePath<KeyPath>(
      path,
      [],
      (above, segment) => this.nodeAt([...above, segment]) && [...above, segment],
      (segments) => !('value' in (this.nodeAt(segments) as Node)),
    );
  }

  /** Throws if an import defines, or may define, the path's top-level key or variable. */
  rejectImportedKey(path: KeyPath): void {
    const { document, dialect, options } = this;
    const key = `${path[0]}`;
    const at = document.directives.find(
      (each) => each.kind === 'import' && (dialect.editing.layout?.bringsKeys?.(each) ?? true),
    );
    const isOwn = document.root.entries.some((entry) => entry.key === key) || variableDefinitionAt(document, path);
    if (!at || path.length === 0 || isOwn) return;
    const rejection = (cause: string, hint: string): ConfigError =>
      new ConfigError(
        { code: 'import-denied', reason: `cannot edit ${formatPath(path)}: ${cause}`, hint, at, path },
        options,
      );
    if (!(options.imports ?? this.file)) {
      throw rejection(
        'it is not in this text, and an import may define it',
        'allow the imports to be read, to be sure',
      );
    }
    const imported = this.load(document, options).entries.find((entry) => entry.key === key);
    const owner = (imported?.value ?? this.variable(key))?.source;
    if (!owner) return;
    throw rejection(`the imported file ${detailsOf(owner).name} defines ${formatPath([key])}`, 'edit that file');
  }

  /** Whether a key has the form of a variable, such as Gura's `$domain`. */
  namesVariable(key: string): boolean {
    const sigil = this.dialect.editing.layout?.variableSigil;
    return !!sigil && key.startsWith(sigil) && key !== sigil;
  }

  /** The value of the variable that the text or one of its imports defines as `written`, such as `$domain`. */
  variable(written: string, hooks: LoadHooks = IGNORE_UNSET_VARIABLES): Value | undefined {
    if (!this.namesVariable(written)) return undefined;
    const { document, options } = this;
    const { source } = document;
    const end = source.text.length;
    const use: Node = { kind: 'variable', name: written.slice(1), source, start: end, end };
    const entries = [{ key: '', start: end, keyStart: end, keyEnd: end, value: use }];
    let found: Value | undefined;
    // An environment variable has no target.
    const onLink: LoadHooks['onLink'] = (from, target, value) => {
      if (from === use && target) found = value;
    };
    this.load({ ...document, root: { ...document.root, entries }, literal: false }, options, { ...hooks, onLink });
    return found;
  }

  /** The error for an edit after which the document would not load, as when it breaks a hint or a reference. */
  loadErrorAfterEdit(edited: Document, path: KeyPath): ConfigError | undefined {
    const failure = this.resolve(edited);
    if (!(failure instanceof ConfigError) || this.resolve(this.document) instanceof ConfigError) return undefined;
    const { matches, ancestor } = locate(this.document.root, path);
    const at = (matches[0] ?? ancestor).node;
    const { code, reason: cause, hint } = failure.code === 'syntax' ? LOST_TARGET : failure;
    const reason = `cannot edit ${formatPath(path)}: after that, ${cause} (line ${failure.line})`;
    return new ConfigError({ code, reason, hint, at, path }, this.options);
  }

  /** Resolves without imports first. They are read only if a name is then missing, such as that of a Yumly schema. */
  private resolveUncached(document: Document): ObjectValue | ConfigError {
    const directives = document.directives.filter(({ kind }) => kind !== 'import');
    const alone = this.attempt({ ...document, directives });
    const lacksName = alone instanceof ConfigError && alone.code === 'undefined-reference';
    return lacksName && directives.length < document.directives.length ? this.attempt(document) : alone;
  }

  private attempt(document: Document): ObjectValue | ConfigError {
    try {
      return this.load(document, { ...this.options, env: false });
    } catch (error) {
      if (error instanceof ConfigError) return error;
      throw error;
    }
  }

  private load(document: Document, options: ParseOptions, hooks: LoadHooks = IGNORE_UNSET_VARIABLES): ObjectValue {
    const { grammar } = this.dialect;
    const load = createLoadContext(this.file ? 'files' : 'text', options, hooks);
    return runSync(resolveLayer(load, grammar, document, resolveSettings(options, grammar)));
  }
}
