// The paths into a schema's output, as types.

type Leaf =
  string | number | bigint | boolean | symbol | Date | URL | RegExp | Uint8Array | ((...args: never) => unknown);

/** A type may hold itself, so paths complete only this far down. */
type Deepest = [0, 0, 0, 0, 0, 0];

/** The dotted paths of a type's known keys, for an editor to offer. */
type PathOf<Value, Depth extends unknown[] = Deepest> = Depth extends [unknown, ...infer Less]
  ? Value extends Leaf | readonly unknown[] | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
    ? never
    : Value extends object
      ? {
          [Key in keyof Value & string]-?: string extends Key ? never : Key | `${Key}.${PathOf<Value[Key], Less>}`;
        }[keyof Value & string]
      : never
  : never;

/** What the branches of a type that have a key hold under it. */
type Member<Value, Key extends string> = Value extends Leaf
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
    ? [Member<Value, Key>] extends [never]
      ? Member<Value, Path>
      : Descend<Member<Value, Key>, Rest>
    : Member<Value, Path>;

/** `hosts[0]` is `hosts.0`. */
type Dotted<Path extends string> = Path extends `${infer Before}[${infer Index extends number}]${infer After}`
  ? `${Before}.${Index}${Dotted<After>}`
  : Path;

/** A getter never gives `undefined`, and a path that the type lacks may lead to anything. */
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
