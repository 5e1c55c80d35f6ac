// Applies the variables that start with `envPrefix`.
import { ConfigError, type Task } from '@polyconf/core';
import {
  detailsOf,
  formatPath,
  limitProblem,
  type SchemaSummary,
  summarizeSchema,
  takesText,
} from '@polyconf/core/internal';
import type { Layers } from '../merge/layers';
import { PathCursor } from '../merge/path-cursor';
import { assignText, reportMatchError, type TextOverride } from './assign';
import { type Environment, FILE_SUFFIX, REAL_TIER, type Tier } from './environment';
import { findKeyMatch, isKnown, type KeyMatch } from './key-match';
import { isAddress, isServiceLink, looksLikeServiceLink } from './kubernetes';
import { inApplyOrder, variableName, withUnderscore } from './names';
import { type NameFormatter, Suggester, warnOfFileVariable, warnOfVariable } from './unused';

/** The variable that has set a path. */
interface Setter {
  readonly override: TextOverride;
  readonly hasOldName: boolean | undefined;
}

export class PrefixedVariables {
  private readonly layers: Layers;
  private readonly environment: Environment;
  private readonly prefix: string;
  private readonly summary: SchemaSummary | undefined;
  private readonly suggester = new Suggester();
  private readonly setters = new Map<string, Setter>();
  /** The `.env` variables that could not be applied before a higher tier, such as item 1 without an item 0. */
  private readonly deferred = new Set<string>();

  constructor(layers: Layers, environment: Environment, prefix: string) {
    this.layers = layers;
    this.environment = environment;
    this.prefix = withUnderscore(prefix);
    this.summary = layers.schemaNode && summarizeSchema(layers.schemaNode);
  }

  *apply(tier: Tier): Task<void> {
    const { prefix, layers, environment } = this;
    this.setters.clear();
    const names = environment
      .names()
      .filter((name) => name.toUpperCase().startsWith(prefix.toUpperCase()))
      .filter((name) => environment.tierOf(name) === tier || this.deferred.has(name));
    // On Windows, the names in `process.env` keep their case but are case-insensitive.
    const ignoresCase = globalThis.process?.platform === 'win32' && (layers.options.env ?? process.env) === process.env;
    for (const name of inApplyOrder(names, (each) => this.segmentsOf(each), this.summary?.tags ?? [])) {
      if (ignoresCase || name.startsWith(prefix)) yield* this.applyOne(name, tier);
      else if (isKnown(this.matchOf(name)) && !layers.load.variablesRead.has(name)) {
        warnOfVariable(
          layers,
          this.environment.peek(name) as TextOverride,
          `the prefix is ${prefix}, in that letter case`,
        );
      }
    }
  }

  private *applyOne(name: string, tier: Tier): Task<void> {
    const { layers, environment } = this;
    if (this.segmentsOf(name).length > layers.limits.maxDepth + 1) {
      throw new ConfigError(limitProblem('maxDepth', layers.limits));
    }
    const target = this.matchOf(name);
    if (this.deferred.delete(name) && this.isInLaterArray(target.cursor, name)) return;
    if (tier !== REAL_TIER && target.error) {
      this.deferred.add(name);
      return;
    }
    const base = this.isPointer(name) ? name.slice(0, -FILE_SUFFIX.length) : undefined;
    const isNamed = [name, base].some((each) => each && this.summary?.variables.has(each));
    if (isNamed && !isKnown(target)) return;

    const fileMatch = base === undefined ? undefined : this.matchOf(base);
    if (base && fileMatch?.isReached && layers.options.fileVariables) {
      if (environment.hasFile(base)) this.set(fileMatch, yield* environment.takeFile(base));
      return;
    }
    // `NAME_FILE` sets this key instead.
    if (target.isReached && environment.hasFile(name) && this.isPointer(name + FILE_SUFFIX)) return;
    const variable = environment.peek(name) as TextOverride;
    if (target.error) return reportMatchError(target, `the environment variable ${name}`, variable.written);
    // Kubernetes sets `APP_PORT=tcp://…` for a Service named `app`. That is not a value for `port`.
    const isLink = isServiceLink(name, environment);
    if (isLink && isAddress(variable.text) && !takesAddress(target.cursor, variable.text)) return;
    // A variable that a document has read is in use, so it gets no warning.
    if (!isLink && ![name, base].some((each) => each && layers.load.variablesRead.has(each))) {
      if (fileMatch && isKnown(fileMatch)) warnOfFileVariable(layers, variable, fileMatch.cursor.path);
      else this.suggest(variable, target);
    }
    if (target.isReached) this.set(target, environment.take(name) as TextOverride);
  }

  /** Whether a name is the `_FILE` form of another, rather than the name of a key such as `logFile`. */
  private isPointer(name: string): boolean {
    return name.endsWith(FILE_SUFFIX) && !isKnown(this.matchOf(name));
  }

  /** Whether a variable of a higher tier than `deferred` has set the whole of an array at or above a key. */
  private isInLaterArray({ current, parent, path }: PathCursor, deferred: string): boolean {
    const name = current?.kind === 'array' ? detailsOf(current.source).variable?.name : undefined;
    // A variable for a single item also creates the array around it.
    const isWhole = !!name && (this.summary?.variables.has(name) || this.segmentsOf(name).length <= path.length);
    if (isWhole && (this.environment.tierOf(name) ?? 0) > (this.environment.tierOf(deferred) ?? 0)) return true;
    return !!parent && this.isInLaterArray(parent, deferred);
  }

  private set({ cursor, hasOldName }: KeyMatch, override: TextOverride): void {
    const { path } = cursor;
    const { name, written: at } = override;
    if (hasOldName) {
      const suffix = override.supplier?.kind === 'file' ? FILE_SUFFIX : '';
      const reason = `the environment variable ${name}${suffix} has an old name of ${formatPath(path)}`;
      const present = variableName(this.prefix, path);
      const hint = present && `rename it to ${present}${suffix}`;
      this.layers.load.warnings.push({ code: 'deprecated', reason, hint, at, path });
    }
    const key = JSON.stringify(path);
    const earlier = this.setters.get(key);
    const loses = !!earlier && !!hasOldName && !earlier.hasOldName;
    if (earlier && earlier.override.text !== override.text) {
      const [loser, winner] = loses ? [override, earlier.override] : [earlier.override, override];
      warnOfVariable(this.layers, loser, `${winner.name} sets ${formatPath(path)} too, and wins: unset one of them`);
    }
    if (loses) return;
    this.setters.set(key, { override, hasOldName });
    assignText(cursor, override);
  }

  private suggest(variable: TextOverride, target: KeyMatch): void {
    const { layers, prefix } = this;
    const formatName: NameFormatter = (path) => variableName(prefix, path);
    const advice = this.suggester.advise(
      PathCursor.root(layers),
      variable.name.slice(prefix.length),
      target,
      formatName,
    );
    // A user may write `APP_SERVICE_HOST` for `service.host`, but nobody writes a port as a `tcp://` address.
    if (!advice || (looksLikeServiceLink(variable) && (!advice.isCertain || isAddress(variable.text)))) return;
    warnOfVariable(layers, variable, advice.hint, target.isReached ? target.cursor.path : undefined);
  }

  private segmentsOf(name: string): string[] {
    return name.slice(this.prefix.length).split('__');
  }

  private matchOf(name: string): KeyMatch {
    const root = PathCursor.root(this.layers);
    const segments = this.segmentsOf(name);
    return segments.includes('')
      ? { cursor: root, isReached: false, unmatched: { parent: root, segment: '' } }
      : findKeyMatch(root, segments);
  }
}

function takesAddress({ schemaNode, current, isFree }: PathCursor, text: string): boolean {
  if (!isFree && schemaNode.variants.length > 0) return takesText(schemaNode, text);
  return !current || current.kind === 'string' || current.kind === 'null';
}
