import { contributionOf } from '../../src/linter/lint-text';
import { ProjectIndex } from '../../src/linter/project/project-index';
import { fixText, lintText } from '../../src/text';
import { NAMES, ontology, PREFIXES } from './projects';

const found = (text, options = {}) =>
  lintText(text, { name: 'a.ttl', ...options }).map(({ code, message }) => `${code} ${message}`);
const foundAfterOntology = (text) => found(ontology() + text);

describe('the index', () => {
  const ofText = (name, text) => contributionOf(text, { name });

  test('says where a term is defined and used, as documents are added and replaced', () => {
    const index = new ProjectIndex([ofText('a.ttl', `${PREFIXES}:Shop a owl:Class .`)]);
    index.set(ofText('b.ttl', `${PREFIXES}\n  :Street rdfs:subClassOf :Shop .`));
    index.set(ofText('c.rq', 'ASK { <https://example.org/ns#Shop> ?p ?o }'));
    expect(index.definitionsOf('https://example.org/ns#Street')).toEqual([{ file: 'b.ttl', line: 3, column: 3 }]);
    expect(index.definitionsOf('https://example.org/ns#Shop')).toEqual([{ file: 'a.ttl', line: 2, column: 1 }]);
    expect(index.termsIn('https://example.org/ns#')).toEqual(['Shop', 'Street']);

    index.set(ofText('b.ttl', `${PREFIXES}:Road a owl:Class .`));
    expect(index.termsIn('https://example.org/ns#')).toEqual(['Shop', 'Road']);
  });

  test('gives a numbered term under either of its prefixes', () => {
    const index = new ProjectIndex([ofText('a.nt', '<http://purl.obolibrary.org/obo/GO_0008150> <x:p> "a" .')]);
    expect(index.termsIn('http://purl.obolibrary.org/obo/')).toEqual(['GO_0008150']);
    expect(index.termsIn('http://purl.obolibrary.org/obo/GO_')).toEqual(['0008150']);
  });
});

describe('an undefined term', () => {
  const NS = 'https://example.org/ns#';
  const each = (write) => NAMES.map(write).join('\n');

  test.each([
    [
      'a.rdf',
      `<r:RDF xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:o="http://www.w3.org/2002/07/owl#">
      <o:Ontology r:about="${NS}"/>${each((name) => `<o:Class r:about="${NS}${name}"/>`)}
      <o:Class r:about="${NS}Shop"><o:disjointWith r:resource="${NS}Stret"/></o:Class></r:RDF>`,
    ],
    [
      'a.jsonld',
      JSON.stringify({
        '@context': { o: 'http://www.w3.org/2002/07/owl#' },
        '@graph': [
          { '@id': NS, '@type': 'o:Ontology' },
          ...NAMES.map((name) => ({ '@id': NS + name, '@type': 'o:Class' })),
          { '@id': `${NS}Shop`, 'o:disjointWith': { '@id': `${NS}Stret` } },
        ],
      }),
    ],
    [
      'a.ofn',
      `Prefix(:=<${NS}>)\nOntology(<${NS}>\n${each((name) => `Declaration(Class(:${name}))`)}\nDisjointClasses(:Shop :Stret))`,
    ],
    ['a.n3', `${ontology()}:Shop owl:disjointWith :Stret .`],
    [
      'entity.rdf',
      `<!DOCTYPE r:RDF [<!ENTITY o "http://www.w3.org/2002/07/owl#">]>
      <r:RDF xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:o="&o;">
      <r:Description r:about="${NS}"><r:type r:resource="&o;Ontology"/></r:Description>
      ${each((name) => `<o:Class r:about="${NS}${name}"/>`)}
      <o:Class r:about="${NS}Shop"><o:disjointWith r:resource="${NS}Stret"/></o:Class></r:RDF>`,
    ],
    ['a.omn', `Prefix: : <${NS}>\nOntology: <${NS}>\n${each((name) => `Class: ${name}`)}\n DisjointWith: Stret\n`],
  ])('is found in %s', (name, text) => {
    expect(found(text, { name })).toEqual([expect.stringMatching(/^UNDEFINED_TERM.*"Stret".*did you mean Street\?/)]);
  });

  test('is fixed only on request', () => {
    const text = `${ontology()}:Shop :emplys 1 .`;
    expect(fixText(text, { name: 'a.ttl' })).toBe(text);
    expect(fixText(text, { name: 'a.ttl', unsafe: true })).toBe(text.replace(':emplys', ':employs'));
  });

  test('may be a stub that an editor has declared, but not a plural', () => {
    expect(foundAfterOntology(':loactedIn a owl:ObjectProperty .')).toEqual([
      expect.stringMatching(/never described.*locatedIn/),
    ]);
    expect(foundAfterOntology(':Buildings a owl:Class .')).toEqual([]);
  });

  test('may have kept a prefix in its name', () => {
    expect(foundAfterOntology('<https://e.org/id/tea> :sells <https://e.org/id/id:tea> .')).toEqual([
      expect.stringMatching(/did you mean tea/),
    ]);
  });

  test("is not a link from the ontology's header", () => {
    expect(foundAfterOntology('<https://example.org/ns> <http://purl.org/dc/terms/creator> :ada .')).toEqual([]);
  });

  test('is not reported beside a syntax error, which may hide its definition', () => {
    const notes: string[] = [];
    const findings = found(`${ontology()}:Shop :rent 1 .\nx:rent a owl:Class .`, {
      onNote: ({ message }) => notes.push(message),
    });
    expect(findings).toEqual([expect.stringMatching(/^FILE_UNDECLARED_PREFIX/)]);
    expect(notes).toEqual([expect.stringMatching(/syntax error/)]);
  });

  test.each([
    ['at its site', '<https://example.org/o/core> a owl:Ontology .', 1],
    ['at another site', '<https://example.com/o/core> a owl:Ontology .', 0],
    [
      'that lacks a module',
      '<https://example.org/o/core> a owl:Ontology; owl:imports <https://example.org/o/top> .',
      0,
    ],
  ])('in the main namespace of an ontology %s', (_, header, count) => {
    expect(found(`${ontology(header)}:Shop :rent 1 .`)).toHaveLength(count);
  });
});

describe('an inconsistent namespace', () => {
  test.each([
    ['http://example.org/ns#', 1],
    ['https://www.example.org/NS/', 1],
    ['https://exmaple.org/ns#', 1],
    ['https://example.org/other#', 0],
  ])('%s', (namespace, count) => {
    const findings = foundAfterOntology(`<https://e.org/a> a <${namespace}Shop> .`);
    expect(findings.filter((each) => each.startsWith('INCONSISTENT_NAMESPACE'))).toHaveLength(count);
  });

  test('is reported once, at its declaration, and fixed there', () => {
    const text = `${ontology()}@prefix w: <http://example.org/ns#> .\n:Shop w:sells w:Street .`;
    expect(lintText(text, { name: 'a.ttl' })).toMatchObject([{ iri: 'http://example.org/ns#', related: { line: 3 } }]);
    expect(fixText(text, { name: 'a.ttl', unsafe: true })).toBe(text.replace('w: <http:', 'w: <https:'));
  });

  test.each([
    '<https://example.org/ns> <http://purl.org/vocab/vann/preferredNamespaceUri> "http://example.org/ns#" .',
    '<https://example.org/ns> <http://purl.org/vocab/vann/preferredNamespaceUri>\n"https://example.org/2.0/ns#" .',
    '[] <http://www.w3.org/ns/shacl#namespace> "https://e.org/",\n"x" .\n[] <http://www.w3.org/ns/shacl#namespace> "http://example.org/ns#"^^<http://www.w3.org/2001/XMLSchema#anyURI> .',
  ])('is found in a literal: %s', (text) => {
    expect(foundAfterOntology(text)).toEqual([expect.stringMatching(/^INCONSISTENT_NAMESPACE/)]);
  });
});

test.each([
  ['https://example.org/1.0/ns', 1],
  ['https://example.org/ns#', 0],
  ['https://example.org/other', 0],
])('a term that is defined by %s disagrees with the header %d times', (iri, count) => {
  expect(foundAfterOntology(`:Shop rdfs:isDefinedBy <${iri}> .`)).toEqual(
    Array(count).fill(expect.stringMatching(/^INCONSISTENT_ONTOLOGY_IRI/)),
  );
});

test.each([
  ['the name of a parameter', ontology(), ':Shop sh:parameter [ sh:path :size ]; sh:property [ sh:path :rent ] .'],
  [
    'a property of a test case',
    `${ontology()}${ontology().replaceAll('/ns', '/tests/one')}`,
    `:Shop :size 1; :street 2; <https://example.org/ns#rent> 1 .`,
  ],
  ['a key for comments', ontology(), ':Shop :_comment "a"; :rent 1 .'],
  [
    'an individual of test data',
    `${ontology()}@prefix t: <https://w3id.org/a/test/> . t: a owl:Ontology .`,
    `${[...'abcdefgh'].map((name) => `t:${name} a :Shop .`).join('')} t:a :sells t:something; :rent 1 .`,
  ],
])('%s needs no definition', (_, head, text) => {
  expect(found(`@prefix sh: <http://www.w3.org/ns/shacl#> . ${head}${text}`)).toEqual([
    expect.stringMatching(/^UNDEFINED_TERM .*"rent"/),
  ]);
});

test('a file beside a misspelt namespace is no term of it', () => {
  const uses = '[] a <http://example.org/ns/Shop>; owl:imports <http://example.org/ns/v2.rdf> .';
  expect(lintText(ontology() + uses, { name: 'a.ttl' })).toMatchObject([{ iri: 'http://example.org/ns/Shop' }]);
});

test('a code list of which a file only declares a few codes is not its own', () => {
  const codes = [...'abcdef'].map((name) => `:${name} a owl:NamedIndividual .`).join('');
  const text = `${PREFIXES.replace('example.org', 'w3id.org')}: a owl:Ontology . ${codes} <https://e.org/a> rdfs:member :XML .`;
  expect(found(text)).toEqual([]);
  expect(found(`${text} :a rdfs:label "a" .`)).toHaveLength(1);
});

describe('another edition of a well-known vocabulary', () => {
  const FOAF = 'http://xmlns.com/foaf/0.1/';
  const described = (count) =>
    Array.from({ length: count }, (_, index) => `<${FOAF}draft${index}> a owl:Class; rdfs:label "" .\n`).join('');
  const USE = `<https://e.org/a> a <${FOAF}draft0>, <${FOAF}Persn> .`;

  test.each([
    ['that describes many new terms', ontology() + described(16)],
    ["in the vocabulary's own ontology", `${PREFIXES}<${FOAF}> a owl:Ontology .\n${described(1)}`],
  ])('%s adds them to it', (_, text) => {
    expect(found(text + USE)).toEqual([expect.stringMatching(/^UNKNOWN_TERM.*"Persn"/)]);
  });

  test('is not a few terms that another ontology describes', () => {
    expect(foundAfterOntology(described(15))).toHaveLength(15);
  });
});

test('a number is a term in a thesaurus of numbered concepts, and elsewhere a version', () => {
  const thesaurus = (name) =>
    `@prefix s: <http://www.w3.org/2004/02/skos/core#> . @prefix : <https://e.org/trees/> . : a s:ConceptScheme .
    ${[1, 2, 3, 4, 5].map((each) => `:${name}${each} a s:Concept .`).join(' ')} :${name}1 s:broader :116 .`;
  expect(found(thesaurus('10'))).toEqual([expect.stringMatching(/^UNDEFINED_TERM.*"116"/)]);
  expect(found(thesaurus('tree'))).toEqual([]);
});
