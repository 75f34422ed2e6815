import { identify } from '../../src/formats/detect';
import {
  createN3Reader,
  createOwlFunctionalReader,
  createOwlManchesterReader,
  createSparqlReader,
} from '../../src/formats/turtle-like';
import { expectSameWhereverCut, read } from './harness';
import { expectToSurviveMutations, firstOccurrence } from './mutations';

const base = 'http://e.org/dir/file';
const XSD = 'http://www.w3.org/2001/XMLSchema#';

const QUERY = String.raw`BASE <sub/> # <no iri> iri-lint-disable WHITESPACE
prefix :<http://e.org/> PREFIX ex: <ns#>
SELECT ?s (COUNT(*) AS $n) FROM <g> WHERE {
  ?s ex:p/^ex:q* "a <b c> # d"@en-GB, '''e:f
''', 1.5e3, _:b.c, "http://e.org/any" ^^ # why
  xsd:anyURI ; wdt:P31 ex:a\,b, <\u00E9>.
  << ?s a <http://e.org/a b> >> ex:r <http://e.org/{{ id }}>, ex:Q{{ id }} .
  FILTER(?n < 5 && ?n > 1 || ?s<<http://e.org/c> || <d>>=?s)
}`;
const RULES = `@prefix log: <http://e.org/log#> . PREFIX e: <e#>
@forAll :x .
{ ?x a :Dog; <-log:of 1.5 } => { ?x!e:p^e:q = <a b> } . { ?x e:r """<c d>""" }<={ <f>=><g> } .
e:s is e:t of "u"^^<v> .`;
const FUNCTIONAL = String.raw`Prefix(:=<http://e.org/>) Prefix( ex: = <http://e.org/ex#> )
Ontology(<http://e.org/o> # it's <a b>
Declaration(Class(:A)) SubClassOf(:A ObjectMinCardinality(1 ex:p owl:Thing))
AnnotationAssertion(rdfs:comment _:x "two \"lines\" \d
<a b> c:d"@en) AnnotationAssertion(ex: <http://e.org/a b> "http://e.org/\"q"^^xsd:anyURI))`;
const MANCHESTER = `Prefix: : <http://e.org/>
Prefix: range:=<http://e.org/range/>
Ontology: <http://e.org/o> Annotations: rdfs:label "a <b c>
d"@en
Class:A SubClassOf: p some (B and not 'it <is> a:b'), range:1 only xsd:integer[<5,>1, <= 2, < -3]
annotationproperty: range: SuperClassOf: <http://e.org/a b>`;

const scan = (createReader, text) => read(createReader, text, { base });
const short = (iri) => iri.replace('http://e.org', '').replace(/^http:\/\/www\.w3\.org\/.*#/, 'w3:');
const termsOf = (createReader, text) =>
  scan(createReader, text).iris.flatMap(({ role, iri }) => (role === 'namespace' || role === 'base' ? [] : short(iri)));
const errorsOf = (createReader, text) =>
  scan(createReader, text).parseErrors.map(({ start, end, code }) => `${code} ${text.slice(start, end)}`);
const subjectsOf = (createReader, text) =>
  scan(createReader, text).iris.flatMap(({ position, iri }) => (position === 'subject' ? short(iri) : []));

describe('SPARQL', () => {
  test('gives the IRIs outside strings and comments, and skips undeclared prefixes', () => {
    expect(termsOf(createSparqlReader, QUERY).map((iri) => iri.replace('/dir/sub/', ''))).toEqual([
      ...['g', 'ns#p', 'ns#q', '/any', 'w3:anyURI', 'ns#a,b', 'é'],
      ...['/a b', 'ns#r', '/{{ id }}', '/c', 'd'],
    ]);
  });

  test.each(['?n < 5 && ?n > 1', '?n<5&&?n>1', '?n<5||?n>9', '?a <= ?b && ?c >= ?d', '?d <wd:Q5 && ?e > 1', '?a<"b>"'])(
    'finds no IRI in FILTER(%s)',
    (test) => expect(scan(createSparqlReader, `ASK { FILTER(${test}) }`)).toMatchObject({ iris: [], parseErrors: [] }),
  );

  test.each(['http://e.org/a b', ' http://e.org/', 'http://e.org/a|b', 'urn:a b', 'http://e.org/100%', 'x:50%off'])(
    'reads <%s> as an IRI to check and fix',
    (iri) => {
      const { iris } = scan(createSparqlReader, `ASK { ?s ?p <${iri}> }`);
      expect(iris).toMatchObject([{ text: iri, isWritable: true }]);
      expect(iris[0].isTemplate).toBeUndefined();
    },
  );

  test.each([
    '{{ q }}',
    '{{x|e("a")}}',
    '{id}',
    '${id}',
    '$id',
    'Q%s/',
    '%(id)s',
    '%format/%size',
    '<%= id %>',
    '{% if a %}',
  ])('takes an IRI that ends in %s for a template, and its prefixed names too', (placeholder) => {
    const said = scan(createSparqlReader, `PREFIX t: <http://e.org/${placeholder}> ASK { t: ?p t:a }`);
    expect(said.iris).toMatchObject(Array(3).fill({ isTemplate: true, isWritable: false }));
    expect(said).toMatchObject({ parseErrors: [], notes: [expect.stringContaining('templates')] });
  });

  test.each(['<${iri}>', '<{{ iri }}>', 'rdfs:{{ p }}', 'rdfs:sub{kind}Of', 'rdfs:la%s', 'rdfs:$p', '{% if a < b %}'])(
    'makes no IRI of %s',
    (text) => expect(scan(createSparqlReader, `ASK { ?s ${text} ?o }`)).toMatchObject({ iris: [], parseErrors: [] }),
  );

  test('reports an IRI that is not closed', () => {
    expect(errorsOf(createSparqlReader, 'ASK { ?s ?p <http://e.org/a\n}')).toEqual(['FILE_SYNTAX <http://e.org/a']);
  });

  test('fixes nothing after a quote that is not closed, which may belong to a template', () => {
    expect(scan(createSparqlReader, "<x:a> {{! don't }}\n<x:b>")).toMatchObject({
      iris: [{ isWritable: true }, { isWritable: false }],
      parseErrors: [],
      notes: [expect.stringContaining('not closed')],
    });
  });
});

describe('N3', () => {
  test('tells arrows from IRIs, and knows the empty prefix', () => {
    expect(termsOf(createN3Reader, RULES).map((iri) => iri.replace('/dir/', ''))).toEqual([
      ...['file#x', 'file#Dog', '/log#of', 'e#p', 'e#q', 'a b', 'e#r', 'f', 'g', 'e#s', 'e#t', 'v'],
    ]);
    expect(subjectsOf(createN3Reader, RULES)).toEqual(['/dir/f', '/dir/e#s']);
  });

  test('reports an undeclared prefix and an unclosed string', () => {
    expect(errorsOf(createN3Reader, 'a:b a:c "d\n')).toEqual(['FILE_UNDECLARED_PREFIX a:', 'FILE_SYNTAX "d']);
  });
});

describe('OWL functional syntax', () => {
  test('knows the standard prefixes, and strings of several lines', () => {
    expect(termsOf(createOwlFunctionalReader, FUNCTIONAL)).toEqual([
      ...['/o', '/A', '/A', '/ex#p', 'w3:Thing', 'w3:comment', '/ex#', '/a b', '/"q', 'w3:anyURI'],
    ]);
    expect(subjectsOf(createOwlFunctionalReader, FUNCTIONAL)).toEqual(['/A']);
  });

  test('has no escapes in an IRI, and only two in a string', () => {
    expect(termsOf(createOwlFunctionalReader, '<x:\\u0041>')).toEqual(['x:\\u0041']);
    const occurrence = firstOccurrence(createOwlFunctionalReader, '<x:a>');
    expect(occurrence.encode("'%20")).toBe("'%20");
    expect(scan(createOwlFunctionalReader, `"x:\\n\\\\"^^<${XSD}anyURI>`).iris[0].iri).toBe('x:\\n\\');
  });

  test('does not take prose for IRIs after a missing quote', () => {
    const text = 'A(rdfs:label "one)\nA(rdfs:label "two <b c>")\nB(<x:d e>)';
    expect(errorsOf(createOwlFunctionalReader, text)).toEqual(['FILE_SYNTAX "']);
    expect(scan(createOwlFunctionalReader, text).iris.slice(2)).toMatchObject([{ iri: 'x:d e', isWritable: false }]);
  });
});

describe('OWL Manchester syntax', () => {
  test('tells keywords and facets from names and IRIs', () => {
    expect(termsOf(createOwlManchesterReader, MANCHESTER)).toEqual([
      ...['/o', 'w3:label', '/A', '/p', '/B', '/range/1', 'w3:integer', '/range/', '/a b'],
    ]);
    expect(subjectsOf(createOwlManchesterReader, MANCHESTER)).toEqual(['/A', '/range/']);
  });

  test('reports an undeclared prefix, but not a simple name without a default prefix', () => {
    expect(errorsOf(createOwlManchesterReader, 'Class: A SubClassOf: ex:B')).toEqual(['FILE_UNDECLARED_PREFIX ex:']);
  });
});

describe.each([
  ['sparql', createSparqlReader, QUERY],
  ['n3', createN3Reader, RULES],
  ['owl-functional', createOwlFunctionalReader, FUNCTIONAL],
  ['owl-manchester', createOwlManchesterReader, MANCHESTER],
])('%s', (format, createReader, text) => {
  test('reads its sample without an error', () => expect(errorsOf(createReader, text)).toEqual([]));

  test('is known by its content', () => expect(identify('-', `# note\n${text}`).format).toBe(format));

  test('is the same wherever it is cut', () => expectSameWhereverCut(createReader, text, { base }));

  test('is the same wherever one long line of it is cut', () => {
    const line = text.replace(/ #.*|\n/g, ' ').repeat(Math.ceil(1400 / text.length));
    const cuts = Array.from({ length: line.length }, (_, index) => index);
    expect(read(createReader, line, { base }, cuts)).toEqual(scan(createReader, line));
  });

  test('keeps its place however it is damaged', () => {
    const pieces = [...'<>"\'\\.(){}^@#:_?$%=a1', '"""', '^^', '<<', '{{', '\uD83D'];
    expectToSurviveMutations(createReader, text, pieces, { base });
  });
});

test.each([
  ['a.owl', '# header\nOntology(<x:o>)', 'owl-functional'],
  ['a.owl', 'Ontology: <x:o>\nClass: A', 'owl-manchester'],
  ['a.n3', '<?xml version="1.0"?><rdf:RDF/>', 'rdfxml'],
  ['a.n3', '<x:s> <x:p> "o"@en .\n', 'nquads'],
  ['a.n3', '<x:s> <x:p> <x:o> .\n{ ?a ?b ?c } => { } .\n', 'n3'],
  ['a.n3', '<s> <p> <o> .\n', 'n3'],
  ['-', 'select * where { ?s ?p ?o }', 'sparql'],
  ['-', 'PREFIX a: <x:a#>\nINSERT DATA { a:s a:p a:o }', 'sparql'],
  ['-', 'LOAD <http://e.org/a>', 'sparql'],
  ['-', 'PREFIX a: <x:a#>\na:s a:p """SELECT * { } => { }""" .', 'trig'],
  ['-', 'PREFIX describe: <x:a#>\ndescribe:s a describe:o .', 'trig'],
  ['-', 'select,ask\n1,http://e.org/', 'csv'],
])('%s holding %j is %s', (name, head, format) => expect(identify(name, head).format).toBe(format));
