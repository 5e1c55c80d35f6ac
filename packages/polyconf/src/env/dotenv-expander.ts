// The `expandDotenv` option: expands `$NAME` and `${NAME}` in the values of `.env` files.
import { ConfigError, type Problem, type Source } from '@polyconf/core';
import { isSecretPath, lastAtOrBefore, limitProblem, quoteName, type WarningInput } from '@polyconf/core/internal';
import type { Layers } from '../merge/layers';
import type { DotenvVariable } from './dotenv';
import { DOTENV_SYNTAX, expand, type Reference } from './expansion';

/** Stops the expansion of one value. It becomes an error of the load only if that value is used. */
class ExpansionFailure extends Error {
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(problem.reason);
    this.problem = problem;
  }
}

/** Looks a name up outside the `.env` files. What it finds beats them. */
export type OuterLookup = (name: string) => string | undefined;

export class DotenvExpander {
  private readonly layers: Layers;
  private readonly outer: OuterLookup;
  /** Every definition of each name, in the order in which they were read. */
  private readonly definitions = new Map<string, DotenvVariable[]>();
  private readonly results = new Map<DotenvVariable, DotenvVariable>();
  private readonly inProgress = new Set<DotenvVariable>();
  /** A value that is used makes the values that it refers to used too, and so carries their warning. */
  private readonly inheritedWarnings = new Map<DotenvVariable, WarningInput>();

  constructor(layers: Layers, variables: readonly DotenvVariable[], outer: OuterLookup) {
    this.layers = layers;
    this.outer = outer;
    for (const variable of variables) {
      const earlier = this.definitions.get(variable.name);
      if (earlier) earlier.push(variable);
      else this.definitions.set(variable.name, [variable]);
    }
  }

  /** Returns the variable with its text expanded, or with a `failure`. Throws only if a limit is exceeded. */
  expand(variable: DotenvVariable): DotenvVariable {
    if (variable.isLiteral || !variable.text.includes('$')) return variable;
    let result = this.results.get(variable);
    if (result) return result;
    this.inProgress.add(variable);
    try {
      const text = this.expandText(variable);
      result = { ...variable, text, warning: variable.warning ?? this.inheritedWarnings.get(variable) };
    } catch (error) {
      if (!(error instanceof ExpansionFailure)) throw error;
      result = { ...variable, failure: error.problem };
    }
    this.inProgress.delete(variable);
    this.results.set(variable, result);
    return result;
  }

  private expandText(variable: DotenvVariable): string {
    const { load, limits } = this.layers;
    const { written: at } = variable;
    return expand<string>(variable.text, DOTENV_SYNTAX, {
      lookUp: ({ name }) => this.lookUp(name, variable),
      value(_, text) {
        load.expansion += 1 + text.length;
        if (load.expansion > limits.maxExpansion)
          throw new ConfigError({ ...limitProblem('maxExpansion', limits), at });
        return text;
      },
      substitute: (_, pieces) => pieces.join(''),
      missing(reference, reason) {
        throw new ExpansionFailure(missingProblem(variable, reference, reason));
      },
      syntaxError: (problem) => new ExpansionFailure({ ...problem, at, path: [] }),
      checkDepth: (depth) => {
        if (depth + this.inProgress.size <= limits.maxDepth) return;
        throw new ConfigError({ ...limitProblem('maxDepth', limits), at });
      },
    }).join('');
  }

  private lookUp(name: string, from: DotenvVariable): string | undefined {
    this.layers.load.variablesRead.add(name);
    const outer = this.outer(name);
    const definition = outer === undefined ? this.definitionFor(name, from) : undefined;
    if (!definition) return outer;
    if (this.inProgress.has(definition)) {
      const chain = [...this.inProgress];
      throw new ExpansionFailure(cycleProblem(chain.slice(chain.indexOf(definition))));
    }
    const { text, failure, warning } = this.expand(definition);
    if (failure) throw new ExpansionFailure(failure);
    if (warning) this.inheritedWarnings.set(from, warning);
    return text === '' && this.layers.options.ignoreEmptyEnv ? undefined : text;
  }

  /**
   * A name means its final value, so that `.env.local` can change what `.env` refers to. If the same file sets the name
   * again, here or further down, it means the value so far, as in `PATHS=$PATHS:/opt`.
   */
  private definitionFor(name: string, from: DotenvVariable): DotenvVariable | undefined {
    const definitions = this.definitions.get(name) ?? [];
    const last = definitions.at(-1);
    if (name !== from.name && sourceOf(last) !== sourceOf(from)) return last;
    const earlier = definitions[lastAtOrBefore(definitions, from.index - 1, ({ index }) => index)];
    return earlier ?? (name === from.name ? undefined : last);
  }
}

function sourceOf(variable: DotenvVariable | undefined): Source | undefined {
  return variable?.written.source;
}

function missingProblem(variable: DotenvVariable, { name, operator, start }: Reference, reason: string): Problem {
  if (name === variable.name && !operator) return cycleProblem([variable]);
  const base = { code: 'undefined-variable', at: variable.written, path: [] } as const;
  if (variable.text[start + 1] === '{') return { ...base, reason: `${reason} (in the value of ${variable.name})` };
  // In `pa$sword` or a password hash, what looks like a name is part of a secret.
  const mayBeSecret = /[a-z]/.test(name) || isSecretPath([variable.name]);
  const subject = mayBeSecret ? 'a variable that' : `${quoteName(name)}, which`;
  const hint = DOTENV_SYNTAX.escapeHint;
  return { ...base, reason: `the value of ${variable.name} names ${subject} is not set`, hint };
}

function cycleProblem(cycle: readonly DotenvVariable[]): Problem {
  const names = cycle.map(({ name }) => name);
  const reason = `the variables refer to each other in a cycle: ${[...names, names[0]].join(' → ')}`;
  return { code: 'reference-cycle', reason, at: cycle[0]?.written, path: [] };
}
