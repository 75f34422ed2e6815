import { endOfMatch } from '../lines';
import { MAX_LOOKAHEAD, Token, INCOMPLETE } from './token';

const ORDINARY_TEXT = /[^\0- <>"]*/y;
const LATEST_END = /[>\r\n]|[ \t]</g;
const WORD = /\S*/y;

// In <http://e.org/a>b>, the text "b>" cannot be Turtle, so the first ">" must belong to the IRI.
// These patterns match such a tail, up to the bracket that really closes the IRI. That is never N3's "=>".
const TAIL_WITHOUT_SPACES = new RegExp(`[^\\s<>"'#]{1,${MAX_LOOKAHEAD - 2}}(?<!=)>(?!>)`, 'y');
const TAIL_WITH_SPACES = new RegExp(`[^\\r\\n<>"'#]{1,${MAX_LOOKAHEAD - 2}}(?<!=)>(?!>)`, 'y');
const TAIL_AFTER_TAG = new RegExp(`\\S{0,${MAX_LOOKAHEAD - 2}}>`, 'y');

/**
 * Scans an IRIREF, well-formed or not. The token runs to the bracket that most likely closes it, even over spaces,
 * quotes and other brackets, because the IRI rules report those better than a syntax error would.
 */
export function scanIriref(text: string, start: number, limit: number): Token {
  const innerStart = start + 1;
  const closed = (end: number): Token => new Token('iriref', start, end, innerStart, end - 1);
  const ordinaryEnd = endOfMatch(ORDINARY_TEXT, text, innerStart);
  if (text[ordinaryEnd] === '>') {
    const end = ordinaryEnd + 1;
    return closed(text.charCodeAt(end) <= 32 ? end : endOfMatch(TAIL_WITHOUT_SPACES, text, end));
  }

  LATEST_END.lastIndex = ordinaryEnd;
  const stop = LATEST_END.exec(text)?.index ?? text.length;
  if (stop > limit) return INCOMPLETE;
  const inner = text.slice(innerStart, stop);
  if (text[stop] === '>' && !belongsToLaterTerm(inner, text.slice(stop, stop + MAX_LOOKAHEAD))) {
    return closed(endOfMatch(inner.includes('<') ? TAIL_AFTER_TAG : TAIL_WITH_SPACES, text, stop + 1));
  }

  // An unclosed IRI ends at its first space. A long one keeps all that was searched, or the time would be quadratic.
  const end = stop - start > MAX_LOOKAHEAD ? stop : endOfMatch(WORD, text, innerStart);
  return new Token('iriref', start, end, innerStart, end).withError('this IRI has no closing ">"');
}

/** Whether the ">" after `inner` closes a later IRI or lies in a string or comment, as in `<a ; :p "x > y"`. */
function belongsToLaterTerm(inner: string, rest: string): boolean {
  if (/\^\^<|[,;(]<[a-z]+:|[ \t][.,;][ \t]+#/.test(inner)) return true;
  const quoteCount = inner.match(/(?<!\\)"/g)?.length ?? 0;
  return quoteCount % 2 === 1 && /[ \t]"/.test(inner) && /^[^"\r\n]*"(?:[ \t]*[.,;]|@|\^\^|[ \t]+<)/.test(rest);
}
