import { ConfigError, type Env, type Task } from '@polyconf/core';
import type { Variables, WarningInput } from '@polyconf/core/internal';
import type { Layers } from '../merge/layers';
import type { TextOverride } from './assign';
import { type DotenvVariable, readDotenv } from './dotenv';
import { DotenvExpander } from './dotenv-expander';
import { readSecret } from './secret-file';

export const FILE_SUFFIX = '_FILE';

/** Where a variable is set: the position of its `.env` file, or `REAL_TIER`. A higher tier beats a lower one. */
export type Tier = number;

export const REAL_TIER: Tier = Number.POSITIVE_INFINITY;

/**
 * Looks up the variables of a load: in the real environment, in `.env` files, and in the files that `NAME_FILE`
 * variables name.
 */
export class Environment implements Variables {
  private readonly layers: Layers;
  private readonly env: Env;
  private readonly dotenvVariables = new Map<string, DotenvVariable>();
  /** The contents of the `NAME_FILE` files that documents may ask for, or the error from reading them, by `NAME`. */
  private readonly readAhead = new Map<string, TextOverride | ConfigError>();
  private readonly emitted = new Set<WarningInput>();

  private constructor(layers: Layers) {
    this.layers = layers;
    this.env = layers.load.env || {};
  }

  /** Creates the environment and attaches it to the load. Returns `undefined` if the load may not read variables. */
  static *open(layers: Layers): Task<Environment | undefined> {
    const { load, options } = layers;
    if (options.env === false || (!load.env && !options.dotenv)) return undefined;
    const environment = new Environment(layers);
    if (options.dotenv) yield* environment.addDotenv(yield* readDotenv(layers));
    load.variables = environment;
    return environment;
  }

  names(): string[] {
    return [...new Set([...Object.keys(this.env), ...this.dotenvVariables.keys()])].filter((name) => this.peek(name));
  }

  /** Returns the name and text of each variable, except those that could not be expanded. */
  entries(): [string, string][] {
    const variables = this.names().flatMap((name) => this.peek(name) ?? []);
    return variables.filter(({ failure }) => !failure).map(({ name, text }) => [name, text]);
  }

  /** Returns the variables of the `.env` files. Unlike the real environment, they were all written for this project. */
  fromDotenv(): DotenvVariable[] {
    return [...this.dotenvVariables.values()];
  }

  /** Looks a variable up without counting it as used. */
  peek(name: string): TextOverride | undefined {
    return this.real(name) ?? this.unlessIgnored(this.dotenvVariables.get(name));
  }

  /** Returns where a variable gets its value, or `undefined` if it is not set. */
  tierOf(name: string): Tier | undefined {
    return this.real(name) ? REAL_TIER : this.peek(name) && this.dotenvVariables.get(name)?.tier;
  }

  /** Returns the tiers that may have variables, weakest first. */
  tiers(): Tier[] {
    return [...new Set(this.fromDotenv().map(({ tier }) => tier)), REAL_TIER].sort((left, right) => left - right);
  }

  /** Looks a variable up in order to use its value, and emits its warning once. */
  take(name: string): TextOverride | undefined {
    const variable = this.peek(name);
    const warning = this.real(name) ? undefined : variable && this.dotenvVariables.get(name)?.warning;
    if (warning && !this.emitted.has(warning)) {
      this.layers.load.warnings.push(warning);
      this.emitted.add(warning);
    }
    return variable;
  }

  /** Whether `fileVariables` is on and `NAME_FILE` is set, unless a `NAME` of a higher tier beats it. */
  hasFile(name: string): boolean {
    const pointer = name + FILE_SUFFIX;
    if (!this.layers.options.fileVariables || !this.peek(pointer)?.text) return false;
    return !this.peek(name)?.text || (this.tierOf(pointer) as Tier) >= (this.tierOf(name) as Tier);
  }

  /** Reads the file that `NAME_FILE` names. An empty `NAME` does not conflict with it. */
  *takeFile(name: string): Task<TextOverride> {
    const pointer = name + FILE_SUFFIX;
    if (this.peek(name)?.text && this.tierOf(name) === this.tierOf(pointer)) {
      const reason = `the environment variables ${name} and ${pointer} are both set`;
      throw new ConfigError({ code: 'ambiguous-config', reason, hint: 'unset one of them' });
    }
    const file = this.layers.load.absolute(this.takeOrThrow(pointer)?.text ?? '');
    return yield* readSecret(this.layers, name, { kind: 'file', file });
  }

  get(name: string): TextOverride | undefined {
    return this.fromFile(name) ?? this.takeOrThrow(name);
  }

  /**
   * Reads the `NAME_FILE` file of each variable that a document mentions. This happens before the document is resolved,
   * because resolvers are synchronous.
   */
  *prepare(text: string): Task<void> {
    if (!this.layers.options.fileVariables) return;
    const mentions = (name: string): boolean => /^\w+$/.test(name) && new RegExp(`\\b${name}\\b`).test(text);
    for (const pointer of this.names().filter((name) => name.endsWith(FILE_SUFFIX))) {
      const name = pointer.slice(0, -FILE_SUFFIX.length);
      if (this.readAhead.has(name) || !this.hasFile(name) || !mentions(name)) continue;
      // A document that reads both `LOG` and `LOG_FILE` wants the path, not the file's content.
      if (this.peek(name) && mentions(pointer)) continue;
      try {
        this.readAhead.set(name, yield* this.takeFile(name));
      } catch (error) {
        if (!(error instanceof ConfigError)) throw error;
        this.readAhead.set(name, error);
      }
    }
  }

  private *addDotenv(variables: readonly DotenvVariable[]): Task<void> {
    const { layers } = this;
    const define = (): void => {
      const outer = (name: string): string | undefined => (this.fromFile(name) ?? this.real(name))?.text;
      const expander = layers.options.expandDotenv ? new DotenvExpander(layers, variables, outer) : undefined;
      for (const variable of variables) this.dotenvVariables.set(variable.name, expander?.expand(variable) ?? variable);
    };
    define();
    if (!layers.options.expandDotenv) return;
    // The path in `NAME_FILE` may need expanding before its file can be read for a value that has `${NAME}`.
    yield* this.prepare(variables.flatMap(({ text }) => text.match(/\$\{?\w+/g) ?? []).join(' '));
    if (this.readAhead.size > 0) define();
  }

  private real(name: string): TextOverride | undefined {
    const text = Object.hasOwn(this.env, name) ? this.env[name] : undefined;
    return text === undefined ? undefined : this.unlessIgnored({ name, text: `${text}` });
  }

  private unlessIgnored(variable: TextOverride | undefined): TextOverride | undefined {
    return variable?.text === '' && this.layers.options.ignoreEmptyEnv ? undefined : variable;
  }

  private fromFile(name: string): TextOverride | undefined {
    const content = this.readAhead.get(name);
    if (content instanceof ConfigError) throw content;
    return content;
  }

  private takeOrThrow(name: string): TextOverride | undefined {
    const variable = this.take(name);
    if (variable?.failure) throw new ConfigError(variable.failure);
    return variable;
  }
}
