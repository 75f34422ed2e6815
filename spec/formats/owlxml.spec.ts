import { identify } from '../../src/formats/detect';
import { createReader } from '../../src/formats/owlxml';
import { expectSameWhereverCut, read } from './harness';
import { expectToSurviveMutations } from './mutations';

const OWL = 'http://www.w3.org/2002/07/owl#';
const XSD = 'http://www.w3.org/2001/XMLSchema#';

const ontology = (body) => `<Ontology xmlns="${OWL}" xml:base="http://e.org/o">${body}</Ontology>`;

const SAMPLE = `<?xml version="1.0"?>
<!-- <rdf:RDF> iri-lint-disable -->
<!DOCTYPE Ontology [ <!ENTITY xsd "${XSD}"> ]>
<Ontology xmlns="${OWL}" xml:base="http://e.org/o" ontologyIRI="http://e.org/o" versionIRI="o/1">
  <Prefix name="" IRI="http://e.org/o#"/><Prefix name="ex" IRI="http://e.org/ex#"/>
  <Import>
    http://e.org/other?a&amp;b
  </Import>
  <Declaration><Class IRI="#A"/></Declaration>
  <SubClassOf><Class abbreviatedIRI=":B"/><Class abbreviatedIRI="owl:Thing"/></SubClassOf>
  <FacetRestriction facet="&xsd;length"><Literal datatypeIRI="&xsd;integer">1</Literal></FacetRestriction>
  <AnnotationAssertion>
    <AbbreviatedIRI> e&#120;:caf&#233; </AbbreviatedIRI><IRI>#A</IRI><AnonymousIndividual nodeID="a b"/>
    <Literal datatypeIRI="&xsd;anyURI">x:any</Literal><Literal xml:lang="en">x:no iri</Literal>
  </AnnotationAssertion>
</Ontology>
`;

const errorsOf = (source) =>
  read(createReader, source).parseErrors.map(({ start, end, code }) => `${code} ${source.slice(start, end)}`);

test('gives the IRIs in attributes and elements, expanded and resolved', () => {
  const { iris, parseErrors } = read(createReader, SAMPLE);
  const described = iris.map(({ role, position, iri }) => `${position ?? role} ${iri.replace('http://e.org', '')}`);
  expect(described).toEqual([
    ...[`namespace ${XSD}`, 'base /o', 'term /o', 'term /o/1', 'namespace /o#', 'namespace /ex#', 'object /other?a&b'],
    ...['subject /o#A', 'term /o#B', `term ${OWL}Thing`, `term ${XSD}length`, `datatype ${XSD}integer`],
    ...['term /ex#café', 'term /o#A', `datatype ${XSD}anyURI`, 'literal x:any'],
  ]);
  expect(parseErrors).toEqual([]);
});

test('places an abbreviated IRI at its local part', () => {
  const { termStart, start, end } = read(createReader, SAMPLE).iris.find(({ text }) => text === 'café');
  expect([SAMPLE.slice(termStart, start), SAMPLE.slice(start, end)]).toEqual(['e&#120;:', 'caf&#233;']);
});

test('does not rewrite an abbreviated IRI that an entity spells', () => {
  const source = `<!DOCTYPE Ontology [<!ENTITY t "owl:Thing">]>${ontology('<Class abbreviatedIRI="&t;"/>')}`;
  expect(read(createReader, source).iris.at(-1)).toMatchObject({ iri: `${OWL}Thing`, isWritable: false });
});

test.each([
  ['<Class abbreviatedIRI="ex:A"/><Class abbreviatedIRI="ex:B"/>', 'FILE_UNDECLARED_PREFIX ex:'],
  ['<Declaration></Class>', 'FILE_SYNTAX Class'],
  ['<Literal>a & b</Literal>', 'FILE_SYNTAX &'],
])('reports %s once', (body, error) => expect(errorsOf(ontology(body))).toEqual([error]));

test('refuses other XML', () => {
  expect(() => read(createReader, '<rdf:RDF/>')).toThrow('use --input-format rdfxml');
});

test('is told from RDF/XML by its root element', () => {
  expect(['a.owl', 'a.xml', '-'].map((name) => identify(name, SAMPLE).format)).toEqual(Array(3).fill('owlxml'));
  expect(identify('a.owl', `<owl:Ontology xmlns:owl="${OWL}" rdf:about=""/>`).format).toBe('rdfxml');
  expect(identify('a.owx', `<rdf:RDF xmlns="${OWL}"><Ontology/></rdf:RDF>`).format).toBe('rdfxml');
});

// The reader waits for the whole of a small file that declares an entity, so the other kind is tried as well.
describe.each([SAMPLE, SAMPLE.replace(/<!DOCTYPE.*/, '').replaceAll('&xsd;', XSD)])('sample %#', (source) => {
  test('is the same wherever it is cut', () => expectSameWhereverCut(createReader, source));

  test('keeps its place however it is damaged', () => {
    expectToSurviveMutations(createReader, source, [...'<>"&;:/=', '&#32;', '&xsd;', '<!--', '<![CDATA[', ']]>']);
  });
});
