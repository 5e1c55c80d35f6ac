/**
 * Caches a function's result for each first argument. Any further arguments must be the same for that one. A large
 * patch asks the same questions about one syntax tree for each of its changes, which would take quadratic time.
 */
export function memoize<Key extends object, Rest extends unknown[], Result>(
  compute: (key: Key, ...rest: Rest) => Result,
): (key: Key, ...rest: Rest) => Result {
  const results = new WeakMap<Key, Result>();
  return (key, ...rest) => {
    if (!results.has(key)) results.set(key, compute(key, ...rest));
    return results.get(key) as Result;
  };
}
