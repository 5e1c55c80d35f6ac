import type { PlainObject } from '../ast/value';

/** A zod schema (3.25 or later, mini too), or any other that follows Standard Schema. */
export interface Schema<Output = unknown> {
  readonly '~standard': {
    readonly vendor: string;
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly output: Output } | undefined;
  };
}

/** What a load gives: the output of its schema, or without one a plain object. */
export type Loaded<Given extends Schema | undefined> = Given extends Schema
  ? NonNullable<Given['~standard']['types']>['output']
  : PlainObject;

/** An issue of Standard Schema, with what zod 3 and 4 add to it. */
export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[];
  readonly code?: string;
  /** In valibot, the kind `schema` means that the value has the wrong type. */
  readonly kind?: string;
  readonly expected?: unknown;
  readonly keys?: readonly string[];
  readonly values?: readonly unknown[];
  readonly options?: readonly unknown[];
  readonly minimum?: unknown;
  readonly maximum?: unknown;
  readonly divisor?: unknown;
  readonly multipleOf?: unknown;
  readonly prefix?: string;
  readonly suffix?: string;
  readonly includes?: string;
  readonly pattern?: string;
  readonly inclusive?: boolean;
  readonly exact?: boolean;
  readonly origin?: string;
  readonly format?: string;
  /** Why zod 4 rejects a record's key. */
  readonly issues?: readonly SchemaIssue[];
  /** The issues of each branch of a union in zod 4, with paths that start at the union. */
  readonly errors?: readonly (readonly SchemaIssue[])[];
  /** The same in zod 3, with paths that start at the root. */
  readonly unionErrors?: readonly { readonly issues: readonly SchemaIssue[] }[];
}
