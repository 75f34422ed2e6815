import { requireString } from '../syntax/arguments';
import { PCHAR, QUERY, REG_NAME, UCSCHAR, UNRESERVED, USERINFO } from '../syntax/charsets';
import { isFitToShow } from '../syntax/fit-to-show';
import { percentEncode } from '../syntax/percent';
import { unknownName } from '../util/nearest';

/** The places for which `encodeComponent` can prepare text. */
export type EncodableComponent = 'userinfo' | 'user' | 'password' | 'host' | 'path' | 'segment' | 'query' | 'fragment';

const outside = (set: string): RegExp => new RegExp(`[^${set}]`, 'gu');

const NEEDS_A_LOOK: Readonly<Record<EncodableComponent, RegExp>> = {
  userinfo: outside(USERINFO),
  user: outside(REG_NAME),
  password: outside(USERINFO),
  host: outside(REG_NAME),
  path: outside(`${PCHAR}/`),
  segment: outside(PCHAR),
  query: outside(QUERY),
  fragment: outside(QUERY),
};

const NOT_UNRESERVED = outside(UNRESERVED);
const NOT_IUNRESERVED = outside(UNRESERVED + UCSCHAR);

const escapeUnlessFit = (character: string): string => (isFitToShow(character) ? character : percentEncode(character));

/**
 * Escapes what a component of an IRI cannot hold, `%` included, and any character that would be invisible.
 * https://www.rfc-editor.org/rfc/rfc3986#section-2.4
 */
export function encodeComponent(text: string, component: EncodableComponent): string {
  requireString(text);
  if (!Object.hasOwn(NEEDS_A_LOOK, component)) {
    throw new TypeError(unknownName('component', String(component), Object.keys(NEEDS_A_LOOK)));
  }
  return text.replace(NEEDS_A_LOOK[component], escapeUnlessFit);
}

/**
 * The IRI-safe form of an R2RML or RML template value: everything but `iunreserved` is escaped.
 * https://www.w3.org/TR/r2rml/#dfn-iri-safe
 */
export function encodeIRISafe(text: string): string {
  requireString(text);
  return text.replace(NOT_IUNRESERVED, percentEncode);
}

/**
 * Like `encodeIRISafe`, but also escapes what would be invisible, and leading combining marks. Those would join the
 * character before the value: NFC turns `=` and U+0338 into `≠`.
 */
export function encodeTemplateValue(text: string): string {
  return text.replace(NOT_UNRESERVED, escapeUnlessFit).replace(/^\p{M}+/u, percentEncode);
}
