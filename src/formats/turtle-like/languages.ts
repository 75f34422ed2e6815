import { STANDARD_PREFIXES } from '../prefixes';
import { verbatim } from '../reader';
import { TURTLE_ESCAPINGS, type Escapings } from '../turtle/escapes';
import { OWL_NAME_WRITER } from '../turtle/name-writer';
import type { TermSyntax } from '../turtle/terms';

/**
 * What follows a keyword: a prefix, a base, the entity that is being declared, the property of an assertion, an
 * imported ontology, a graph's name, a query's head, inline data, or nothing special. A `term` such as `a` is one itself.
 */
type KeywordKind =
  'PREFIX' | 'BASE' | 'declaration' | 'assertion' | 'import' | 'graph' | 'SELECT' | 'VALUES' | 'term' | 'other';

/** How a language differs from Turtle, as far as finding its IRIs goes. */
export interface Language extends TermSyntax {
  /** The keywords that matter, in lower case. One that ends in a colon yields to a declared prefix of that name. */
  readonly keywords: ReadonlyMap<string, KeywordKind>;
  /**
   * Whether a "<" is an operator. `rest` is the text after it, up to and including the first character that an IRIREF
   * cannot hold, so it ends in ">" if the grammar's IRIREF matches here.
   */
  readonly isOperator: (rest: string) => boolean;
  /** Whether ">" is an operator too, so that a well-formed IRIREF always ends at its first ">". */
  readonly hasGreaterThan?: boolean;
  /** Whether strings are OWL's: in double quotes only, over any number of lines. */
  readonly hasOwlStrings?: boolean;
  /** Whether triples are written as in Turtle, be it throughout a document or in the braces of a query. */
  readonly triples?: 'document' | 'query';
  /** Whether files are often templates, which a program completes before they are parsed. */
  readonly hasTemplates?: boolean;
  /** If given, every other bare word is a name in the default namespace. */
  readonly reservedWords?: ReadonlySet<string>;
}

// OWL 2 Structural Specification §2.3: only the quote and the backslash are escaped, and only in a string.
const OWL_ESCAPINGS: Escapings = {
  ...TURTLE_ESCAPINGS,
  iriref: { encode: verbatim },
  string: { pattern: /\\["\\]/g, encode: (text) => text.replace(/["\\]/g, '\\$&') },
};

function keywords(table: Partial<Record<KeywordKind, string>>): Map<string, KeywordKind> {
  const entries = Object.entries(table) as [KeywordKind, string][];
  return new Map(entries.flatMap(([kind, words]) => words.split(' ').map((word) => [word.toLowerCase(), kind])));
}

// https://www.w3.org/TR/sparql12-query/#sparqlGrammar
export const SPARQL: Language = {
  escapings: TURTLE_ESCAPINGS,
  // SPARQL has no prefixes of its own, but endpoints declare theirs, and always agree on these.
  builtInPrefixes: STANDARD_PREFIXES,
  allowsUndeclaredPrefixes: true,
  keywords: keywords({
    PREFIX: 'PREFIX',
    BASE: 'BASE',
    graph: 'GRAPH FROM NAMED WITH USING COPY MOVE ADD TO',
    SELECT: 'SELECT',
    VALUES: 'VALUES',
    term: 'a true false',
  }),
  triples: 'query',
  // The grammar finds an IRI in ?n<5&&?n>1, but its author surely meant two comparisons.
  isOperator: (rest) => !rest.endsWith('>') || rest.includes('&&'),
  hasGreaterThan: true,
  hasTemplates: true,
};

// https://w3c.github.io/N3/spec/#grammar
export const N3: Language = {
  escapings: TURTLE_ESCAPINGS,
  builtInPrefixes: { '': '#' },
  keywords: keywords({ PREFIX: '@prefix PREFIX', BASE: '@base BASE', term: 'a true false' }),
  isOperator: (rest) => /^[=-]/.test(rest) && !rest.endsWith('>'),
  triples: 'document',
};

// https://www.w3.org/TR/owl2-syntax/#Appendix:_Complete_Grammar_.28Normative.29
export const OWL_FUNCTIONAL: Language = {
  nameWriter: OWL_NAME_WRITER,
  escapings: OWL_ESCAPINGS,
  builtInPrefixes: STANDARD_PREFIXES,
  keywords: keywords({
    PREFIX: 'Prefix',
    declaration: 'Class Datatype ObjectProperty DataProperty AnnotationProperty NamedIndividual',
    assertion: 'Annotation AnnotationAssertion ObjectPropertyAssertion DataPropertyAssertion',
    import: 'Import',
  }),
  isOperator: () => false,
  hasOwlStrings: true,
};

// https://www.w3.org/TR/owl2-manchester-syntax/#Collected_Grammar
export const OWL_MANCHESTER: Language = {
  nameWriter: OWL_NAME_WRITER,
  escapings: OWL_ESCAPINGS,
  builtInPrefixes: STANDARD_PREFIXES,
  keywords: keywords({
    PREFIX: 'Prefix: Namespace:',
    declaration: 'Class: Datatype: ObjectProperty: DataProperty: AnnotationProperty: Individual:',
    assertion: 'Annotations: Facts:',
    import: 'Import:',
    other:
      'Ontology: SubClassOf: EquivalentTo: DisjointWith: DisjointUnionOf: HasKey: Domain: Range: ' +
      'Characteristics: SubPropertyOf: InverseOf: SubPropertyChain: Types: SameAs: DifferentFrom: Rule: ' +
      'EquivalentClasses: DisjointClasses: EquivalentProperties: DisjointProperties: SameIndividual: DifferentIndividuals:',
  }),
  // A facet is followed by a literal, as in xsd:integer[<5,>1].
  isOperator: (rest) => /^(?:[=\s"+\d-]|\.\d)/.test(rest),
  hasGreaterThan: true,
  hasOwlStrings: true,
  reservedWords: new Set(
    (
      'and or not that some only value min max exactly Self inverse o true false integer decimal float string ' +
      'length minLength maxLength pattern langRange ' +
      'Functional InverseFunctional Reflexive Irreflexive Symmetric Asymmetric Transitive'
    ).split(' '),
  ),
};
