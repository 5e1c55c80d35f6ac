// Turns a loaded config back into variables, from which the same schema loads the same config.
import { ConfigError, type KeyPath, type Problem, type Schema } from '@polyconf/core';
import { formatPath, hasField, isOpaque, isPlainObject, knownKeys, summarizeSchema } from '@polyconf/core/internal';
import { type InputNode, inputOf, type LoadedTree, rejectsAt } from './input-tree';
import { fold, variableName } from './names';
import { exactJsonOf, firstCandidate, toVariableText } from './variable-text';

/** The options of a load that decide how its variables are named and read. */
export interface ToEnvOptions {
  readonly schema?: Schema;
  readonly envPrefix?: string;
  readonly ignoreEmptyEnv?: boolean;
}

/** Returns a variable for each key that has one. Throws `unrepresentable` if a variable cannot hold its key's value. */
export function toEnv(loaded: LoadedTree, options: ToEnvOptions): Record<string, string> {
  return new EnvWriter(loaded, options).write();
}

class EnvWriter {
  private readonly root: InputNode;
  private readonly options: ToEnvOptions;
  private readonly namedPaths: ReadonlyMap<string, readonly KeyPath[]>;
  private readonly variables = new Map<string, string>();
  private readonly problems: Problem[] = [];

  constructor(loaded: LoadedTree, options: ToEnvOptions) {
    this.root = inputOf(loaded, options.schema);
    this.options = options;
    this.namedPaths = loaded.schemaNode ? summarizeSchema(loaded.schemaNode).variables : new Map();
  }

  write(): Record<string, string> {
    this.addNamed(this.root);
    for (const input of this.root.children?.values() ?? []) {
      const name = this.prefixedName(input, this.root);
      if (this.addPrefixed(input, name) !== undefined && name) this.reject(input);
    }
    if (this.problems.length > 0) throw new ConfigError(this.problems);
    return Object.fromEntries(this.variables);
  }

  /** Sets the variables that `env` keywords name. */
  private addNamed(input: InputNode): void {
    const names = this.namesOf(input);
    const text = names.length > 0 ? this.textOf(input) : undefined;
    const name = text === undefined ? undefined : names.find((each) => this.canShare(each, text));
    if (name && text !== undefined) this.variables.set(name, text);
    else if (names.length > 0 && this.options.envPrefix === undefined && !input.isDefault) this.reject(input);
    for (const child of input.children?.values() ?? []) this.addNamed(child);
  }

  /** Whether a variable can be set to `text` without giving a wrong value to another key that it names. */
  private canShare(name: string, text: string): boolean {
    const paths = this.namedPaths.get(name) ?? [];
    return (
      paths.length < 2 ||
      paths.every((path) => {
        const input = path.reduce<InputNode | undefined>((parent, key) => parent?.children?.get(`${key}`), this.root);
        if (!input) return false;
        const names = this.namesOf(input);
        const prefersOther = names
          .slice(0, names.indexOf(name))
          .some((each) => this.variables.has(each) || this.namedPaths.get(each)?.length === 1);
        return prefersOther || this.textOf(input) === text;
      })
    );
  }

  /**
   * Sets the prefixed variables for a key and the keys below it. Returns the part of the value that no variable of its
   * own could hold, such as a record key with capitals. The parent writes that part as JSON.
   */
  private addPrefixed(input: InputNode, name: string | undefined): unknown {
    if (this.namesOf(input).some((each) => this.variables.has(each))) return undefined;
    if (!name) return input.isDefault ? undefined : input.value;
    const countBefore = this.variables.size;
    let { value } = input;
    if (input.children) {
      const rest = [...input.children].map(([key, child]) => [
        key,
        this.addPrefixed(child, this.prefixedName(child, input)),
      ]);
      const entries = [
        ...rest.filter(([, each]) => each !== undefined),
        ...input.removedKeys.map((key) => [key, null]),
      ];
      if (entries.length === 0 && (this.variables.size > countBefore || this.hasNamedChild(input))) return undefined;
      value = Object.fromEntries(entries);
    }
    const text = this.textOf({ ...input, value, removedKeys: [] });
    if (text === undefined) return input.isDefault ? undefined : value;
    this.variables.set(name, text);
    return undefined;
  }

  private hasNamedChild({ children }: InputNode): boolean {
    return [...(children?.values() ?? [])].some(
      (child) => this.namesOf(child).some((name) => this.variables.has(name)) || this.hasNamedChild(child),
    );
  }

  /** The `env` keyword has no effect inside a record, so only the names that the schema summary lists count. */
  private namesOf({ schemaNode, path }: InputNode): readonly string[] {
    const isListed = (name: string): boolean =>
      !!this.namedPaths.get(name)?.some(({ length }) => length === path.length);
    return schemaNode.env?.filter(isListed) ?? [];
  }

  /** Returns the prefixed variable of a key, if a load would find the same key by that name. */
  private prefixedName({ path }: InputNode, parent: InputNode): string | undefined {
    const { envPrefix } = this.options;
    const name = envPrefix === undefined ? undefined : variableName(envPrefix, path);
    if (!name || this.namedPaths.has(name)) return undefined;
    const key = `${path.at(-1)}`;
    if (hasField(parent.schemaNode, key)) {
      return knownKeys(parent.schemaNode).some((other) => other !== key && fold(other) === fold(key))
        ? undefined
        : name;
    }
    // A variable creates a key that the schema does not list in lower case.
    return !this.options.schema ||
      parent.schemaNode.variants.length === 0 ||
      variableName('', [key])?.toLowerCase() === key
      ? name
      : undefined;
  }

  /** Returns the text for a value, or `undefined` if a load would read that text as another value. */
  private textOf({ value, path, schemaNode, removedKeys }: InputNode): string | undefined {
    const { schema, ignoreEmptyEnv } = this.options;
    // A `null` removes a key that the default would bring back.
    const removals = Object.fromEntries(removedKeys.map((key) => [key, null]));
    if (isPlainObject(value) && !isOpaque(schemaNode)) return exactJsonOf({ ...value, ...removals });
    const text = toVariableText(value);
    if (text === undefined || (text === '' && ignoreEmptyEnv)) return undefined;
    const { variants } = schemaNode;
    if (!schema || (variants.length < 2 && variants[0]?.type !== 'any')) return text;
    // `z.string().nullable()` reads `null` as a string. Other candidates are tried only if the schema rejects the first.
    const candidate = firstCandidate(text, schemaNode);
    return exactJsonOf(candidate) === exactJsonOf(value) || rejectsAt(schema, this.root, path, candidate)
      ? text
      : undefined;
  }

  private reject({ path }: InputNode): void {
    this.problems.push({
      code: 'unrepresentable',
      reason: 'its variable would not load as the same value',
      hint: `give ${formatPath(path)} a single type in the schema, and a variable that no other key shares`,
      path,
    });
  }
}
