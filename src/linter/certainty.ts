// What follows from a reader's certainty that some text was meant as an IRI. `Trust` does the same for a whole file.
//
//   certain   checked whatever it is
//   likely    checked, unless it is a relative link, a pattern, a variable or "N/A"; a template is one warning
//   possible  checked only if it is one IRI and nothing else
import type { Occurrence } from '../formats/reader';
import { mayHaveScheme } from '../guess/iri-start';
import { isTemplate, templateSpans } from '../guess/templates';
import { isMissingValue, isOneIri, isPattern, isPlainAddress, isRelativeLink, isVariable } from '../guess/values';
import type { Span } from '../util/edits';
import type { LinterSettings } from './linter-settings';

/** Whether an occurrence counts as an IRI at all. One that does not is neither checked, listed nor fixed. */
export function countsAsIri(
  { certainty = 'certain', text }: Occurrence,
  { given, validator, isRdf }: LinterSettings,
): boolean {
  if (certainty === 'certain' || isPlainAddress(text)) return true;
  // Reports of RDF tools print a typed literal as `value^^datatype`.
  if (text.includes('^^')) return false;
  if (certainty === 'possible') return isOneIri(text) && !isTemplate(text);
  const value = text.trim();
  const expectsRelativeLinks = !isRdf && (given.base !== undefined || !validator.settings.requiresScheme);
  if (isMissingValue(value) || isPattern(value) || isVariable(value)) return false;
  return expectsRelativeLinks || !isRelativeLink(value);
}

/**
 * Whether text lacks the scheme that it needs, as "not available" does. Escapes would spoil it, and it would still be no
 * IRI. Only where an RDF syntax marks the text as an IRI is it more likely a relative reference.
 */
export function isTextWithoutScheme(
  { iri, certainty = 'certain' }: Occurrence,
  { isRdf, validator }: LinterSettings,
): boolean {
  return (!isRdf || certainty !== 'certain') && validator.settings.requiresScheme && !mayHaveScheme(iri);
}

/** The first placeholder of a URI template in a field that nobody named. Such a template is most likely meant. */
export function toleratedPlaceholder({ certainty = 'certain', iri }: Occurrence): Span | undefined {
  return certainty === 'certain' ? undefined : templateSpans(iri)[0];
}
