/** The source of a pattern that matches just the given text, in a character class too. */
export function literally(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|-]/g, '\\$&');
}

/**
 * The source of a pattern for any of the strings, with common beginnings written once so that it never backtracks far:
 * "cat" and "cow" give `c(?:at|ow)`.
 */
export function anyOf(strings: readonly string[]): string {
  const sorted = [...new Set(strings)].sort();

  /** The pattern for the strings from `first` to `last`, without their first `skipped` characters, which they share. */
  function patternOf(first: number, last: number, skipped: number): string {
    const [head, tail] = [sorted[first]!, sorted[last]!];
    if (first === last) return literally(head.slice(skipped));
    let shared = skipped;
    while (shared < head.length && head.charCodeAt(shared) === tail.charCodeAt(shared)) shared++;
    const branches: string[] = [];
    for (let start = first, end = first; start <= last; start = ++end) {
      while (end < last && sorted[end + 1]!.charAt(shared) === sorted[start]!.charAt(shared)) end++;
      branches.push(patternOf(start, end, shared));
    }
    return `${literally(head.slice(skipped, shared))}(?:${branches.join('|')})`;
  }

  return sorted.length === 0 ? '(?!)' : patternOf(0, sorted.length - 1, 0);
}
