/**
 * Gives a pattern that names Unicode properties, and makes it on first use. As a literal it would have the engine load
 * their tables when it first sees the code, which costs each new process a millisecond or more.
 */
export function unicodePattern(source: string, flags = 'u'): () => RegExp {
  let pattern: RegExp | undefined;
  return () => {
    pattern ??= new RegExp(source, flags);
    return pattern;
  };
}
