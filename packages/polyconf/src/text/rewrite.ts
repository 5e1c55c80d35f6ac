import { ConfigError, type Document, type KeyPath, type Node, type ObjectValue, type Value } from '@polyconf/core';
import {
  admitText,
  asFloat,
  detailsOf,
  formatPath,
  fromPlain,
  Load,
  mapChildren,
  nodeHost,
  parseSource,
  resolveLimits,
  resolveSettings,
  runSync,
  TextSource,
} from '@polyconf/core/internal/loader';
import { Editor, formatDocument, locate, type RewritableDialect } from '@polyconf/core/internal/rewrite';
import { chosenDialect, dialectOfFile } from '../dialects';
import type { LoadOptions } from '../options';
import { type ConfigPath, resolvePath } from '../path';
import { TextLayer } from '../sources/layers';
import type { TextOptions } from './text';

type RewriteOptions = TextOptions & Pick<LoadOptions, 'strict' | 'limits' | 'frames'>;

/** The options of `formatConfig`. */
export interface FormatOptions extends RewriteOptions {
  /** Spaces a level, a tab, or what the text has. Gura and CLEO always have four spaces. */
  readonly indent?: number | 'tab' | 'keep';
}

/** The options of `editConfig`. Imports are read only to see whether one defines the key. */
export type EditOptions = RewriteOptions & Pick<LoadOptions, 'imports' | 'cwd' | 'env' | 'encoding'>;

/** Lays a text out tidily. Its value, its comments and the spelling of its literals stay, and nothing is resolved. */
export function formatConfig(text: string, options: FormatOptions): string {
  return formatText(new TextLayer(text), options);
}

/** Sets the value at a path, adding any missing parents, or with `undefined` removes it. Every other byte stays. */
export function editConfig(text: string, path: ConfigPath, value: unknown, options: EditOptions): string {
  const source = new TextSource('', { kind: 'values' });
  const node = value === undefined ? undefined : fromPlain(value, source, resolveLimits(options?.limits));
  return editText(new TextLayer(text), path, node, options);
}

export function formatText(layer: TextLayer, options: LoadOptions & Pick<FormatOptions, 'indent'>): string {
  const { document, dialect, parse } = new Draft(layer, options, 'formatted');
  return formatDocument(document, dialect.layout, parse, options.indent);
}

export function editText(layer: TextLayer, path: ConfigPath, value: Value | undefined, options: LoadOptions): string {
  const draft = new Draft(layer, options, 'edited');
  const steps = draft.stepsOf(path);
  draft.refuseImported(steps);
  const edited = draft.edit(steps, value);
  const breakage = draft.breakageIn(edited, steps);
  if (!breakage) return edited.source.text;
  // JavaScript cannot tell `2.0` from `2`, and a hint may want the float.
  const retried = value && breakage.code === 'type-mismatch' && draft.edit(steps, withFloats(value));
  if (!retried || draft.breakageIn(retried, steps)) throw breakage;
  return retried.source.text;
}

function withFloats(value: Value): Value {
  return value.kind === 'object' || value.kind === 'array' ? mapChildren(value, withFloats) : asFloat(value);
}

/** A text that is to be rewritten. */
class Draft {
  readonly dialect: RewritableDialect;
  readonly document: Document;
  private readonly options: LoadOptions;
  private readonly file: string | undefined;

  constructor({ text, path }: TextLayer, options: LoadOptions = {}, action: string) {
    this.options = options;
    this.file = path && new Load('files', options).absolute(path);
    const dialect = this.file ? dialectOfFile(this.file, options) : chosenDialect(options);
    if (!('layout' in dialect)) {
      const reason = `${dialect.name} can be read and written, but not ${action} in place`;
      throw new ConfigError({ code: 'unknown-dialect', reason, hint: 'use a tool made for it', file: this.file });
    }
    this.dialect = dialect as RewritableDialect;
    this.document = this.parse(text);
  }

  readonly parse = (text: string): Document => {
    const { file, dialect } = this;
    const settings = resolveSettings(this.options, dialect.grammar);
    const source = new TextSource(text, { file, name: file && nodeHost.displayName(file) });
    admitText(dialect.grammar, source, settings);
    return parseSource(dialect.grammar, source, settings, true);
  };

  stepsOf(path: ConfigPath): KeyPath {
    const nodeAt = (steps: KeyPath): Node | undefined => locate(this.document.root, steps).matches.at(-1)?.node;
    return resolvePath<KeyPath>(
      path,
      [],
      (above, step) => nodeAt([...above, step]) && [...above, step],
      (steps) => !('value' in (nodeAt(steps) as Node)),
    );
  }

  edit(path: KeyPath, value: Value | undefined): Document {
    return new Editor(this.document, this.dialect.layout, this.parse, this.options).edit(path, value);
  }

  /** An import adds whole top-level keys, so it bears only on one that the text does not have. */
  refuseImported(path: KeyPath): void {
    const { document, dialect, options } = this;
    const key = `${path[0]}`;
    const at = document.directives.find(
      (each) => each.kind === 'import' && (dialect.layout.bringsKeys?.(each) ?? true),
    );
    if (!at || path.length === 0 || document.root.entries.some((entry) => entry.key === key)) return;
    const refuse = (cause: string, hint: string): ConfigError =>
      new ConfigError(
        { code: 'import-denied', reason: `cannot edit ${formatPath(path)}: ${cause}`, hint, at, path },
        options,
      );
    if (!(options.imports ?? this.file)) {
      throw refuse('it is not in this text, and an import may define it', 'allow the imports to be read, to be sure');
    }
    const owner = this.resolve(document, options).entries.find((entry) => entry.key === key)?.value.source;
    if (owner)
      throw refuse(`the imported file ${detailsOf(owner).name} defines ${formatPath([key])}`, 'edit that file');
  }

  /** The refusal of an edit that stops a document from loading, as one against a hint or a reference does. */
  breakageIn(edited: Document, path: KeyPath): ConfigError | undefined {
    const failure = this.failureOf(edited);
    if (!failure || this.failureOf(this.document)) return undefined;
    const { matches, host } = locate(this.document.root, path);
    const at = (matches[0] ?? host).node;
    const reason = `cannot edit ${formatPath(path)}: after that, ${failure.reason} (line ${failure.line})`;
    return new ConfigError({ code: failure.code, reason, hint: failure.hint, at, path }, this.options);
  }

  /** What is wrong with a document by itself, whatever its imports and the environment hold. */
  private failureOf(document: Document): ConfigError | undefined {
    const directives = document.directives.filter(({ kind }) => kind !== 'import');
    try {
      this.resolve({ ...document, directives }, { ...this.options, env: false });
      return undefined;
    } catch (error) {
      if (error instanceof ConfigError) return error;
      throw error;
    }
  }

  private resolve(document: Document, options: LoadOptions): ObjectValue {
    const { grammar } = this.dialect;
    const load = new Load(this.file ? 'files' : 'text', options, { onUnsetVariable: () => undefined });
    return runSync(load.resolve(grammar, document, resolveSettings(options, grammar)));
  }
}
