import type { Problem, ResolveContext, Scalar, Source, VariableNode } from '@polyconf/core';
import { type Evaluation, Evaluator, isSecretPath, quoteName } from '@polyconf/core/internal';
import { type Assignment, readDotenv } from './dotenv';
import { fallbackValue } from './variables';

/** An assignment's text with its variables expanded, or a problem, or the placeholder for an unset variable. */
type Expanded = string | Problem | Scalar<'string'>;

const DOLLAR = /\$(?:\$|([A-Za-z_]\w*)|\{(?:([A-Za-z_]\w*)\})?)/g;
const DOLLAR_HINT = 'write $$ for a dollar sign, or put the value in single quotes';

/** Looks variables up in the load's environment first, and then in the included `.env` files. */
export class Environment {
  private readonly context: ResolveContext;
  private readonly assignments = new Map<string, Assignment>();
  private readonly expansions: Evaluator<Assignment, Expanded>;

  constructor(context: ResolveContext) {
    this.context = context;
    this.expansions = new Evaluator(
      (assignment) => this.expand(assignment),
      (at): Expanded => ({ code: 'reference-cycle', reason: `the value of ${quoteName(at.name)} needs itself`, at }),
    );
  }

  /** Adds the variables of a `.env` file. If two files set a name, the first wins. */
  addFile(source: Source): void {
    for (const [name, assignment] of readDotenv(source, this.context)) {
      if (!this.assignments.has(name)) this.assignments.set(name, assignment);
    }
  }

  textOf(use: VariableNode): Scalar<'string'> | Problem {
    const { context } = this;
    const { name, fallback } = use;
    const assignment = this.assignments.get(name);
    const text = context.env(name) ?? (assignment && this.expansions.get(assignment));
    if (assignment) context.link(use, assignment);
    if (typeof text === 'string') return context.envValue(name, text, use);
    if (text) return 'code' in text ? text : { ...text, source: use.source, start: use.start, end: use.end };
    return fallback ? fallbackValue(use, fallback) : context.unset(name, use);
  }

  private *expand(at: Assignment): Evaluation<Assignment, Expanded> {
    const { text } = at;
    let expanded = '';
    let copied = 0;
    let placeholder: Expanded | undefined;
    for (const { 0: written, 1: bare, 2: braced, index } of at.expands ? text.matchAll(DOLLAR) : []) {
      if (written === '${') return badBrace(at, text.slice(index));
      const name = bare ?? braced;
      let inserted: Expanded | undefined = name === undefined ? '$' : this.context.env(name);
      const assignment = this.assignments.get(name ?? '');
      if (assignment) inserted ??= yield assignment;
      inserted ??= this.unset(at, name as string, braced !== undefined, index);
      if (typeof inserted !== 'string') {
        if ('code' in inserted) return inserted;
        // Keep going, so that an unset variable that is tolerated does not hide a later error.
        placeholder ??= inserted;
        continue;
      }
      this.context.spend(1 + inserted.length, at);
      expanded += text.slice(copied, index) + inserted;
      copied = index + written.length;
    }
    return placeholder ?? expanded + text.slice(copied);
  }

  private unset(at: Assignment, name: string, isBraced: boolean, index: number): Expanded {
    // In pa$sword the supposed name is part of a secret.
    const isInWord = /\w/.test(at.text.charAt(index - 1));
    const isSurelyAVariable = isBraced || (/^[A-Z][A-Z\d_]+$/.test(name) && !isInWord && !isSecretPath([at.name]));
    const variable = isSurelyAVariable ? `the variable ${quoteName(name)}, which` : 'a variable that';
    const reason = `the value of ${quoteName(at.name)} uses ${variable} is not set`;
    return this.context.unset(at.name, at, { reason, hint: DOLLAR_HINT });
  }
}

/** Returns the problem for the `${` at the start of `rest`, which holds something other than a plain name. */
function badBrace(at: Assignment, rest: string): Problem {
  const operator = /^\$\{[A-Za-z_]\w*:?([-=?+])[^}]*\}/.exec(rest)?.[1];
  const subject = `the value of ${quoteName(at.name)}`;
  if (!operator) return { code: 'syntax', reason: `${subject} has a malformed \${`, hint: DOLLAR_HINT, at };
  const form = operator === '-' || operator === '=' ? 'defaults' : 'conditions';
  const reason = `${subject} has a shell operator in \${…}, and there are no ${form} in Yumly's .env files`;
  return {
    code: 'syntax',
    reason,
    hint: 'give a default where the document uses the variable, as in $["NAME" ?? "text"]',
    at,
  };
}
