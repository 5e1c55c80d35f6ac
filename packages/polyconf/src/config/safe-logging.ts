const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/**
 * Makes an object that holds secrets safe to log, and returns it.
 *
 * `JSON.stringify` and `util.inspect` print what `redacted` returns. Some loggers, such as pino, walk an object's keys
 * themselves, so each of `secretKeys` also becomes a getter that is not enumerable. A key that is a getter already
 * stays live.
 */
export function redactWhenLogged<Target extends object>(
  target: Target,
  secretKeys: readonly (keyof Target)[],
  redacted: () => unknown,
): Target {
  for (const key of secretKeys) {
    const { get, value } = Object.getOwnPropertyDescriptor(target, key) ?? {};
    Object.defineProperty(target, key, { get: get ?? ((): unknown => value), enumerable: false });
  }
  return Object.defineProperties(target, { toJSON: { value: redacted }, [INSPECT]: { value: redacted } });
}
