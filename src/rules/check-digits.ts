/**
 * The weighted sum of the digits must be a multiple of 10 for an ISBN-13, whose weights alternate between 1 and 3.
 * For an ISBN-10 or an ISSN the weights count down to 1, X stands for ten, and the sum must be a multiple of 11.
 */
export function hasRightCheckDigit(kind: 'isbn' | 'issn', text: string): boolean {
  const digits = [...text.replaceAll('-', '')].map((digit) => (digit.toUpperCase() === 'X' ? 10 : Number(digit)));
  if (kind === 'isbn' && digits.length === 13) {
    return digits.reduce((sum, digit, index) => sum + digit * (index % 2 === 0 ? 1 : 3), 0) % 10 === 0;
  }
  return digits.reduce((sum, digit, index) => sum + digit * (digits.length - index), 0) % 11 === 0;
}

const CROCKFORD_BASE_32 = '0123456789abcdefghjkmnpqrstvwxyz';

/** An ORCID iD such as `0000-0002-1825-0097` ends in its check character by ISO 7064 MOD 11-2, with X for ten. */
export function isValidOrcid(id: string): boolean {
  const digits = id.replaceAll('-', '');
  const total = [...digits.slice(0, -1)].reduce((sum, digit) => ((sum + Number(digit)) * 2) % 11, 0);
  return digits.at(-1) === '0123456789X'[(12 - total) % 11];
}

/** A ROR ID such as `02mhbdp94` is a number in Crockford's base 32, then two check digits by ISO 7064 MOD 97-10. */
export function isValidRor(id: string): boolean {
  const number = [...id.slice(0, -2)].reduce((sum, digit) => sum * 32 + CROCKFORD_BASE_32.indexOf(digit), 0);
  return Number(id.slice(-2)) === 98 - ((number * 100) % 97);
}
