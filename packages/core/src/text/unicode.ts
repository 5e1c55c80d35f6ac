/**
 * Returns a function that compiles a pattern with Unicode properties on first use. A regex literal would make the
 * engine load the Unicode tables as soon as it parses the code, which adds a millisecond or more to start-up.
 */
export function unicodePattern(source: string, flags = 'u'): () => RegExp {
  let pattern: RegExp | undefined;
  return () => {
    pattern ??= new RegExp(source, flags);
    return pattern;
  };
}
