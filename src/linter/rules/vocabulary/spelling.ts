import { editDistance } from '../../../util/nearest';

/** Two swapped neighbours, as in `lable`, are the likeliest typo of all, so they count for less than any other edit. */
const SWAP_COST = 0.5;

/** A local name, prepared for comparing. */
export interface Spelling {
  readonly name: string;
  /** In lower case and without punctuation: `based_near` and `basedNear` both give `basednear`. */
  readonly letters: string;
}

export function spellingOf(name: string): Spelling {
  return { name, letters: name.toLowerCase().replace(/[_.:,;-]/g, '') };
}

/**
 * The number of edits that lead from a written name to a known one, or `Infinity` if it is more likely another term
 * than a typo. Terms differ in a short word (`minValue`, `maxValue`), an abbreviation (`asGML`, `asKML`) or a number
 * far more often than typos do.
 */
export function typoDistance(written: Spelling, known: Spelling): number {
  const edits = editsBetween(written.letters, known.letters, maxEdits(written.letters.length));
  if (edits === Infinity || digitsOf(written.name) !== digitsOf(known.name)) return Infinity;
  const knownWords = wordsOf(known.name).map((word) => word.toLowerCase());
  const changed = wordsOf(written.name)
    .filter((word) => !knownWords.includes(word.toLowerCase()))
    .join('');
  const allowed = /^[A-Z]+$/.test(changed) ? SWAP_COST : Math.max(1, maxEdits(changed.length));
  return edits <= allowed ? edits : Infinity;
}

/** The number of edits from one word to another, or `Infinity` if that is more than `max`. */
export function editsBetween(written: string, known: string, max: number): number {
  if (Math.abs(written.length - known.length) > max) return Infinity;
  let edits = editDistance(written, known);
  // The Levenshtein distance counts a swap as two edits.
  if (edits - 2 + SWAP_COST > max) return Infinity;
  for (let index = 1; index < written.length && edits > 1; index++) {
    const swapped = `${written.slice(0, index - 1)}${written[index]}${written[index - 1]}${written.slice(index + 1)}`;
    edits = Math.min(edits, SWAP_COST + editDistance(swapped, known));
  }
  return edits > max ? Infinity : edits;
}

/** A short word is one edit away from many others, so it is allowed only a swap. */
function maxEdits(letterCount: number): number {
  if (letterCount < 5) return SWAP_COST;
  if (letterCount < 7) return 1;
  return letterCount < 9 ? 1 + SWAP_COST : 2;
}

function digitsOf(name: string): string {
  return name.replace(/\D/g, '');
}

/** `hasXSDDuration` gives `has`, `XSD` and `Duration`. */
function wordsOf(name: string): string[] {
  return name.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? [];
}
