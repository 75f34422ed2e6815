import { FORMATS } from '../../src/formats';
import { expectSameWhereverCut, read } from './harness';

const short = (iri) => iri?.replace(/^.*[:#/]/, '') ?? '_';

/** Each term as `s:a`, by the first letter of its position, and an object as `o:c(a b)`, with its subject and predicate. */
function placed(format, text) {
  const createReader = FORMATS[format].load();
  expectSameWhereverCut(createReader, text);
  return read(createReader, text)
    .iris.filter(({ role }) => role === 'term' || role === 'literal')
    .map(({ iri, position, subject, predicate }) => {
      const statement = subject || predicate ? `(${short(subject)} ${short(predicate)})` : '';
      return `${position?.[0] ?? '-'}:${short(iri)}${statement}`;
    })
    .join(' ');
}

test.each([
  ['ntriples', '<x:a> <x:b> <x:c> .\n_:a <x:b> <x:c> .\n', 's:a p:b o:c(a b) p:b o:c(_ b)'],
  ['ntriples', '<x:a> <x:b> <<( <x:c> <x:d> <x:e> )>> .\n', 's:a p:b s:c p:d o:e(c d)'],
  ['nquads', '<x:a> <x:b> <x:c> <x:g> .\n<x:a> <x:b> "1"^^<x:d> <x:g> .', 's:a p:b o:c(a b) g:g s:a p:b d:d g:g'],
  ['nquads', '<x:a> <x:b> <x:c> <x:g> <x:h> .\n<x:d> <x:e> <x:f> .', 's:a p:b o:c(a b) g:g -:h s:d p:e o:f(d e)'],
])('%s: %s', (format, text, expected) => expect(placed(format, text)).toBe(expected));

test.each([
  [':a a :b, :c; :d :e .', 's:a o:b(a type) o:c(a type) p:d o:e(a d)'],
  [':a :b [ :c :d ], :e . [ :f :g ] :h :i .', 's:a p:b p:c o:d(_ c) o:e(a b) p:f o:g(_ f) p:h o:i(_ h)'],
  [':a :b ( :c ( :d ) ), :e . ( :f ) :g :h .', 's:a p:b o:c(_ first) o:d(_ first) o:e(a b) o:f(_ first) p:g o:h(_ g)'],
  [':a :b "x:c"^^<http://www.w3.org/2001/XMLSchema#anyURI> .', 's:a p:b -:c d:anyURI'],
  [':a :b :c ~ :r {| :d :e |} {| :f :g |}, :h .', 's:a p:b o:c(a b) s:r p:d o:e(r d) p:f o:g(_ f) o:h(a b)'],
  ['<< :a :b :c ~ :r >> :d :e .', 's:a p:b o:c(a b) s:r p:d o:e(r d)'],
  [':a :b :c; undeclared:d :e .', 's:a p:b o:c(a b) o:e(a _)'],
  [':a :b [ :c :d :e .\n[] :f :g .', 's:a p:b p:c o:d(_ c) -:e p:f o:g(_ f)'],
])('Turtle and TriG: %s', (text, expected) => {
  for (const format of ['turtle', 'trig']) expect(placed(format, `@prefix : <x:> . ${text}`)).toBe(expected);
});

test.each([
  ['<x:g> { }', 'g:g'],
  [':g # a comment\n { :a :b :c } [] :d :e .', 'g:g s:a p:b o:c(a b) p:d o:e(_ d)'],
  ['GRAPH :g { :a :b :c . :d :e :f } :h :i :j .', 'g:g s:a p:b o:c(a b) s:d p:e o:f(d e) s:h p:i o:j(h i)'],
  [':a', 's:a'],
])('TriG: %s', (text, expected) => expect(placed('trig', `@prefix : <x:> . ${text}`)).toBe(expected));

test.each([
  [
    '<A r:about="x:s" p="1" r:type="x:T"><q r:resource="x:o"/></A>',
    'o:A(s type) s:s p:p p:type o:T(s type) p:q o:o(s q)',
  ],
  ['<A><p r:datatype="x:d" r:ID="claim">1</p></A><A r:ID="t"/>', 'o:A(_ type) p:p d:d s:claim o:A(t type) s:t'],
  ['<A r:about="x:s"><p><r:Description r:about="x:o"/></p></A>', 'o:A(s type) s:s p:p o:o(s p)'],
  ['<A r:about="x:s"><p><B r:about="x:o"/></p></A>', 'o:A(s type) s:s p:p o:B(o type) s:o(s p)'],
  ['<A r:about="x:s"><p r:parseType="Resource"><q r:resource="x:o"/></p></A>', 'o:A(s type) s:s p:p p:q o:o(_ q)'],
  ['<A><p r:parseType="Collection"><r:Description r:about="x:o"/></p></A>', 'o:A(_ type) p:p o:o(_ first)'],
  ['<A><r:li r:resource="x:a"/><r:li r:resource="x:b"/></A>', 'o:A(_ type) o:a(_ _1) o:b(_ _2)'],
])('RDF/XML: %s', (body, expected) => {
  const root = '<r:RDF xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:e="x:" xmlns="x:">';
  expect(placed('rdfxml', `${root}${body.replace(' p=', ' e:p=')}</r:RDF>`)).toBe(expected);
});

test.each([
  [
    { '@type': 'T', '@id': 'x:s', p: [{ '@id': 'x:a' }, { '@id': 'x:b', q: 1 }] },
    'o:T(s type) s:s p:p o:a(s p) s:b(s p) p:q',
  ],
  [{ '@id': 'x:s', link: ['x:a', { '@list': ['x:b'] }] }, 's:s p:link o:a(s link) o:b(_ first)'],
  [{ p: { '@value': '1', '@type': 'x:d' } }, 'p:p d:d'],
  [{ '@id': 'x:o', '@reverse': { p: { '@id': 'x:s' } } }, 'o:o p:p s:s'],
  [{ '@id': 'x:o', back: { '@id': 'x:s' } }, 'o:o p:p s:s'],
  [{ '@id': 'x:s', p: 1, '@reverse': { back: { '@id': 'x:o' } } }, 's:s p:p p:p o:o(s p)'],
  [{ '@id': 'x:g', '@graph': [{ '@id': 'x:s', p: 1 }] }, 'g:g s:s p:p'],
  [{ '@id': 'x:g', p: 1, '@graph': [] }, 's:g p:p'],
  [{ '@id': 'x:s', byId: { 'x:a': { link: 'x:b' } } }, 's:s p:byId s:a(s byId) p:link o:b(a link)'],
  [{ '@context': 'https://schema.org', '@id': 'x:s', sameAs: 'https://e.org/a' }, 's:s p:sameAs o:a(s sameAs)'],
])('JSON-LD, YAML-LD and HTML: %j', (node, expected) => {
  const terms = { link: { '@type': '@id' }, back: { '@reverse': 'x:p' }, byId: { '@container': '@id' } };
  const text = JSON.stringify({ '@context': { '@vocab': 'x:', ...terms }, ...node });
  expect(placed('jsonld', text)).toBe(expected);
  expect(placed('yamlld', text)).toBe(expected);
  expect(placed('html', `<script type="application/ld+json">${text}</script>`)).toBe(expected);
});

test.each([
  [
    'SELECT (:f(?x) AS ?y) FROM :g { :a :b :c, "x"@en, :d; a :e . ?s ?p :h } ORDER BY :i(?x)',
    '-:f g:g s:a p:b o:c(a b) o:d(a b) o:e(a type) o:h -:i',
  ],
  ['ASK { ?s :a/^:b*|(:c|!:d)? :e; :f [ :g ( :h 1 ) ], :i }', 'p:a p:b p:c p:d o:e p:f p:g o:h(_ first) o:i(_ f)'],
  [
    'ASK { ?s :a 1 FILTER(?s IN (:b, :c)) :d :e :f OPTIONAL { :g :h 1 } :i :j 2 }',
    'p:a -:b -:c s:d p:e o:f(d e) s:g p:h s:i p:j',
  ],
  ['ASK { VALUES (?a ?b) { (:a :b) } GRAPH :g { :c :d :e } SERVICE :f { } }', '-:a -:b g:g s:c p:d o:e(c d) -:f'],
  [
    'ASK { << :a :b :c >> :d <<( :e :f :g )>> {| :h :i |}, :j }',
    's:a p:b o:c(a b) p:d s:e p:f o:g(e f) p:h o:i(_ h) o:j(_ d)',
  ],
  ['WITH :g DELETE { :a :b :c } WHERE { ?s {{ p }} :d }; LOAD :e INTO GRAPH :f', 'g:g s:a p:b o:c(a b) o:d -:e g:f'],
])('SPARQL: %s', (text, expected) => expect(placed('sparql', `PREFIX : <x:> ${text}`)).toBe(expected));

test.each([
  [
    'n3',
    '@prefix : <x:> . { :a :b :c } => { :d = :e } . ( :f ) :g :h . :i!:j :k :l .',
    's:a p:b o:c(a b) s:d o:e(d _) o:f(_ first) p:g o:h(_ g) s:i -:j -:k -:l',
  ],
  [
    'owl-functional',
    'Prefix(:=<x:>) Ontology(Import(:i) Declaration(Class(:A)) AnnotationAssertion(:p :A "1"^^:d))',
    'o:i s:A p:p -:A d:d',
  ],
  ['owl-manchester', 'Prefix: : <x:> Import: :i Class: A Annotations: p "1" SubClassOf: B', 'o:i s:A p:p -:B'],
  [
    'owlxml',
    '<Ontology><Import>x:i</Import><Annotation><AnnotationProperty IRI="x:p"/></Annotation></Ontology>',
    'o:i p:p',
  ],
  [
    'tsv',
    '#curie_map:\n#  e: "x:"\nsubject_id\tpredicate_id\tobject_id\tmapping_justification\ne:a\te:b\te:c\te:d\n',
    's:a p:b o:c -:d',
  ],
])('%s: %s', (format, text, expected) => expect(placed(format, text)).toBe(expected));
