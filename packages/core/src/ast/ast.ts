import type { Source, Span } from './source';

/** The keys and array indexes that lead from the root to a value. */
export type KeyPath = readonly (string | number)[];

/** A word written beside a value: a label without its sigil, or a type hint as it is spelled. */
export interface Annotation {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** What any node may carry. A node's span covers the value alone, never its label or hint. */
export interface NodeBase extends Span {
  readonly label?: Annotation;
  readonly hint?: Annotation;
}

/** How an environment variable took part in a scalar of the value tree. */
export interface EnvUse {
  readonly name: string;
  /**
   * - `whole`: the variable is the value.
   * - `part`: it stands inside other text.
   * - `default`: it is not set, and the document's default took its place.
   * - `unset`: it is not set, and the load was told to carry on. The value is a placeholder.
   */
  readonly role: 'whole' | 'part' | 'default' | 'unset';
  /**
   * What gave the text, if not the environment itself: a `.env` file, the file that `NAME_FILE` names, a file of a
   * `{ secrets }` folder, a flag, or the `overrides` option.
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

/** A literal. Its spelling is the text of its span. */
export type ScalarNode = { [Kind in keyof ScalarValues]: Scalar<Kind> }[keyof ScalarValues];

/** A key and its value. The offsets are in the value's source, and the entry ends where its value does. */
export interface Entry<Child = Node> {
  readonly key: string;
  /** Where the entry begins: before `keyStart` when a label or a bracket comes first. */
  readonly start: number;
  readonly keyStart: number;
  readonly keyEnd: number;
  readonly value: Child;
  /** How it was written, in a language that has more forms than an assignment. */
  readonly form?: 'block' | 'section' | 'control';
  /** A label on the statement rather than on its value. */
  readonly label?: Annotation;
  /** The values between a block's name and its body. Each nests the body under one more key. */
  readonly qualifiers?: readonly { readonly key: string; readonly value: Node }[];
}

/** Without brackets, an object spans from its first entry to its last. */
export interface ObjectNode<Child = Node> extends NodeBase {
  readonly kind: 'object';
  readonly entries: readonly Entry<Child>[];
  /** It is empty, in a language that writes an empty object and an empty array alike. */
  readonly maybeArray?: true;
}

/** Without brackets, an array spans from the marker of its first item to its last item. */
export interface ArrayNode<Child = Node> extends NodeBase {
  readonly kind: 'array';
  readonly items: readonly Child[];
}

/** The use of a variable, the document's own or the environment's. */
export interface VariableNode extends NodeBase {
  readonly kind: 'variable';
  readonly name: string;
  /** What stands in when the variable is not set. */
  readonly fallback?: ScalarNode;
  /** The type that its text is converted to. */
  readonly conversion?: Annotation;
}

/** A copy of the value at another place. */
export interface ReferenceNode extends NodeBase {
  readonly kind: 'reference';
  readonly path: readonly string[];
}

/** A string with variables or references inside. */
export interface TemplateNode extends NodeBase {
  readonly kind: 'template';
  readonly parts: readonly (string | VariableNode | ReferenceNode)[];
}

/** A value as it was written. */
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

/** A comment, and where it stands. */
export interface Comment {
  /** The whole comment with its markers, and without the line break that ends it. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/**
 * What a text says, with nothing resolved. Directives and comments stand beside the tree, in source order,
 * so that a literal subtree is a value as it is.
 */
export interface Document {
  readonly source: Source;
  readonly root: ObjectNode;
  readonly directives: readonly Directive[];
  /**
   * The schemas that the text declares, in a language that has them. Each is an object of fields under its name. A
   * field's value bears its hint, and is its default, or else a null that spans no text.
   */
  readonly schemas?: readonly Entry<ObjectNode>[];
  readonly comments: readonly Comment[];
  /** Whether `root` is already its own value tree. */
  readonly literal: boolean;
}
