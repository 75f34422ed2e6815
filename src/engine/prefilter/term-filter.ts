import type { Role } from '../../formats/reader';
import { SCHEME } from '../../syntax/charsets';

/** Says which terms the prefilter may skip. For a check these are the `CleanTerms`. */
export interface TermFilter {
  /** `iri` is written in full. */
  hasIri(iri: string, role?: Role): boolean;
  /** `name` has only ASCII letters, digits, "_" and "-". */
  hasPlainName(namespace: string, name: string): boolean;
  /** `name` is any local name, without its escapes. */
  hasName(namespace: string, name: string): boolean;
  /** The source of a pattern that matches only IRIs that `hasIri` accepts, though not all of them. */
  readonly iriPattern: string;
  /** The source of a pattern that matches only names that `hasPlainName` accepts, if there is one. */
  namePatternOf(namespace: string): string | undefined;
}

const SCHEME_AND_COLON = `[A-Za-z][${SCHEME}]*:`;
/** Printable ASCII, but for the double quote, the angle brackets and the backslash. */
const IRI_CHARACTERS = String.raw`!#-;=?-[\]-~`;
const ASCII_IRI = `${SCHEME_AND_COLON}[${IRI_CHARACTERS}]*`;
const IS_ASCII_IRI = new RegExp(`^${ASCII_IRI}$`);
const IS_IRI = new RegExp(`^${SCHEME_AND_COLON}[${IRI_CHARACTERS}\\x80-\\uFFFF]*$`);

/** Each name copies its namespace, and the IRIs of many chunks wait in memory at once. */
const MAX_NAMESPACE_LENGTH = 200;

/**
 * A namespace must be ASCII, because it is joined to text that has not been decoded. It must not end in a letter, because
 * the scanner knows a datatype such as `xsd:anyURI` by its local name.
 */
function isPlainNamespace(namespace: string): boolean {
  return namespace.length <= MAX_NAMESPACE_LENGTH && IS_ASCII_IRI.test(namespace) && !/[A-Za-z]$/.test(namespace);
}

/** The terms that `list` can print without the reader, clean or not, because they need no resolving. */
export const ABSOLUTE_TERMS: TermFilter = {
  hasIri: (iri) => IS_IRI.test(iri),
  hasPlainName: isPlainNamespace,
  hasName: isPlainNamespace,
  iriPattern: ASCII_IRI,
  namePatternOf: (namespace) => (isPlainNamespace(namespace) ? String.raw`\w[\w-]*` : undefined),
};
