// A mask says which characters a text has, so that a check can tell at once that it has nothing to look for.
// `mask & maskOfPattern(pattern)` is never 0 if the pattern matches one of the text's characters.

const ASCII = Array.from({ length: 0x80 }, (_, code) => String.fromCharCode(code)).join('');

/** Each of these sets has a bit of its own, and a character belongs to the first that has it. */
const SETS = [...' !"#$%&*+,;<=>@[\\]^`{|}', '\t\n\v\f\r', `${ASCII.slice(0, 0x20)}\x7F`, ASCII];
const BITS = Int32Array.from(ASCII, (character) => 1 << SETS.findIndex((set) => set.includes(character)));

/** Only a text that goes beyond ASCII has this bit. It has all the others too, so no check is left out for it. */
export const BEYOND_ASCII = 1 << SETS.length;

export function maskOf(text: string): number {
  let mask = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= 0x80) return ~0;
    mask |= BITS[code]!;
  }
  return mask;
}

/** The pattern must match single characters. */
export function maskOfPattern(pattern: RegExp): number {
  return maskOf([...ASCII].filter((character) => character.search(pattern) >= 0).join('')) | BEYOND_ASCII;
}
