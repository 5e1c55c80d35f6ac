// Applies the variables that the schema names with `env`.
import type { KeyPath, Task } from '@polyconf/core';
import {
  accepts,
  detailsOf,
  formatPath,
  isEnvText,
  likelyTypoOf,
  objectsOf,
  readAsKind,
  summarizeSchema,
} from '@polyconf/core/internal';
import type { Layers } from '../merge/layers';
import { PathCursor } from '../merge/path-cursor';
import { assignText, type TextOverride } from './assign';
import { type Environment, FILE_SUFFIX, type Tier } from './environment';
import { inApplyOrder, withUnderscore } from './names';
import { warnOfFileVariable, warnOfVariable } from './unused';

export class NamedVariables {
  private readonly layers: Layers;
  private readonly environment: Environment;
  private readonly paths: ReadonlyMap<string, readonly KeyPath[]>;
  private readonly names: readonly string[];

  constructor(layers: Layers, environment: Environment) {
    const summary = layers.schemaNode && summarizeSchema(layers.schemaNode);
    this.layers = layers;
    this.environment = environment;
    this.paths = summary?.variables ?? new Map();
    this.names = inApplyOrder(
      [...this.paths.keys()],
      (name) => this.firstPathOf(name).map(String),
      summary?.tags ?? [],
    );
  }

  *apply(tier: Tier): Task<void> {
    const { layers, environment } = this;
    for (const name of this.names.filter((each) => this.tierOf(each) === tier)) {
      let override: TextOverride | undefined;
      for (const path of this.paths.get(name) ?? []) {
        const cursor = PathCursor.at(layers, path);
        if (this.losesToEarlierName(cursor, name, tier)) continue;
        override ??= this.usesFile(name) ? yield* environment.takeFile(name) : (environment.take(name) as TextOverride);
        warnOfSectionTurnedOn(cursor, override);
        assignText(cursor, override);
      }
    }
  }

  /** Warns of variables that look meant for an unset name: its `_FILE` form, or a typo of it in a `.env` file. */
  warnOfUnused(): void {
    const { layers, environment, paths } = this;
    const unset = this.names.filter((name) => this.tierOf(name) === undefined);
    for (const name of unset) {
      const pointer = paths.has(name + FILE_SUFFIX) ? undefined : environment.peek(name + FILE_SUFFIX);
      if (pointer?.text) warnOfFileVariable(layers, pointer, this.firstPathOf(name));
    }
    const { envPrefix } = layers.options;
    for (const variable of environment.fromDotenv()) {
      const { name } = variable;
      const isPrefixed = envPrefix !== undefined && name.startsWith(withUnderscore(envPrefix));
      const isUsed = isPrefixed || paths.has(name) || layers.load.variablesRead.has(name);
      const suggestion = isUsed ? undefined : likelyTypoOf(name, unset);
      if (suggestion) warnOfVariable(layers, variable, `did you mean ${suggestion}?`);
    }
  }

  private firstPathOf(name: string): KeyPath {
    return this.paths.get(name)?.[0] ?? [];
  }

  /** If `NAME_FILE` is itself the name of a key, it is not a file for `NAME`. */
  private usesFile(name: string): boolean {
    return !this.paths.has(name + FILE_SUFFIX) && this.environment.hasFile(name);
  }

  private tierOf(name: string): Tier | undefined {
    return this.environment.tierOf(this.usesFile(name) ? name + FILE_SUFFIX : name);
  }

  /** With `env: ['A', 'B']`, `B` loses if `A` is set. Each branch of a union may have its own list for the key. */
  private losesToEarlierName({ parent, path }: PathCursor, name: string, tier: Tier): boolean {
    const lists = (parent ? objectsOf(parent.schemaNode) : [])
      .map(({ fields }) => fields?.get(`${path.at(-1)}`)?.().env ?? [])
      .filter((names) => names.includes(name));
    const hasEarlier = (names: readonly string[]): boolean =>
      names.slice(0, names.indexOf(name)).some((each) => this.tierOf(each) === tier);
    return lists.length > 0 && lists.every(hasEarlier);
  }
}

/** A name such as `REDIS_URL` may be set for another program, while a file has `redis: false`. */
function warnOfSectionTurnedOn(cursor: PathCursor, { name, written }: TextOverride): void {
  for (let section = cursor.parent; section; section = section.parent) {
    if (!isTurnedOff(section)) continue;
    const { path } = section;
    const reason = `the environment variable ${name} turns ${formatPath(path)} on, which an earlier layer turned off`;
    const hint = `unset ${name} to keep it off`;
    const at = section.current?.source.kind === 'text' ? section.current : written;
    cursor.layers.load.warnings.push({ code: 'suspicious', reason, hint, at, path });
  }
}

function isTurnedOff({ current, schemaNode }: PathCursor): boolean {
  if (!current || detailsOf(current.source).isDefault) return false;
  // In YAML, a required section with nothing in it is null.
  if (current.kind === 'null') return !!schemaNode.isOptional || accepts(schemaNode, 'null');
  const node = isEnvText(current) ? readAsKind(current, 'boolean') : current;
  return node?.kind === 'boolean' && !node.value;
}
