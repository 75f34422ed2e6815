import { percentEncode } from '../syntax/percent';
import type { Span } from '../util/edits';
import { QUOTED_ESCAPE, SPACE_AFTER_PREFIX, UNCLEAR_HOST, WINDOWS_PATH } from './ambiguity';
import type { Detail, Piece, RuleContext } from './context';

/**
 * What to do about a run of characters that the grammar refuses: escape it if the IRI has one reading,
 * and otherwise say what the text seems to be. `what` names the run and its place.
 */
export function explainRefused(
  context: RuleContext,
  piece: Piece,
  span: Span,
  what: string,
  ownAdvice?: string,
): Detail {
  const run = piece.text.slice(span.start, span.end);
  const advice = ownAdvice ?? escapeAdvice(run);
  const { ambiguity } = context;
  if (!canEscape(piece) && (!ambiguity || ambiguity === UNCLEAR_HOST)) {
    return { message: `${what}; a ${piece.component} cannot hold it, so correct it by hand` };
  }
  if (!ambiguity) return { message: `${what}; ${advice}`, fix: { text: percentEncode(run), safe: true } };

  const isAboutOtherCharacter = ambiguity.subject !== undefined && !ambiguity.needs?.test(run) && canEscape(piece);
  const message = isAboutOtherCharacter
    ? `${what}; ${advice}, but correct the ${ambiguity.subject} first`
    : `${what}; ${ambiguity.description}`;
  if (ambiguity === WINDOWS_PATH || !canEscape(piece)) return { message };
  if (ambiguity === SPACE_AFTER_PREFIX) return { message, fix: { text: '' } };
  if (ambiguity === QUOTED_ESCAPE) {
    // Without its backslashes, "\%C3\%B6" becomes one character, which other rules may object to.
    const mayJoinEscapes = /^%[89A-F]/i.test(piece.text.slice(span.end, span.end + 2));
    return { message, fix: { text: percentEncode(run.replaceAll('\\', '')), safe: !mayJoinEscapes } };
  }
  return { message, fix: { text: percentEncode(run), safe: true } };
}

/** An escape makes a host grammatical, but not a name that anyone meant. */
export function canEscape({ component }: Piece): boolean {
  return component !== 'scheme' && component !== 'host' && component !== 'port';
}

export function escapeAdvice(run: string): string {
  return run.length > 4 ? 'percent-encode them' : `write ${percentEncode(run)}`;
}
