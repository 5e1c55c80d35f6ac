import type {
  DefinitionNode,
  Directive,
  Document,
  EnvUse,
  Node,
  ObjectValue,
  Problem,
  ResolveContext,
  Scalar,
  Task,
  TemplateNode,
  Value,
  ValueEntry,
  VariableNode,
} from '@polyconf/core';
import {
  describeLocation,
  didYouMean,
  duplicateKey,
  isHiddenInFrame,
  keySpan,
  mapChildren,
  NO_ENV_HINT,
  quoteName,
  withValue,
  writtenPath,
} from '@polyconf/core/internal';
import { nonFiniteText } from './scalars';
import type { StringNode } from './strings';

export function* resolve(document: Document, context: ResolveContext): Task<ObjectValue> {
  const resolver = new Resolver(context);
  yield* resolver.file(document);
  return { ...document.root, entries: [...resolver.entries.values()] };
}

/**
 * The directives of one file, and how many have been applied. A variable is defined when resolving passes its offset.
 */
interface DirectiveCursor {
  readonly directives: readonly Directive[];
  done: number;
}

class Resolver {
  /** The top-level keys of all files. */
  readonly entries = new Map<string, ValueEntry>();
  private readonly variables = new Map<string, { definition: DefinitionNode; value: Value }>();
  private readonly context: ResolveContext;

  constructor(context: ResolveContext) {
    this.context = context;
  }

  *file({ root, directives }: Document): Task<void> {
    const cursor: DirectiveCursor = { directives, done: 0 };
    for (const directive of directives) {
      if (directive.kind !== 'import') continue;
      this.defineUpTo(directive.start, cursor);
      for (const path of directive.paths) yield* this.import(path);
    }
    for (const entry of root.entries) {
      this.defineUpTo(entry.start, cursor);
      const earlier = this.entries.get(entry.key);
      if (earlier) throw this.context.error(duplicateKey(entry.key, keySpan(entry), keySpan(earlier)));
      this.entries.set(entry.key, withValue(entry, this.value(entry.value, 0, cursor)));
    }
    this.defineUpTo(Infinity, cursor);
  }

  private *import(written: StringNode): Task<void> {
    const { context } = this;
    const path = written.kind === 'template' ? this.template(written) : written;
    const { isRepeat } = yield* context.import(path.value, path, (source) => this.file(context.parse(source)));
    if (!isRepeat) return;
    throw context.error({
      code: 'duplicate-import',
      reason: `${writtenPath(written)} is imported twice`,
      hint: 'remove this import: what the first one brought is already known here',
      at: written,
    });
  }

  private defineUpTo(offset: number, cursor: DirectiveCursor): void {
    for (;;) {
      const directive = cursor.directives[cursor.done];
      if (!directive || directive.start >= offset) return;
      cursor.done++;
      if (directive.kind === 'definition') this.define(directive, cursor);
    }
  }

  private define(definition: DefinitionNode, cursor: DirectiveCursor): void {
    const { name, source, start, nameEnd } = definition;
    const earlier = this.variables.get(name)?.definition;
    if (earlier) {
      throw this.context.error({
        code: 'duplicate-variable',
        reason: `the variable ${quoteName(name)} is defined twice`,
        hint: `remove this one or the one ${describeLocation(earlier, definition)}`,
        at: { source, start, end: nameEnd },
      });
    }
    this.variables.set(name, { definition, value: this.value(definition.value, 0, cursor) });
  }

  private value(node: Node, depth: number, cursor: DirectiveCursor): Value {
    if (node.kind === 'object' || node.kind === 'array') {
      return mapChildren(node, (child) => this.value(child, depth + 1, cursor));
    }
    if (node.kind !== 'variable' && node.kind !== 'template') return node as Value;
    this.defineUpTo(node.start, cursor);
    const value = node.kind === 'variable' ? this.variable(node, depth) : this.template(node);
    if (node.kind === 'template') this.context.link(node, undefined, value);
    return value;
  }

  private variable(use: VariableNode, depth: number, template?: TemplateNode): Value {
    const { context } = this;
    const defined = this.variables.get(use.name);
    if (defined) return context.copy(defined.value, use, depth);
    if (use.name === '') throw context.error(strayDollar(use));
    const text = context.env(use.name);
    if (text !== undefined) return context.envValue(use.name, text, use);
    const unset = context.unset(use.name, use, this.undefinedVariableMessage(use, template));
    if ('code' in unset) throw context.error(unset);
    return unset;
  }

  private undefinedVariableMessage(use: VariableNode, template: TemplateNode | undefined): Partial<Problem> {
    // In "pa$sword" the supposed name is part of a secret.
    if (template && /[a-z]/.test(use.name) && isHiddenInFrame(use)) {
      return { reason: 'this string uses a variable that is not defined', hint: DOLLAR_HINT };
    }
    const advice = this.context.readsEnv ? 'define it above this line or set it in the environment' : NO_ENV_HINT;
    const hint = didYouMean(use.name, this.variables.keys()) ?? (template ? `${advice}; ${DOLLAR_HINT}` : advice);
    return { reason: `the variable ${quoteName(use.name)} is not defined`, hint };
  }

  private template(node: TemplateNode): Scalar<'string'> {
    let value = '';
    let env: EnvUse | undefined;
    for (const part of node.parts) {
      if (typeof part === 'string') {
        value += part;
        continue;
      }
      const inserted = this.variable(part as VariableNode, 0, node);
      value += textOf(inserted);
      if ('env' in inserted && (!env || inserted.env?.role === 'unset')) env = inserted.env;
    }
    const string: Scalar<'string'> = { kind: 'string', value, source: node.source, start: node.start, end: node.end };
    if (!env) return string;
    return { ...string, env: node.parts.length > 1 && env.role === 'whole' ? { ...env, role: 'part' } : env };
  }
}

const DOLLAR_HINT = 'write \\$ for a dollar sign';

function strayDollar(at: VariableNode): Problem {
  const hint = `write $NAME without braces, or \\$ for a dollar sign`;
  return { code: 'undefined-variable', reason: 'this $ names no variable', hint, at };
}

function textOf(node: Value): string {
  if (node.kind === 'object' || node.kind === 'array') return 'empty';
  return (node.kind === 'float' && nonFiniteText(node.value)) || `${node.value}`;
}
