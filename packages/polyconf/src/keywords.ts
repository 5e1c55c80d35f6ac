// The `keywords` option: its type, which follows from the schema, and its part in a load.
import type { Schema } from '@polyconf/core';
import { type Keywords, withKeywords } from '@polyconf/core/internal';

type Leaf =
  | string
  | number
  | bigint
  | boolean
  | symbol
  | null
  | undefined
  | Date
  | URL
  | RegExp
  | Uint8Array
  | ((...args: never) => unknown);

type KeyOf<Value> = keyof Value & (string | number);

/** A key, and the paths that go on below it. */
type Below<Key extends string, Value, Seen, Depth extends unknown[]> =
  Key | `${Key}.${PathIn<Value, Seen, [...Depth, unknown]>}`;

/**
 * The dotted paths of a type. To keep the compiler fast, any path is allowed where a type repeats one above it
 * (`Seen`), below the sixth level, and below a `*` that stands for an object's keys. The load checks those paths.
 */
type PathIn<Value, Seen = never, Depth extends unknown[] = []> = unknown extends Value
  ? string
  : Value extends Leaf
    ? never
    : Value extends readonly (infer Item)[]
      ? Depth['length'] extends 6
        ? string
        : Below<'*' | `${number}`, Item, Seen, Depth>
      : Depth['length'] extends 6
        ? string
        : Value extends Seen
          ? string
          :
              | '*'
              | `*.${string}`
              | { [Key in KeyOf<Value>]-?: Below<`${Key}`, Value[Key], Seen | Value, Depth> }[KeyOf<Value>];

/** Keywords describe what is written, so their paths are those of the schema's input. */
type InputOf<Given> = Given extends {
  readonly '~standard': { readonly types?: { readonly input: infer Input } | undefined };
}
  ? Input
  : unknown;

/** Keywords by dotted path. `*` stands for any key or index. */
export type KeywordsByPath<Given> = { readonly [Path in PathIn<InputOf<Given>>]?: Keywords };

interface SchemaOptions {
  readonly schema?: Schema | undefined;
  readonly keywords?: object | undefined;
}

/** Moves the `keywords` option into the schema, where every later step finds the keywords. */
export function withKeywordsInSchema<Options extends SchemaOptions>(options: Options): Options {
  const { schema, keywords } = options;
  return keywords === undefined ? options : { ...options, schema: withKeywords(schema, keywords), keywords: undefined };
}
