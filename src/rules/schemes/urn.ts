import { rfc, type SpecReference } from '../violation';
import type { BuiltInRules, SchemePattern } from './definition';

// NID = (alphanum) 0*30(ldh) (alphanum), here in lower case
export const NID = '[a-z0-9][a-z0-9-]{0,30}[a-z0-9]';

// UUID = 4hexOctet "-" 2hexOctet "-" 2hexOctet "-" 2hexOctet "-" 6hexOctet, here in lower case
export const UUID = '[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}';

/** RFC 8254 leaves the syntax of ISBN and ISSN URNs to their registrations with IANA. */
function registration(nid: 'isbn' | 'issn'): SpecReference {
  const url = `https://www.iana.org/assignments/urn-formal/${nid}`;
  return { name: `${nid.toUpperCase()} URN registration`, section: 'Syntax', url };
}

type NamespaceRule = Omit<SchemePattern, 'component' | 'part'>;

const UUID_SYNTAX: NamespaceRule = {
  match: new RegExp(`^${UUID}$`, 'i'),
  message: 'a UUID is five groups of 8, 4, 4, 4 and 12 hexadecimal digits, joined by hyphens',
  spec: rfc(9562, '4'),
};

const OID_SYNTAX: NamespaceRule = {
  separator: '.',
  match: /^(?:0|[1-9]\d*)$/,
  message: 'an OID is numbers without leading zeros, joined by dots',
  spec: rfc(3061, '2'),
};

/** Rules for the NSS, by NID. */
const NAMESPACES: Readonly<Record<string, readonly NamespaceRule[]>> = {
  uuid: [UUID_SYNTAX],
  oid: [OID_SYNTAX],
  isbn: [
    {
      match: /^(?:(?:\d-?){9}[\dX]|97[89]-?(?:\d-?){9}\d)$/i,
      message: 'an ISBN has 10 digits, or 13 that begin with 978 or 979',
      spec: registration('isbn'),
    },
    { checkDigit: 'isbn', message: "the ISBN's check digit does not fit its other digits", spec: registration('isbn') },
  ],
  issn: [
    { match: /^\d{4}-?\d{3}[\dX]$/i, message: 'an ISSN has 8 digits, as in 1234-5679', spec: registration('issn') },
    { checkDigit: 'issn', message: "the ISSN's check digit does not fit its other digits", spec: registration('issn') },
  ],
};

/** Patterns for the NIDs that have rules beyond the generic syntax, in lower case. */
export const NAMESPACES_WITH_RULES = [...Object.keys(NAMESPACES), '(?:x|urn)-[a-z0-9-]+'];

const nssOf = (nid: string): RegExp => new RegExp(`^${nid}:(.*)`, 'is');

export const URN: BuiltInRules = {
  spec: rfc(8141, '2'),
  prohibited: ['authority'],
  patterns: [
    { component: 'path', match: /^[^:]/, message: 'a URN needs a namespace after "urn:", as in urn:example:name' },
    {
      component: 'path',
      match: /^[^:]*:[^]/,
      message: 'a URN needs a namespace, a colon and a name, as in urn:example:name',
    },
    {
      component: 'path',
      part: /^([^:]*)/,
      match: new RegExp(`^${NID}$`, 'i'),
      message: "a URN's NID is 2 to 32 letters, digits and inner hyphens",
    },
    { component: 'path', part: /^[^:]*:(\/.*)/s, forbid: /^\//, message: 'a URN\'s NSS cannot begin with "/"' },
    {
      component: 'query',
      match: /^[+=][^/?]/,
      message: 'in a URN, "?" must begin a "?+" or "?=" component with some text',
    },
    ...Object.entries(NAMESPACES).flatMap(([nid, rules]) =>
      rules.map((rule) => ({ component: 'path' as const, part: nssOf(nid), ...rule })),
    ),
    {
      component: 'path',
      part: /^(x-[^:]+):/i,
      isAdvice: true,
      forbid: /./,
      message: 'experimental "x-" namespaces are no longer valid; register a namespace, or use urn:example: or tag:',
      spec: rfc(8141, '5.1'),
    },
    {
      component: 'path',
      part: /^(urn-[^:]+):/i,
      isAdvice: true,
      match: /^urn-[1-9]\d*$/i,
      message: 'a NID that begins with "urn-" goes on with a number that IANA assigns, as in urn-7',
      spec: rfc(8141, '5.2'),
    },
  ],
  lowercase: [
    { component: 'path', part: /^([^:]*):/, name: 'the NID', caseInsensitive: true, spec: rfc(8141, '3.1') },
    // RFC 9562, which replaces RFC 4122, allows either case. The older text says to write lower case.
    { component: 'path', part: nssOf('uuid'), name: 'the UUID', caseInsensitive: true, spec: rfc(4122, '3') },
  ],
};

// People write "oid:" and "uuid:" for "urn:oid:" and "urn:uuid:". No standard defines those forms, so their rules are
// advice. The provisional scheme "oid" has paths such as /ISO/Registration-Authority, which are not checked.
export const BARE_OID: BuiltInRules = {
  patterns: [{ ...OID_SYNTAX, component: 'path', part: /^(?!\/)(.*)/s, isAdvice: true }],
};

export const BARE_UUID: BuiltInRules = { patterns: [{ ...UUID_SYNTAX, component: 'path', isAdvice: true }] };
