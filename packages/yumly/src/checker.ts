import type {
  Annotation,
  ArrayNode,
  Entry,
  Node,
  ObjectNode,
  Problem,
  ResolveContext,
  Span,
  Value,
  VariableNode,
} from '@polyconf/core';
import {
  didYouMean,
  duplicateKey,
  hasRepeatedKey,
  keySpan,
  mapChildren,
  quoteName,
  withValue,
} from '@polyconf/core/internal';
import type { Environment } from './environment';
import { hintProblems, schemaNameIn } from './hints';
import {
  type Field,
  hasDefault,
  isMisspeltIn,
  missingField,
  type ObjectSchema,
  toObjectSchema,
  undeclared,
  unusedFieldsHint,
  wrongForm,
} from './object-schema';
import { convertVariable } from './variables';

/** A suggestion compares every field or schema name, so only the first problems get one. */
const MAX_SUGGESTIONS = 50;

/** Resolves nodes, checks them against their hints and schemas, and collects every problem. */
export class Checker {
  readonly problems = new Set<Problem>();
  private readonly context: ResolveContext;
  private readonly environment: Environment;
  /** The schemas declared so far. A hint or a tag can name only these. */
  private readonly schemas = new Map<string, { readonly objectSchema: ObjectSchema; readonly name: Span }>();
  /** The value is `undefined` while the default is being resolved, which detects cycles. */
  private readonly defaults = new Map<Field, Value | undefined>();

  constructor(context: ResolveContext, environment: Environment) {
    this.context = context;
    this.environment = environment;
  }

  declare(schema: Entry<ObjectNode>): void {
    const objectSchema = toObjectSchema(schema.key, schema.value);
    const earlier = this.schemas.get(schema.key);
    if (earlier) this.problems.add(duplicateKey(schema.key, keySpan(schema), earlier.name));
    else this.schemas.set(schema.key, { objectSchema, name: keySpan(schema) });
    this.checkFields(objectSchema, schema.value, 1);
  }

  /** Resolves a node at `depth` levels below the root. `fieldHint` is the type that a schema requires of it, if any. */
  value(node: Node, depth: number, fieldHint?: string): Value {
    const hint = node.hint?.text;
    if (hint !== undefined) this.checkHint(node, hint);
    if (fieldHint !== undefined && fieldHint !== hint)
      for (const problem of hintProblems(node, fieldHint)) this.problems.add(problem);
    if (node.kind === 'variable') return this.variable(node);
    if (node.kind === 'array') return this.array(node, depth, fieldHint);
    return node.kind === 'object' ? this.object(node, depth) : (node as Value);
  }

  reportDuplicates(entries: readonly Entry<Span>[]): void {
    if (!hasRepeatedKey(entries)) return;
    const firsts = new Map<string, Entry<Span>>();
    for (const entry of entries) {
      const first = firsts.get(entry.key);
      if (first) this.problems.add(duplicateKey(entry.key, keySpan(entry), keySpan(first)));
      else firsts.set(entry.key, entry);
    }
  }

  /** A default is checked whether or not anything uses it. */
  private checkFields({ fields }: ObjectSchema, body: ObjectNode, depth: number): void {
    this.reportDuplicates(body.entries);
    for (const field of fields.values()) {
      const { value } = field.entry;
      if (field.objectSchema) this.checkFields(field.objectSchema, value as ObjectNode, depth + 1);
      else if (hasDefault(field)) this.defaultOf(field, value, depth + 1);
      else this.checkName(value, value.hint as Annotation, schemaNameIn(field.hint as string));
    }
  }

  private checkHint(node: Node, hint: string): void {
    if (this.checkName(node, node.hint as Annotation, schemaNameIn(hint)))
      for (const problem of hintProblems(node, hint)) this.problems.add(problem);
  }

  /** Reports a schema name that is not declared, and returns `false` for it. */
  private checkName({ source }: Node, { start, end }: Annotation, name: string | undefined): boolean {
    if (name === undefined) return true;
    const at = { source, start, end };
    const schema = this.schemas.get(name);
    if (schema) return true;
    const names =
      this.problems.size < MAX_SUGGESTIONS ? ['string', 'int', 'float', 'bool', ...this.schemas.keys()] : [];
    const hint =
      didYouMean(name, names) ??
      'a schema is declared, or its file included, above its first use; the types are string, int, float, bool, env and list';
    this.problems.add({ code: 'undefined-reference', reason: `there is no schema named ${quoteName(name)}`, hint, at });
    return false;
  }

  private array(node: ArrayNode, depth: number, fieldHint: string | undefined): Value {
    // A default is resolved at the depth of its first use, so the parser could not check this.
    this.context.checkDepth(depth, node);
    let names: string[] | undefined;
    return mapChildren(node, (item) => {
      if (item.kind !== 'object') return this.value(item, depth + 1);
      names ??= [fieldHint, node.hint?.text].flatMap((hint) => (hint && schemaNameIn(hint)) ?? []);
      return this.item(item, depth + 1, names);
    });
  }

  /** Resolves an object in an array. `names` are the schemas that the array's hints require. */
  private item(node: ObjectNode, depth: number, names: readonly string[]): Value {
    const { label, source } = node;
    const isTagKnown = label && this.checkName(node, label, label.text);
    const [name, otherName] = new Set(isTagKnown ? [label.text, ...names] : names);
    if (name !== undefined && otherName !== undefined) {
      const reason = `this object cannot fit both the schema ${quoteName(name)} and the schema ${quoteName(otherName)}`;
      this.problems.add({
        code: 'type-mismatch',
        reason,
        at: label ? { source, start: label.start, end: label.end } : node,
      });
    }
    const objectSchema = name === undefined ? undefined : this.schemas.get(name)?.objectSchema;
    return objectSchema ? this.applySchema(node, depth, objectSchema) : this.object(node, depth);
  }

  /** With a `pairHint`, the object may hold only pairs of that type. */
  private object(node: ObjectNode, depth: number, pairHint?: string): Value {
    this.reportDuplicates(node.entries);
    if (pairHint !== undefined)
      for (const entry of node.entries) if (entry.value.kind === 'object') this.problems.add(wrongForm(entry));
    return mapChildren(node, (child) => this.value(child, depth + 1, child.kind === 'object' ? undefined : pairHint));
  }

  private applySchema(node: ObjectNode, depth: number, objectSchema: ObjectSchema): Value {
    this.reportDuplicates(node.entries);
    const entries = node.entries.map((entry) =>
      withValue(entry, this.entryValue(node, entry, depth + 1, objectSchema)),
    );
    const written = new Set(entries.map(({ key }) => key));
    for (const field of objectSchema.expected) {
      if (written.has(field.entry.key)) continue;
      // A short text can produce very many defaults or missing fields, so each counts towards `maxExpansion`.
      this.context.spend(field.entry.key.length, node);
      const value = hasDefault(field) ? this.defaultOf(field, node, depth + 1) : undefined;
      // A misspelt key gets one error, whose hint names the field. The field is not also reported as missing.
      const isReportedAsTypo = (): boolean =>
        this.problems.size < MAX_SUGGESTIONS && isMisspeltIn(node, objectSchema, field);
      if (!hasDefault(field) && !isReportedAsTypo()) this.problems.add(missingField(objectSchema, field, node));
      if (!value) continue;
      // This call only checks the limits. The copy is dropped, so that the value keeps its location in the schema.
      this.context.copy(value, node, depth);
      entries.push(withValue(field.entry, value));
    }
    return { ...node, entries };
  }

  private entryValue(object: ObjectNode, entry: Entry, depth: number, objectSchema: ObjectSchema): Value {
    const { key, value } = entry;
    const field = objectSchema.fields.get(key);
    if (!field) {
      const hint = this.problems.size < MAX_SUGGESTIONS ? unusedFieldsHint(objectSchema, object, key) : undefined;
      this.problems.add(undeclared(objectSchema, entry, hint));
    } else if (field.isBlock !== (value.kind === 'object')) {
      this.problems.add(wrongForm(entry));
    } else if (value.kind === 'object') {
      return field.objectSchema
        ? this.applySchema(value, depth, field.objectSchema)
        : this.object(value, depth, field.hint);
    } else {
      return this.value(value, depth, field.hint);
    }
    return this.value(value, depth);
  }

  private defaultOf(field: Field, at: Span, depth: number): Value | undefined {
    const { defaults } = this;
    if (!defaults.has(field)) {
      defaults.set(field, undefined);
      defaults.set(field, this.value(field.entry.value, depth));
    } else if (!defaults.get(field)) {
      const name = quoteName(field.entry.key);
      this.problems.add({
        code: 'reference-cycle',
        reason: `the default of ${name} needs itself`,
        hint: `give this object a ${name} of its own`,
        at,
      });
    }
    return defaults.get(field);
  }

  private variable(use: VariableNode): Value {
    const text = this.environment.textOf(use);
    const value = 'code' in text ? text : convertVariable(text, use);
    if ('code' in value) {
      this.problems.add(value);
      return { kind: 'null', value: null, source: use.source, start: use.start, end: use.end };
    }
    this.context.link(use, undefined, value);
    return use.hint ? { ...value, hint: use.hint } : value;
  }
}
