import { ConfigError, type Dialect, type KeyPath, type Value } from '@polyconf/core';
import {
  childOf,
  formatPath,
  type Host,
  resolvePath,
  type WarningInput,
  writerOf,
  writeTree,
} from '@polyconf/core/internal';
import type { ConfigDefinition } from 'polyconf';
import type { DisplayValue, LoadedConfig, PathSource } from 'polyconf/internal';
import {
  createConfig,
  dialectOfFile,
  editSupportOf,
  openDocument,
  outputOf,
  sourcesOf,
  stringifyDotenv,
  toEnv,
  trace,
  tryLoadWithoutEnv,
} from 'polyconf/internal';
import { compare } from './compare';
import { inlineJson, type PrintedText, showJson } from './json-text';
import { holdsOverride, overridden } from './overridden';

/** A value ready for display, with its origin. */
export interface PrintableValue extends Omit<DisplayValue, 'shown'> {
  /** The value as JSON on one line. */
  readonly json: string;
}

interface Named {
  readonly path: KeyPath;
  /** The path as text, such as `db.hosts[0]`. */
  readonly name: string;
}

export interface Explained extends Named, PrintableValue {
  readonly overrode: readonly PrintableValue[];
  /** Whether it is a container whose children follow as entries of their own. */
  readonly isHeading: boolean;
}

/** A side that has no value at the path is `undefined`. */
export interface Difference extends Named {
  readonly a?: PrintableValue;
  readonly b?: PrintableValue;
}

/** Shows a loaded config for `print`, `get`, `explain` and `diff`. With a schema, it shows the schema's output. */
export class Inspection {
  private readonly loaded: LoadedConfig;
  private readonly definition: ConfigDefinition;
  private readonly host: Host;

  constructor(loaded: LoadedConfig, definition: ConfigDefinition, host: Host) {
    this.host = host;
    this.loaded = loaded;
    this.definition = definition;
  }

  /** The whole config in a dialect, by default JSON. */
  print(dialect?: Dialect): PrintedText {
    const tree = this.tree();
    if (!dialect || dialect.name === 'json') {
      const { text, notes } = showJson(tree);
      return { text: `${text}\n`, notes };
    }
    if (tree.kind === 'object') {
      const warnings: WarningInput[] = [];
      const text = writeTree(writerOf(dialect), tree, this.definition, warnings);
      return { text, notes: warnings.map(({ reason }) => reason) };
    }
    throw new ConfigError({
      code: 'unrepresentable',
      reason: `the schema gives no object, and ${dialect.name} needs one`,
    });
  }

  /** The config as variables, with a note if no key has one. */
  toEnv(): { readonly variables: Record<string, string>; readonly notes: readonly string[] } {
    const variables = toEnv(this.loaded, this.definition);
    const isEmpty = Object.keys(variables).length === 0;
    return {
      variables,
      notes: isEmpty ? ['no value has a variable: set envPrefix, or name one with the env keyword'] : [],
    };
  }

  /** The config as a `.env` file. */
  printEnv(): PrintedText {
    const { variables, notes } = this.toEnv();
    return { text: stringifyDotenv(variables), notes };
  }

  /** One value as JSON. With `isBare`, a string has no quotes. If the path has no value, it returns `fallback`. */
  get(written: string, isBare: boolean, fallback?: string): PrintedText {
    const tree = this.tree();
    const path = resolvePath<Value>(written, tree, childOf);
    const node = path.reduce<Value | undefined>(childOf, tree) ?? this.variableAt(path);
    if (!node) return { text: fallback ?? this.throwMissing(path), notes: [] };
    if (isBare && node.kind === 'string') return { text: node.value, notes: [] };
    const { text, notes } = showJson(node, path);
    // Bytes and NaN are shown as strings, so they lose their quotes too.
    return { text: isBare && text.startsWith('"') ? text.slice(1, -1) : text, notes };
  }

  /** The values at and below a path, each with the values that it overrode. */
  explain(written: string, reveal?: boolean): Explained[] {
    const tree = this.tree();
    const path = resolvePath<Value>(written, tree, childOf);
    if (!path.reduce<Value | undefined>(childOf, tree)) this.throwMissing(path);
    return trace(this.loaded, path, reveal).map((each) => {
      const { path: own, overrode, isHeading } = each;
      return { ...named(own), ...printed(each), overrode: overrode.map(printed), isHeading };
    });
  }

  /** The differences between this config, `a`, and another, `b`. */
  diff(other: Inspection, reveal?: boolean): Difference[] {
    return compare(this.loaded, other.loaded, reveal).map(({ path, a, b }) => ({
      ...named(path),
      a: a && printed(a),
      b: b && printed(b),
    }));
  }

  /** The paths where the two configs would also differ, if variables or secret files did not override both. */
  async overridden(other: Inspection, shown: readonly Difference[]): Promise<string[]> {
    const trees = [this.tree(), other.tree()];
    if (!trees.every(holdsOverride)) return [];
    const [a, b] = [
      await tryLoadWithoutEnv(this.definition, this.host),
      await tryLoadWithoutEnv(other.definition, other.host),
    ];
    const pathsOf = (found: readonly Pick<Named, 'path'>[]): KeyPath[] => found.map(({ path }) => path);
    return a && b ? overridden(pathsOf(compare(a, b)), pathsOf(shown), trees).map(formatPath) : [];
  }

  private tree(): Value {
    if (!this.loaded.schemaNode) return this.loaded.root;
    const { tree, detector } = outputOf(this.loaded);
    // A load without issues has not yet looked for the values that secrets refer to, and an error may follow here.
    detector.hideInFrames();
    return tree;
  }

  /** The value of a variable that a file or its imports define, such as Gura's `$domain`. */
  private variableAt([name, ...rest]: KeyPath): Value | undefined {
    const { text, file } = (this.loaded.trees[0] ?? this.loaded.root).source;
    if (!file || rest.length > 0 || !`${name}`.startsWith('$')) return undefined;
    const { dialect = this.definition.dialect } = sourcesOf(this.definition)[0] as Partial<PathSource>;
    const options = { ...this.definition, dialect, onWarning: 'ignore' } as const;
    // A user's own dialect cannot be opened for editing, and has no variables.
    if (!editSupportOf(dialectOfFile(file, options)).layout) return undefined;
    return openDocument({ text, path: file }, options).variable(`${name}`, {});
  }

  /** `config.get` throws the usual error for a missing path, with its suggestion. */
  private throwMissing(path: KeyPath): never {
    createConfig(this.loaded, this.definition).get(path);
    throw new ConfigError({ code: 'missing-key', reason: `there is no value at ${formatPath(path)}`, path });
  }
}

function named(path: KeyPath): Named {
  return { path, name: formatPath(path) };
}

function printed({ shown, isHidden, origin, role }: DisplayValue): PrintableValue {
  return { json: inlineJson(shown), isHidden, origin, role };
}
