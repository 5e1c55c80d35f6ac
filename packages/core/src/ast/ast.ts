import type { Source, Span } from './span';

/** The keys and array indexes that lead from the root to a value. */
export type KeyPath = readonly (string | number)[];

/** A label or type hint next to a value. The `text` of a label has no sigil, and that of a hint is as written. */
export interface Annotation {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** The fields that all nodes share. The span covers only the value, without its label or hint. */
export interface NodeBase extends Span {
  readonly label?: Annotation;
  readonly hint?: Annotation;
}

/** Records that a scalar of the value tree came from an environment variable. */
export interface EnvUse {
  readonly name: string;
  /**
   * - `whole`: the variable is the whole value.
   * - `part`: the variable is interpolated into other text.
   * - `default`: the variable is not set, so the document's default is used.
   * - `unset`: the variable is not set, and the value is an empty placeholder that lets the load continue.
   */
  readonly role: 'whole' | 'part' | 'default' | 'unset';
  /**
   * Where the text came from, if not from the environment itself: a `.env` file, the file that `NAME_FILE` names, a
   * file of a `{ secrets }` folder, a provider, a flag, or the `overrides` option.
   */
  readonly supplier?:
    | { readonly kind: 'dotenv'; readonly file: string; readonly line: number }
    | { readonly kind: 'file' | 'secret'; readonly file: string }
    | { readonly kind: 'provider' }
    | { readonly kind: 'flag' }
    | { readonly kind: 'values' };
}

/** The JavaScript value that each kind of scalar holds. */
export interface ScalarValues {
  string: string;
  /** A `bigint` only outside the safe range. */
  integer: number | bigint;
  float: number;
  boolean: boolean;
  null: null;
  bytes: Uint8Array;
}

/** A literal of one kind. */
export interface Scalar<Kind extends keyof ScalarValues> extends NodeBase {
  readonly kind: Kind;
  readonly value: ScalarValues[Kind];
  /** The language's own narrower type, such as `u16`, `f32`, `version` or `symbol`. */
  readonly type?: string;
  readonly env?: EnvUse;
  /**
   * Set this on a string in a format that has no types, such as INI. A schema then coerces it as it does the text of a
   * variable, so `5432` satisfies `z.int()`.
   */
  readonly untyped?: boolean;
}

/** A string, number, boolean, null or bytes literal. Its span covers the literal as it was written. */
export type ScalarNode = { [Kind in keyof ScalarValues]: Scalar<Kind> }[keyof ScalarValues];

/** A key and its value. The offsets are in the value's source, and the entry ends where its value does. */
export interface Entry<Child = Node> {
  readonly key: string;
  /** Where the entry begins: before `keyStart` when a label or a bracket comes first. */
  readonly start: number;
  readonly keyStart: number;
  readonly keyEnd: number;
  readonly value: Child;
  /** The syntax of the entry, if it is not a plain assignment. A TOML `[header]`, for example, is a `section`. */
  readonly form?: 'block' | 'section' | 'control';
  /** A label on the statement rather than on its value. */
  readonly label?: Annotation;
  /** The labels between a block's name and its body, as in `db "eu" { … }`. Each nests the body under one more key. */
  readonly qualifiers?: readonly { readonly key: string; readonly value: Node }[];
}

/** An object. If it is written without brackets, it spans from its first entry to its last. */
export interface ObjectNode<Child = Node> extends NodeBase {
  readonly kind: 'object';
  readonly entries: readonly Entry<Child>[];
  /** Set on an empty object if the language writes an empty array the same way. */
  readonly maybeArray?: true;
}

/** An array. If it is written without brackets, it spans from the marker of its first item to its last item. */
export interface ArrayNode<Child = Node> extends NodeBase {
  readonly kind: 'array';
  readonly items: readonly Child[];
}

/** A use of a variable that the document or the environment defines. */
export interface VariableNode extends NodeBase {
  readonly kind: 'variable';
  readonly name: string;
  /** The default value, for when the variable is not set. */
  readonly fallback?: ScalarNode;
  /** The type that its text is converted to. */
  readonly conversion?: Annotation;
}

/** A reference to the value at another path. Resolving replaces it with a copy of that value. */
export interface ReferenceNode extends NodeBase {
  readonly kind: 'reference';
  readonly path: readonly string[];
}

/** A string with variables or references inside. */
export interface TemplateNode extends NodeBase {
  readonly kind: 'template';
  readonly parts: readonly (string | VariableNode | ReferenceNode)[];
}

/** Any node of the AST: a value as it was written, before variables and references are resolved. */
export type Node = ScalarNode | ObjectNode | ArrayNode | VariableNode | ReferenceNode | TemplateNode;

/** An import or include statement. */
export interface ImportNode extends Span {
  readonly kind: 'import';
  readonly paths: readonly (Scalar<'string'> | TemplateNode)[];
}

/** The definition of a variable. */
export interface DefinitionNode extends Span {
  readonly kind: 'definition';
  readonly name: string;
  readonly nameEnd: number;
  readonly value: Node;
}

/** A statement that adds no key of its own. */
export type Directive = ImportNode | DefinitionNode;

/** A comment and its offsets in the text. */
export interface Comment {
  /** The whole comment with its markers, and without the line break that ends it. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/**
 * The AST of a text, with nothing resolved. Directives and comments are listed separately, in source order, so a
 * subtree without variables or references is already a valid value tree.
 */
export interface Document {
  readonly source: Source;
  readonly root: ObjectNode;
  readonly directives: readonly Directive[];
  /**
   * The schemas that the text declares, in a language such as Yumly. Each entry maps a schema's name to an object of
   * fields. A field's value is its default, or a null with an empty span if it has none, and holds its type in `hint`.
   */
  readonly schemas?: readonly Entry<ObjectNode>[];
  readonly comments: readonly Comment[];
  /** Whether `root` is already a value tree, so that resolving can be skipped. */
  readonly literal: boolean;
}
