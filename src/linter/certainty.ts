// What follows from a reader's certainty that some text was meant as an IRI. `Trust` does the same for a whole file.
//
//   certain   checked whatever it is
//   likely    checked, unless it is a relative link, a pattern, a template or "N/A"
//   possible  checked only if it is one IRI and nothing else
import type { Occurrence } from '../formats/reader';
import { beginsWithHost, evidentHostOf } from '../guess/hosts';
import { mayHaveScheme } from '../guess/iri-start';
import { mayBeProse } from '../guess/prose';
import { sshFormOf } from '../guess/scp-address';
import { isTemplateInData } from '../guess/templates';
import { isMissingValue, isNameForText, isOneIri, isPattern, isPlainAddress, isRelativeLink } from '../guess/values';
import type { LinterSettings } from './linter-settings';

/** Whether an occurrence counts as an IRI at all. One that does not is neither checked, listed nor fixed. */
export function countsAsIri(
  { certainty = 'certain', text, iri }: Occurrence,
  { given, validator, isRdf }: LinterSettings,
): boolean {
  if (certainty === 'certain' || isPlainAddress(text)) return true;
  // Reports of RDF tools print a typed literal as `value^^datatype`.
  if (text.includes('^^') || isTemplateInData(text)) return false;
  if (certainty === 'possible') return isOneIri(text);
  const value = text.trim();
  // In XML, `xml:base` may have resolved the text.
  const hasBase = given.base !== undefined || iri !== text;
  const expectsRelativeLinks = !isRdf && (hasBase || !validator.settings.requiresScheme);
  if (isMissingValue(value) || isPattern(value)) return false;
  return expectsRelativeLinks || !isRelativeLink(value);
}

/**
 * Whether text lacks the scheme that it needs, as "not available" does. Escapes would spoil it, and it would still be no
 * IRI. Only where an RDF syntax marks the text as an IRI is it more likely a relative reference.
 */
export function isTextWithoutScheme(
  { iri, text, predicate, certainty = 'certain' }: Occurrence,
  { isRdf, validator }: LinterSettings,
): boolean {
  // Words that are given as a label or a comment were meant as a literal.
  if (predicate !== undefined && mayBeProse(text) && !/[/:#?]/.test(text) && isNameForText(predicate)) return true;
  return (
    (!isRdf || certainty !== 'certain') &&
    validator.settings.requiresScheme &&
    !mayHaveScheme(iri) &&
    sshFormOf(iri) === undefined
  );
}

/** Whether a value in a field that nobody named may be a file as well as a host, as `messages.de` may. It gets no error. */
export function mayBeFileName({ certainty = 'certain', text }: Occurrence): boolean {
  const value = text.trim();
  return certainty !== 'certain' && beginsWithHost(value) && evidentHostOf(value) === undefined;
}
