import type { Position } from '../reader';

/**
 * An LL(1) grammar: each rule lists its alternatives, and no two of them begin with the same token. A word that names
 * no rule is a kind of token, and '' matches nothing. The rules are those of RDF 1.2, left-factored.
 */
export type Grammar = Readonly<Record<string, readonly string[]>>;

// https://www.w3.org/TR/rdf12-n-triples/#sec-grammar-grammar
export const NTRIPLES: Grammar = {
  document: ['eof', 'eol document', 'statement lineEnd'],
  lineEnd: ['eof', 'eol document'],
  statement: ['subject predicate object .', 'VERSION string'],
  subject: ['iriref', 'blank'],
  predicate: ['iriref'],
  object: ['iriref', 'blank', 'string', 'literal', '<<( subject predicate object )>>'],
};

// https://www.w3.org/TR/rdf12-n-quads/#sec-grammar-grammar
export const NQUADS: Grammar = {
  ...NTRIPLES,
  statement: ['subject predicate object graphLabel .', 'VERSION string'],
  graphLabel: ['iriref', 'blank', ''],
};

// https://www.w3.org/TR/rdf12-turtle/#sec-grammar-grammar
export const TURTLE: Grammar = {
  document: ['eof', 'directive document', 'triples . document'],
  directive: [
    '@prefix namespace iriref .',
    '@base iriref .',
    '@version string .',
    'PREFIX namespace iriref',
    'BASE iriref',
    'VERSION string',
  ],
  triples: ['subject predicates', 'collection predicates', '[ bracketedSubject', 'reifiedTriple anyPredicates'],
  subject: ['node'],
  bracketedSubject: ['] predicates', 'predicates ] anyPredicates'],
  predicates: ['predicate objects morePredicates'],
  anyPredicates: ['predicates', ''],
  morePredicates: ['; afterSemicolon', ''],
  afterSemicolon: ['predicates', '; afterSemicolon', ''],
  predicate: ['iri', 'a'],
  objects: ['object annotation moreObjects'],
  moreObjects: [', objects', ''],
  object: ['node', 'value', '[ anyPredicates ]', 'collection', 'tripleTerm', 'reifiedTriple'],
  collection: ['( items'],
  items: [')', 'object items'],
  annotation: ['~ anyLabel annotation', '{| predicates |} annotation', ''],
  reifiedTriple: ['<< reifiedSubject predicate reifiedObject reifier >>'],
  reifiedSubject: ['label', 'reifiedTriple'],
  reifiedObject: ['termObject', 'reifiedTriple'],
  reifier: ['~ anyLabel', ''],
  tripleTerm: ['<<( termSubject predicate termObject )>>'],
  termSubject: ['label'],
  termObject: ['label', 'value', 'tripleTerm'],
  label: ['node', '[ ]'],
  anyLabel: ['label', ''],
  node: ['iri', 'blank'],
  iri: ['iriref', 'name', 'namespace'],
  value: ['string', 'literal', 'bare'],
};

// https://www.w3.org/TR/rdf12-trig/#sec-grammar-grammar
export const TRIG: Grammar = {
  ...TURTLE,
  document: ['eof', 'directive document', 'block document'],
  block: [
    'graph',
    'GRAPH graphName graph',
    'subject graphOrPredicates',
    '[ bracketedBlock',
    'collection predicates .',
    'reifiedTriple anyPredicates .',
  ],
  bracketedBlock: ['] graphOrPredicates', 'predicates ] anyPredicates .'],
  graphOrPredicates: ['graph', 'predicates .'],
  graphName: ['label'],
  graph: ['{ inGraph'],
  inGraph: ['}', 'triples afterTriples'],
  afterTriples: ['}', '. inGraph'],
};

/**
 * The position of a term that begins one of these rules. A reifier is the subject of `rdf:reifies`. In TriG, the
 * `subject` that begins a block proves to be a graph's name if "{" follows it.
 */
export const POSITIONS: Readonly<Record<string, Position>> = {
  subject: 'subject',
  reifiedSubject: 'subject',
  termSubject: 'subject',
  anyLabel: 'subject',
  predicate: 'predicate',
  object: 'object',
  reifiedObject: 'object',
  termObject: 'object',
  graphLabel: 'graph',
  graphName: 'graph',
};

/** What "expected …" calls each rule or token. Punctuation is simply quoted, and rules with '' are left out. */
export const EXPECTATIONS: Readonly<Record<string, string>> = {
  document: 'a statement',
  lineEnd: 'the end of the line',
  subject: 'a subject',
  reifiedSubject: 'a subject',
  predicate: 'a predicate',
  predicates: 'a predicate',
  anyPredicates: 'a predicate',
  afterSemicolon: 'a predicate',
  bracketedSubject: 'a predicate or "]"',
  bracketedBlock: 'a predicate or "]"',
  graphOrPredicates: 'a predicate or "{"',
  object: 'an object',
  objects: 'an object',
  reifiedObject: 'an object',
  termObject: 'an object',
  items: 'an object or ")"',
  morePredicates: '";"',
  moreObjects: '","',
  termSubject: 'an IRI or a blank node',
  graphName: 'an IRI or a blank node',
  graphLabel: "a graph's name",
  graph: '"{"',
  inGraph: 'a subject or "}"',
  afterTriples: '"." or "}"',
  iriref: 'an IRI in angle brackets',
  namespace: 'a prefix and its colon',
  string: 'a short string',
  annotation: '',
  reifier: '',
  anyLabel: '',
};
