import { isFitToShow } from '../syntax/fit-to-show';
import { decodeComponent, encodeNonAscii, percentEncode, upperCaseEscapes } from '../syntax/percent';
import { quote } from '../util/describe';
import { runsOf } from '../util/edits';
import { lazy, lazyPattern } from '../util/lazy';
import { WINDOWS_1252_HIGH } from '../util/strings';
import type { RuleContext } from './context';

/** What UTF-8's continuation bytes look like in Latin-1 and Windows-1252. */
export const MISREAD_CONTINUATIONS = [
  ...new Set([...WINDOWS_1252_HIGH, ...Array.from({ length: 64 }, (_, index) => String.fromCharCode(0x80 + index))]),
];

// A lead byte, from Â to ô, and then more that is not ASCII; each plain or escaped.
const MAY_BE_MISREAD = /(?:[\xC2-\xF4]|%[Cc]3%..)(?:[^\0-\x7F]|%[CEce])/;

const MISREAD_CHARACTER = lazy(() => {
  const tail = `(?:[${MISREAD_CONTINUATIONS.join('')}]|%C2%[89AB][0-9A-F]|${escapedAboveLatin1()})`;
  const [two, three, four] = [
    '(?:[\\xC2-\\xDF]|%C3%(?:8[2-9A-F]|9[0-9A-F]))',
    '(?:[\\xE0-\\xEF]|%C3%A[0-9A-F])',
    '(?:[\\xF0-\\xF4]|%C3%B[0-4])',
  ];
  return new RegExp(`(?:${two}|(?:${three}|${four}${tail})${tail})${tail}`, 'g');
});

function escapedAboveLatin1(): string {
  return MISREAD_CONTINUATIONS.filter((character) => character > '\xFF')
    .map(percentEncode)
    .join('|');
}

const NO_TEXT = lazyPattern('[%\\p{Unassigned}\\p{Co}]');

export function checkMojibake(context: RuleContext): void {
  if (context.nonAsciiPieces.length === 0 && !context.text.includes('%')) return;
  for (const piece of context.pieces) {
    if (!MAY_BE_MISREAD.test(piece.text)) continue;
    const runs = runsOf(upperCaseEscapes(piece.text), MISREAD_CHARACTER());
    context.reportEach('UTF8_READ_AS_LATIN1', piece, runs, (run, where, span) => {
      const original = restore(decodeComponent(run));
      if (original === undefined) return undefined;
      const staysPlain = !run.includes('%') && [...original].every(isFitToShow);
      return {
        message: `${context.quote(piece, span)} ${where} looks like ${quote(original)} in UTF-8, read as Latin-1`,
        fix: { text: staysPlain ? original : encodeNonAscii(original) },
      };
    });
  }
}

function restore(misread: string): string | undefined {
  // Alone, only Â, Ã, Ä and Å give the mistake away: "É’" or "ß“" is ordinary text.
  if (misread.length === 2 && misread.charAt(0) > 'Å') return undefined;
  // So are the "é\xA0»" that ends a French quotation, and the "ížš" of a Czech comparative.
  if (/^[^\xE2][\xA0\xBB\u2019\u201D\u2026\u0161\u017E]{2}$/.test(misread)) return undefined;
  const escaped = misread.replace(/[^]/g, (character) => {
    const index = WINDOWS_1252_HIGH.indexOf(character);
    return `%${(index < 0 ? character.charCodeAt(0) : 0x80 + index).toString(16)}`;
  });
  const original = decodeComponent(escaped);
  return NO_TEXT().test(original) ? undefined : original;
}
