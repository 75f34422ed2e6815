import { quote } from './describe';
import { lazy } from './lazy';

// eslint-disable-next-line @typescript-eslint/no-require-imports -- only a misspelling needs it
const levenshtein = lazy(() => require('fastest-levenshtein') as typeof import('fastest-levenshtein'));

/** How many characters must be inserted, removed or replaced to turn one text into the other. */
export function editDistance(a: string, b: string): number {
  return levenshtein().distance(a, b);
}

/** Whether one letter is added, lost or changed, or the letters are in the wrong order. */
export function isOneSlip(written: string, known: string): boolean {
  if (Math.abs(written.length - known.length) > 1) return false;
  const sorted = (word: string): string => [...word].sort().join('');
  return sorted(written) === sorted(known) || editDistance(written, known) === 1;
}

/** The name that `given` most likely stands for. A name that contains it, such as a longer code, comes first. */
export function nearest(given: string, names: readonly string[]): string {
  const word = given.slice(0, 80).toLowerCase();
  const scored = names.map((name) => {
    const distance = editDistance(word, name.toLowerCase());
    return { name, distance: word.length > 2 && name.toLowerCase().includes(word) ? distance / 20 : distance };
  });
  return scored.sort((a, b) => a.distance - b.distance)[0]?.name ?? '';
}

/** The message for a name that is not among `names`. */
export function unknownName(noun: string, given: string, names: readonly string[]): string {
  const choices = names.length <= 12 ? ` (one of ${names.join(', ')})` : '';
  return `unknown ${noun} ${quote(given)}; did you mean "${nearest(given, names)}"?${choices}`;
}
