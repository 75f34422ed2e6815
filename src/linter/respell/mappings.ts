import type { Occurrence } from '../../formats/reader';
import { decodeBeyondAscii, encodeBeyondAscii } from '../../iri/convert';
import { isAscii } from '../../syntax/charsets';
import { matchesGrammar } from '../../syntax/grammar';
import { maskPasswords } from '../../syntax/password';
import { hasScheme, split } from '../../syntax/split';
import { quote } from '../../util/describe';
import { commonPrefixLength } from '../../util/edits';
import { aString, refuse } from '../../util/option-checks';
import { isTextWithoutScheme } from '../certainty';
import { isWholeIri } from '../declarations';
import { ownUrlOf, type Document } from '../document';

/** Gives the IRI that an occurrence should stand for, which is its own if it should stay. */
export type Mapping = (occurrence: Occurrence, document: Document) => string;

const MAY_HOLD_ENCODED = /%[C-F]|xn--/i;

export function isWellFormed(text: string): boolean {
  return matchesGrammar(split(text), 'iri');
}

/** RFC 3987 §3.1 or §3.2, for the characters beyond ASCII only. */
export function conversion(to: 'uri' | 'iri'): Mapping {
  return (occurrence, document) => {
    const { iri, text } = occurrence;
    const { settings } = document;
    if (to === 'uri' ? isAscii(iri) : !MAY_HOLD_ENCODED.test(iri)) return iri;
    if (!isWellFormed(iri) || (occurrence.role !== 'literal' && isTextWithoutScheme(occurrence, settings))) return iri;
    const convert = (whole: string): string =>
      (to === 'uri' ? encodeBeyondAscii : decodeBeyondAscii)(split(whole), settings.validator.settings);
    // What a relative reference takes from the file's own path is written nowhere, and so stays as it is.
    const url = (iri === text ? undefined : ownUrlOf(document)) ?? '';
    const own = iri.startsWith(url) ? url : url.slice(0, url.lastIndexOf('/', commonPrefixLength(url, iri) - 1) + 1);
    return own.length > 'file:///'.length ? own + convert(iri).slice(convert(own).length) : convert(iri);
  };
}

/** @throws TypeError if the new IRI is ill-formed. The old one may be, since a rename is one way to correct it. */
export function renaming(from: string, to: string, isNamespace: boolean): Mapping {
  aString(from, 'OLD');
  aString(to, 'NEW');
  if (!hasScheme(from) || from.startsWith('<'))
    refuse('OLD', `${quote(maskPasswords(from))} must be written in full, with its scheme and no <>`);
  if (!hasScheme(to) || !isWellFormed(to))
    refuse('NEW', `${quote(maskPasswords(to))} is not a well-formed IRI with a scheme`);
  if (!isNamespace) return (occurrence) => (occurrence.iri === from && isWholeIri(occurrence) ? to : occurrence.iri);
  // Ontologies often declare their namespace as a base, without its "#".
  const base = from.endsWith('#') && to.endsWith('#') ? from.slice(0, -1) : undefined;
  return (occurrence) => {
    const { iri } = occurrence;
    if (iri === base && !isWholeIri(occurrence)) return to.slice(0, -1);
    return iri.startsWith(from) ? to + iri.slice(from.length) : iri;
  };
}
