import { ConfigError, type Dialect, type KeyPath, type Value } from '@polyconf/core';
import { childOf, formatPath, type Host, resolvePath, writerOf, writeTree } from '@polyconf/core/internal';
import type { ConfigDefinition } from 'polyconf';
import type { DisplayValue, LoadedConfig, PathSource } from 'polyconf/internal';
import {
  createConfig,
  dialectOfFile,
  editSupportOf,
  openDocument,
  outputOf,
  sourcesOf,
  trace,
  tryLoadWithoutEnv,
} from 'polyconf/internal';
import { compare } from './compare';
import { inlineJson, type Shown, showJson } from './json-text';
import { holdsOverride, overridden } from './overridden';

/** A value as it may be shown, and where it came from. */
export interface Seen extends Omit<DisplayValue, 'shown'> {
  /** On one line. */
  readonly json: string;
}

interface Named {
  readonly path: KeyPath;
  /** The path as messages write it. */
  readonly name: string;
}

export interface Explained extends Named, Seen {
  readonly overrode: readonly Seen[];
  /** Its members follow, each on its own. */
  readonly isHeading: boolean;
}

/** A side that has no value there is left out. */
export interface Difference extends Named {
  readonly a?: Seen;
  readonly b?: Seen;
}

/** A loaded config as text. With a schema, that is the schema's output. */
export class Inspection {
  private readonly loaded: LoadedConfig;
  private readonly definition: ConfigDefinition;
  private readonly host: Host;

  constructor(loaded: LoadedConfig, definition: ConfigDefinition, host: Host) {
    this.host = host;
    this.loaded = loaded;
    this.definition = definition;
  }

  /** The whole config, in a dialect or else as JSON with stand-ins. */
  print(dialect?: Dialect): Shown {
    const tree = this.tree();
    if (!dialect || dialect.name === 'json') {
      const { text, notes } = showJson(tree);
      return { text: `${text}\n`, notes };
    }
    if (tree.kind === 'object') return { text: writeTree(writerOf(dialect), tree, this.definition), notes: [] };
    throw new ConfigError({
      code: 'unrepresentable',
      reason: `the schema gives no object, and ${dialect.name} needs one`,
    });
  }

  /** One value as JSON, or with `isBare` a string without quotes. A path that leads nowhere gives `fallback`. */
  get(written: string, isBare: boolean, fallback?: string): Shown {
    const tree = this.tree();
    const path = resolvePath<Value>(written, tree, childOf);
    const node = path.reduce<Value | undefined>(childOf, tree) ?? this.variableAt(path);
    if (!node) return { text: fallback ?? this.refuseMissing(path), notes: [] };
    if (isBare && node.kind === 'string') return { text: node.value, notes: [] };
    const { text, notes } = showJson(node, path);
    // What stands in for bytes or NaN is a string, and as bare as any other.
    return { text: isBare && text.startsWith('"') ? text.slice(1, -1) : text, notes };
  }

  /** The values at and below a path, each with those that it overrode. */
  explain(written: string, reveal?: boolean): Explained[] {
    const tree = this.tree();
    const path = resolvePath<Value>(written, tree, childOf);
    if (!path.reduce<Value | undefined>(childOf, tree)) this.refuseMissing(path);
    return trace(this.loaded, path, reveal).map((each) => {
      const { path: own, overrode, isHeading } = each;
      return { ...named(own), ...seen(each), overrode: overrode.map(seen), isHeading };
    });
  }

  /** Where this config, `a`, and another, `b`, have different values. */
  diff(other: Inspection, reveal?: boolean): Difference[] {
    return compare(this.loaded, other.loaded, reveal).map(({ path, a, b }) => ({
      ...named(path),
      a: a && seen(a),
      b: b && seen(b),
    }));
  }

  /** Where the two would differ too, if variables or secrets' files did not override both. */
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
    // A load that had nothing to say has not looked for what its secrets are copies of.
    detector.hideInFrames();
    return tree;
  }

  /** A variable that a file or its imports define, by its name as written: `$domain`. */
  private variableAt([name, ...rest]: KeyPath): Value | undefined {
    const { text, file } = (this.loaded.trees[0] ?? this.loaded.root).source;
    if (!file || rest.length > 0 || !`${name}`.startsWith('$')) return undefined;
    const { dialect = this.definition.dialect } = sourcesOf(this.definition)[0] as Partial<PathSource>;
    const options = { ...this.definition, dialect, onWarning: 'ignore' } as const;
    // A user's own dialect cannot be opened for editing, and has no variables.
    if (!editSupportOf(dialectOfFile(file, options)).layout) return undefined;
    return openDocument({ text, path: file }, options).variable(`${name}`, {});
  }

  /** The getter words the error for a path that leads nowhere. */
  private refuseMissing(path: KeyPath): never {
    createConfig(this.loaded, this.definition).get(path);
    throw new ConfigError({ code: 'missing-key', reason: `there is no value at ${formatPath(path)}`, path });
  }
}

function named(path: KeyPath): Named {
  return { path, name: formatPath(path) };
}

function seen({ shown, isHidden, origin, role }: DisplayValue): Seen {
  return { json: inlineJson(shown), isHidden, origin, role };
}
