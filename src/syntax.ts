// The entry point iri-factory/syntax: functions on strings that need no factory, no rules and no IDNA table.
import { DEFAULT_FORMS, relativize as relativizeParts } from './iri/relativize';
import { resolve as resolveParts } from './iri/resolve';
import { requireString } from './syntax/arguments';
import type { Grammar } from './syntax/charsets';
import { matchesGrammar } from './syntax/grammar';
import { split, type Parts } from './syntax/split';

export { encodeComponent, encodeIRISafe, type EncodableComponent } from './iri/encode';
export { Relativize } from './iri/relativize';
export { decodeComponent } from './syntax/percent';

function partsOf(text: string): Parts {
  requireString(text);
  return split(text);
}

function matchesWithScheme(parts: Parts, grammar: Grammar): boolean {
  return parts.scheme !== null && matchesGrammar(parts, grammar);
}

/** Whether the text matches `IRI`, which has a scheme: https://www.rfc-editor.org/rfc/rfc3987#section-2.2 */
export function isIRI(text: string): boolean {
  return matchesWithScheme(partsOf(text), 'iri');
}

/** Whether the text matches `IRI-reference`, which may be relative: https://www.rfc-editor.org/rfc/rfc3987#section-2.2 */
export function isIRIReference(text: string): boolean {
  return matchesGrammar(partsOf(text), 'iri');
}

/** Whether the text matches `URI`, which has a scheme: https://www.rfc-editor.org/rfc/rfc3986#section-3 */
export function isURI(text: string): boolean {
  return matchesWithScheme(partsOf(text), 'uri');
}

/** Whether the text matches `URI-reference`, which may be relative: https://www.rfc-editor.org/rfc/rfc3986#section-4.1 */
export function isURIReference(text: string): boolean {
  return matchesGrammar(partsOf(text), 'uri');
}

/**
 * Resolves a reference against a base. A relative base gives a relative result.
 * https://www.rfc-editor.org/rfc/rfc3986#section-5.2
 */
export function resolve(base: string, reference: string): string {
  requireString(reference);
  return resolveParts(partsOf(base), reference);
}

/**
 * A reference that resolves against the base to the target, in the nearest form that the `Relativize`
 * flags allow; else the target itself. By default all forms but `NETWORK` and `ANCESTOR` are allowed.
 */
export function relativize(base: string, target: string, flags: number = DEFAULT_FORMS): string {
  requireString(target);
  return relativizeParts(partsOf(base), target, flags);
}
