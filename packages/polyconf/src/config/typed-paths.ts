// The types that let `config.get('db.port')` complete its path and infer its result.

type Leaf =
  string | number | bigint | boolean | symbol | Date | URL | RegExp | Uint8Array | ((...args: never) => unknown);

/** A type may be recursive, so paths are completed only six levels deep. */
type MaxDepth = [0, 0, 0, 0, 0, 0];

/** The dotted paths of a type's known keys, for an editor to offer. */
type PathOf<Value, Depth extends unknown[] = MaxDepth> = Depth extends [unknown, ...infer Remaining]
  ? Value extends Leaf | readonly unknown[] | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
    ? never
    : Value extends object
      ? {
          [Key in keyof Value & string]-?: string extends Key ? never : Key | `${Key}.${PathOf<Value[Key], Remaining>}`;
        }[keyof Value & string]
      : never
  : never;

/** The type under a key. For a union, only the branches that have the key count. */
type Child<Value, Key extends string> = Value extends Leaf
  ? never
  : Value extends readonly unknown[]
    ? Key extends `${number}`
      ? Value[Key extends keyof Value ? Key : number]
      : never
    : Key extends keyof Value
      ? Value[Key]
      : never;

type Descend<Value, Path extends string> = unknown extends Value
  ? unknown
  : Path extends `${infer Key}.${infer Rest}`
    ? [Child<Value, Key>] extends [never]
      ? Child<Value, Path>
      : Descend<Child<Value, Key>, Rest>
    : Child<Value, Path>;

/** Rewrites `hosts[0]` as `hosts.0`. */
type Dotted<Path extends string> = Path extends `${infer Before}[${infer Index extends number}]${infer After}`
  ? `${Before}.${Index}${Dotted<After>}`
  : Path;

/**
 * The type at a path, without `undefined`, which a getter never returns. A path that the type lacks gives `unknown`.
 */
type ValueAt<Output, Path extends string> = string extends keyof Output | Path
  ? unknown
  : [Descend<Output, Dotted<Path>>] extends [never]
    ? unknown
    : Exclude<Descend<Output, Dotted<Path>>, undefined>;

export interface TypedGetter<Output> {
  <Path extends PathOf<Output> | (string & {})>(path: Path): ValueAt<Output, Path>;
  <Path extends PathOf<Output> | (string & {}), Fallback>(
    path: Path,
    fallback: Fallback,
  ): ValueAt<Output, Path> | Fallback;
}
