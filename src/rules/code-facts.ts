/** How much a code counts. A violation that is `'off'` appears only in `allViolations()`. */
export type Severity = 'error' | 'warning' | 'off';
export const SEVERITIES: readonly Severity[] = ['error', 'warning', 'off'];

/** The kind of rule behind a code. */
export type Category = 'syntax' | 'must' | 'scheme' | 'security' | 'dns' | 'should' | 'minting' | 'suspicious';
export const CATEGORIES: readonly Category[] = [
  'syntax',
  'must',
  'scheme',
  'security',
  'dns',
  'should',
  'minting',
  'suspicious',
];

/** A specification that IRIs are held to. */
export type Conformance = 'uri' | 'iri' | 'rdf' | 'xlink' | 'xml-schema' | 'xml-system-id';
export const LEVELS: readonly Conformance[] = ['uri', 'iri', 'rdf', 'xlink', 'xml-schema', 'xml-system-id'];

/** The place in a specification that sets a rule. */
export interface SpecReference {
  /** As in `RFC 3986`. */
  readonly name: string;
  /** As in `3.2.1`. */
  readonly section: string;
  /** A link to the section. */
  readonly url: string;
}

/** What the library needs of a catalogue entry. */
export interface CodeFacts {
  readonly number: number;
  readonly category: Category;
  readonly severity: Severity;
  /** Whether a warning of this code is seldom worth acting on, so that the reports for people only count it. */
  readonly style?: boolean;
  /** The levels at which the code applies; all, if absent. */
  readonly levels?: readonly Conformance[];
  readonly spec: SpecReference;
}

export function rfc(number: number, section: string): SpecReference {
  return { name: `RFC ${number}`, section, url: `https://www.rfc-editor.org/rfc/rfc${number}#section-${section}` };
}
