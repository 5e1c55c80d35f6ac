import { ConfigError, type Env, type Task } from '@polyconf/core';
import type { Variables, WarningInput } from '@polyconf/core/internal';
import type { Layers } from '../merge/layers';
import type { TextOverride } from './assign';
import { readDotenv } from './dotenv';
import { readSecret } from './secret-file';

/** A variable from a `.env` file. */
export interface DotenvVariable extends TextOverride {
  /** A warning to emit if the value is used. */
  readonly warning?: WarningInput;
}

export const FILE_SUFFIX = '_FILE';

/**
 * Looks up the variables of a load: in the real environment, in `.env` files, and in the files that `NAME_FILE`
 * variables name.
 */
export class Environment implements Variables {
  private readonly layers: Layers;
  private readonly env: Env;
  private readonly dotenvVariables: ReadonlyMap<string, DotenvVariable>;
  /** The contents of the `NAME_FILE` files that documents may ask for, or the error from reading them, by `NAME`. */
  private readonly readAhead = new Map<string, TextOverride | ConfigError>();
  private readonly used = new Set<DotenvVariable>();

  private constructor(layers: Layers, dotenvVariables: ReadonlyMap<string, DotenvVariable>) {
    this.layers = layers;
    this.env = layers.load.env || {};
    this.dotenvVariables = dotenvVariables;
  }

  /** Creates the environment and attaches it to the load. Returns `undefined` if the load may not read variables. */
  static *open(layers: Layers): Task<Environment | undefined> {
    const { load, options } = layers;
    if (options.env === false || (!load.env && !options.dotenv)) return undefined;
    const environment = new Environment(layers, options.dotenv ? yield* readDotenv(layers) : new Map());
    load.variables = environment;
    return environment;
  }

  names(): string[] {
    return [...new Set([...Object.keys(this.env), ...this.dotenvVariables.keys()])].filter((name) => this.peek(name));
  }

  /**
   * Returns the variables of the `.env` files. Unlike those of the real environment, all were written for this project.
   */
  fromDotenv(): DotenvVariable[] {
    return [...this.dotenvVariables.values()];
  }

  /** Looks a variable up without counting it as used. */
  peek(name: string): DotenvVariable | undefined {
    const real = Object.hasOwn(this.env, name) ? this.env[name] : undefined;
    const candidates = [real === undefined ? undefined : { name, text: `${real}` }, this.dotenvVariables.get(name)];
    return candidates.find((each) => each && (each.text !== '' || !this.layers.options.ignoreEmptyEnv));
  }

  /** Looks a variable up in order to use its value, and emits its warning once. */
  take(name: string): TextOverride | undefined {
    const variable = this.peek(name);
    if (variable?.warning && !this.used.has(variable)) this.layers.load.warnings.push(variable.warning);
    if (variable) this.used.add(variable);
    return variable;
  }

  /** Whether `fileVariables` is on and `NAME_FILE` is set. */
  hasFile(name: string): boolean {
    return !!this.layers.options.fileVariables && !!this.peek(name + FILE_SUFFIX)?.text;
  }

  /** Reads the file that `NAME_FILE` names. */
  *takeFile(name: string): Task<TextOverride> {
    const pointer = name + FILE_SUFFIX;
    if (this.peek(name)) {
      const reason = `the environment variables ${name} and ${pointer} are both set`;
      throw new ConfigError({ code: 'ambiguous-config', reason, hint: 'unset one of them' });
    }
    const file = this.layers.load.absolute(this.take(pointer)?.text ?? '');
    return yield* readSecret(this.layers, name, { kind: 'file', file });
  }

  get(name: string): TextOverride | undefined {
    const fromFile = this.readAhead.get(name);
    if (fromFile instanceof ConfigError) throw fromFile;
    return fromFile ?? this.take(name);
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
      // A document that reads both `LOG` and `LOG_FILE` wants the path, not the file's content.
      if (this.readAhead.has(name) || !this.hasFile(name) || !mentions(name)) continue;
      if (this.peek(name) && mentions(pointer)) continue;
      try {
        this.readAhead.set(name, yield* this.takeFile(name));
      } catch (error) {
        if (!(error instanceof ConfigError)) throw error;
        this.readAhead.set(name, error);
      }
    }
  }
}
