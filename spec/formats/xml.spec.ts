import { createReader } from '../../src/formats/rdfxml';
import { MAX_ENTITY_LOOKAHEAD } from '../../src/formats/xml/entity-fix-guard';
import { expectSameWhereverCut } from './harness';
import { ANY_URI, dtd, node, ONTOLOGY, rdf, scan } from './rdfxml-fixtures';

describe('the IRI in an entity declaration', () => {
  const ENTITIES = dtd('<!ENTITY e "http://e.org/a b/"><!ENTITY inner "see &e;">');
  const isWritable = (body: string, cuts?: number[]) => scan(ENTITIES + node(body), cuts).iris[0].isWritable;

  it.each(['<ex:p rdf:resource="&e;c"/>', `<ex:p rdf:datatype="${ANY_URI}">&e;</ex:p>`, '<!-- &e; -->'])(
    'may be fixed beside %s',
    (body) => expect(isWritable(body, [80])).toBe(true),
  );

  it.each([
    '<ex:p>&e;</ex:p>',
    '<ex:p ex:label="&e;c"/>',
    '<ex:p>&inner;</ex:p>',
    '<ex:p rdf:parseType="Literal"><a rdf:about="&e;"/></ex:p>',
    '<ex:p rdf:parseType="Literal"><a xmlns="&e;"/></ex:p>',
  ])('is left alone beside %s', (body) => expect(isWritable(body, [80])).toBe(false));

  it('is left alone in a file too long to look through, however that is cut', () => {
    const body = `<ex:p>${'a'.repeat(MAX_ENTITY_LOOKAHEAD)}</ex:p>`;
    expect([isWritable(body), isWritable(body, [MAX_ENTITY_LOOKAHEAD + 100])]).toEqual([false, false]);
  });
});

test('a comment that may silence findings is passed on once', () => {
  const comment = '<!-- iri-lint-disable-next-line\nWHITESPACE -->';
  const source = rdf(`<!-- other -->${comment}<ex:A><![CDATA[ ]]></ex:A><?iri-lint-disable ?>`);
  expect(scan(source).comments.map(({ start, end }) => source.slice(start, end))).toEqual([comment]);
  expectSameWhereverCut(createReader, source);
});

test('a document without entities, which is not read ahead, is the same wherever it is cut', () => {
  expectSameWhereverCut(
    createReader,
    ONTOLOGY.replace(/<!ENTITY.*/g, '').replace(/&(xsd|zoo);/g, 'http://$1.example/'),
  );
});

test('occurrences tell prefixes', () => {
  const source = rdf(
    '<ex:A rdf:about="x:s"><ex:p rdf:ID="claim" rdf:datatype="x:d">1</ex:p></ex:A><ex:A rdf:ID="t"/>',
    ' xmlns="x:default"',
  );
  const { iris } = scan(source);
  expect(iris.flatMap(({ prefix }) => prefix ?? [])).toEqual(['rdf', 'ex', '']);
});

test('a value with very many escapes does not keep an entry for each', () => {
  const [{ iri, escapes }] = scan(rdf(`<rdf:Description rdf:about="x:${'&#233;a'.repeat(50_000)}"/>`)).iris.slice(-1);
  expect(iri).toBe(`x:${'éa'.repeat(50_000)}`);
  expect(escapes.length).toBeLessThan(10_000);
});
