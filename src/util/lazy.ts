/** Makes a value on first use, so that a program pays at start-up only for what its data needs. */
export function lazy<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

/** Each Unicode property in a pattern costs up to a millisecond to look up, even in a literal that never runs. */
export function lazyPattern(source: string, flags = 'u'): () => RegExp {
  return lazy(() => new RegExp(source, flags));
}
