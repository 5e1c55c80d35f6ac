import { ConfigError, type Env, type Task } from '@polyconf/core';
import type { Variables, WarningInput } from '@polyconf/core/internal';
import type { Layers } from '../merge/layers';
import type { TextOverride } from './assign';
import { readDotenv } from './dotenv';
import { readSecret } from './secret-file';

/** A variable of a `.env` file. */
export interface Assignment extends TextOverride {
  /** What is to be said if its value is used. */
  readonly warning?: WarningInput;
}

export const FILE_SUFFIX = '_FILE';

/** The variables of a load: those of the environment, then of `.env` files, and those that name a file. */
export class Environment implements Variables {
  private readonly layers: Layers;
  private readonly env: Env;
  private readonly assignments: ReadonlyMap<string, Assignment>;
  /** By the variable that each stands for: the files that documents may ask for, or why they cannot be read. */
  private readonly readAhead = new Map<string, TextOverride | ConfigError>();
  private readonly used = new Set<Assignment>();

  private constructor(layers: Layers, assignments: ReadonlyMap<string, Assignment>) {
    this.layers = layers;
    this.env = layers.load.env || {};
    this.assignments = assignments;
  }

  /** Gives a load its variables, if it may read any. */
  static *open(layers: Layers): Task<Environment | undefined> {
    const { load, options } = layers;
    if (options.env === false || (!load.env && !options.dotenv)) return undefined;
    const environment = new Environment(layers, options.dotenv ? yield* readDotenv(layers) : new Map());
    load.variables = environment;
    return environment;
  }

  names(): string[] {
    return [...new Set([...Object.keys(this.env), ...this.assignments.keys()])].filter((name) => this.peek(name));
  }

  /** The variables of `.env` files. Unlike the environment's, they were all written for this project. */
  written(): Assignment[] {
    return [...this.assignments.values()];
  }

  /** A variable that may yet go unused. */
  peek(name: string): Assignment | undefined {
    const real = Object.hasOwn(this.env, name) ? this.env[name] : undefined;
    const candidates = [real === undefined ? undefined : { name, text: `${real}` }, this.assignments.get(name)];
    return candidates.find((each) => each && (each.text !== '' || !this.layers.options.ignoreEmptyEnv));
  }

  /** A variable whose value is to be used. */
  take(name: string): TextOverride | undefined {
    const variable = this.peek(name);
    if (variable?.warning && !this.used.has(variable)) this.layers.load.warnings.push(variable.warning);
    if (variable) this.used.add(variable);
    return variable;
  }

  /** Whether `NAME_FILE` stands for a variable. */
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

  /** A resolver cannot wait, so the files of the variables that a text mentions are read before it runs. */
  *prepare(text: string): Task<void> {
    if (!this.layers.options.fileVariables) return;
    const mentions = (name: string): boolean => /^\w+$/.test(name) && new RegExp(`\\b${name}\\b`).test(text);
    for (const pointer of this.names().filter((name) => name.endsWith(FILE_SUFFIX))) {
      const name = pointer.slice(0, -FILE_SUFFIX.length);
      // A text that reads `LOG_FILE` itself wants the path.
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
