import { lazyPattern } from '../util/lazy';
import { UCSCHAR } from './charsets';

// U+2800 is the blank Braille pattern, which looks like a space.
export const UNFIT_TO_SHOW = lazyPattern(
  '[\\p{White_Space}\\p{Unassigned}\\p{Deprecated}\\p{Default_Ignorable_Code_Point}\\u2800]',
);
const IS_UCSCHAR = new RegExp(`^[${UCSCHAR}]$`, 'u');

/** Whether a character beyond ASCII may stand unescaped in an IRI (RFC 3987 §3.2, step 4). */
export function isFitToShow(character: string): boolean {
  return IS_UCSCHAR.test(character) && !UNFIT_TO_SHOW().test(character);
}
