import { lazyPattern } from '../util/lazy';
import { matchesOf, type RuleContext } from './context';
import { LEFT_TO_RIGHT_CHARACTERS, RIGHT_TO_LEFT_CHARACTERS } from './directions.generated';

const RTL = `[${RIGHT_TO_LEFT_CHARACTERS}]`;

export const RIGHT_TO_LEFT = lazyPattern(RTL);
// The hexadecimal digits of an escape do not count as left-to-right letters.
const LEFT_TO_RIGHT = lazyPattern(`(?<!%[0-9A-Fa-f]?)[${LEFT_TO_RIGHT_CHARACTERS}]`);
const STARTS_RIGHT_TO_LEFT = lazyPattern(`^${RTL}`);
// Vowel marks may follow the last letter, as in RFC 5893 §2.
const ENDS_RIGHT_TO_LEFT = lazyPattern(`${RTL}\\p{M}{0,8}$`);

// RFC 3987 §4.2 lets labels, extensions and parameters count as components of their own.
export const SUBCOMPONENT_DELIMITERS = '/.?&=;:@#';
const SUBCOMPONENT = new RegExp(`[^${SUBCOMPONENT_DELIMITERS}]+`, 'g');

/** How a subcomponent breaks the two rules of RFC 3987 §4.2, if it does. */
export function bidiProblem(subcomponent: string): string | undefined {
  if (!RIGHT_TO_LEFT().test(subcomponent)) return undefined;
  if (LEFT_TO_RIGHT().test(subcomponent)) return 'mixes right-to-left and left-to-right letters';
  if (STARTS_RIGHT_TO_LEFT().test(subcomponent) && ENDS_RIGHT_TO_LEFT().test(subcomponent.slice(-20))) return undefined;
  return 'has right-to-left letters but does not both begin and end with one';
}

export function checkBidi(context: RuleContext): void {
  for (const piece of context.nonAsciiPieces) {
    if (!RIGHT_TO_LEFT().test(piece.text)) continue;
    context.reportEach('BAD_BIDI_SUBCOMPONENT', piece, matchesOf(piece.text, SUBCOMPONENT), (found, where) => {
      const problem = bidiProblem(found);
      return problem ? { message: `the part ${where} ${problem}, so it may display out of order` } : undefined;
    });
  }
}
