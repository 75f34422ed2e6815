import { Parser } from 'n3';
import { FORMATS } from '../../src/formats';
import { read } from '../formats/harness';
import { readData, readRows } from './shared';

const IMPLIED = /^http:\/\/www\.w3\.org\/(1999\/02\/22-rdf-syntax-ns|2001\/XMLSchema)#/;
const N3_FORMATS = { ntriples: 'N-Triples', nquads: 'N-Quads', turtle: 'Turtle', trig: 'TriG' };

const nameOf = ({ termType, value }) => (termType === 'NamedNode' ? value : undefined);

/** Each IRI of the quads with its position, and each triple whose object is an IRI. */
function describeQuads(quads, found = { positions: new Set<string>(), triples: new Set<string>() }) {
  for (const { subject, predicate, object, graph } of quads) {
    const terms = { subject, predicate, object, graph, datatype: object.datatype ?? {} };
    for (const [position, term] of Object.entries(terms)) {
      if (term.termType === 'Quad') describeQuads([term], found);
      else if (nameOf(term)) found.positions.add(`${position} ${term.value}`);
    }
    if (nameOf(object)) found.triples.add(`${nameOf(subject)} ${predicate.value} ${object.value}`);
  }
  return found;
}

const rows = ['rdf', 'json-ld'].flatMap((suite) =>
  readRows(`suites/${suite}/index.jsonl`)
    .filter(({ kind, format, result }) => kind !== 'negative' && (result || format in N3_FORMATS))
    .map((row) => ({ ...row, load: (file) => readData(`suites/${suite}/${file}`) }))
    // The expected quads are the suites' only N-Quads.
    .flatMap((row) => (row.result?.endsWith('.nq') ? [row, { ...row, file: row.result, format: 'nquads' }] : row)),
);

test('the suites have every RDF format', () => {
  expect(new Set(rows.map(({ format }) => format))).toEqual(new Set([...Object.keys(N3_FORMATS), 'rdfxml', 'jsonld']));
});

// Where a test has no expected triples, those that N3.js finds in it serve instead.
test.each(rows)('$file has its terms where its triples have them', ({ file, format, base, result, load }) => {
  const parser = new Parser({ format: result ? 'N-Quads' : N3_FORMATS[format], baseIRI: base });
  const { positions, triples } = describeQuads(parser.parse(load(result ?? file)));
  const terms = read(FORMATS[format].load(), load(file), { base }).iris.filter(({ role }) => role === 'term');
  // A node or graph that nothing is said about is in no triple.
  const inTriples = new Set([...positions].map((each) => each.slice(each.indexOf(' ') + 1)));
  const used = terms.filter(({ iri }) => inTriples.has(iri));

  const givenPositions = used.flatMap(({ position, iri }) => (position ? `${position} ${iri}` : []));
  expect(givenPositions.filter((each) => !positions.has(each))).toEqual([]);
  const placed = new Set(used.flatMap(({ position, iri }) => (position ? iri : [])));
  expect([...inTriples].filter((iri) => !placed.has(iri) && !IMPLIED.test(iri))).toEqual([]);

  const objects = used.filter(({ predicate }) => predicate !== undefined);
  const givenTriples = objects.map(({ subject, predicate, iri }) => `${subject} ${predicate} ${iri}`);
  expect(givenTriples.filter((each) => !triples.has(each))).toEqual([]);
  // JSON-LD may write an object as a subject, under "@reverse", and a graph may be an object too.
  if (format === 'jsonld') return;
  // In `:s :p << :a :b :c ~ :r >>`, the reifier is written as a subject.
  const isReifier = (triple) => load(file).includes('~') && givenPositions.includes(`subject ${triple.split(' ')[2]}`);
  const isImplied = (triple) =>
    IMPLIED.test(triple.split(' ')[2]) || /#(subject|predicate|object) /.test(triple) || isReifier(triple);
  expect([...triples].filter((each) => !givenTriples.includes(each) && !isImplied(each))).toEqual([]);
});
