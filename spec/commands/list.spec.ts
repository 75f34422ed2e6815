import { Counter, GROUP_OF } from '../../src/commands/counter';
import { lint, list } from '../../src/lint';
import { all, folderWith } from './harness';

const TURTLE = '@prefix e: <http://e.org/> .\ne:a e:p e:b .\ne:c e:p e:a .\ne:a e:p <urn:x:y> .\n';
const irisOf = async (name, text, options = {}) =>
  (await all(list({ name, stream: [text] }, options))).map(({ iri }) => iri);

test('gives each IRI with its range and position', async () => {
  const [first] = await all(list({ name: 'a.ttl', stream: [TURTLE] }));
  const range = { line: 2, column: 1, endLine: 2, endColumn: 4 };
  expect(first).toStrictEqual({ iri: 'http://e.org/a', file: 'a.ttl', ...range, position: 'subject' });
  expect((await all(list({ name: 'a.txt', stream: ['urn:x:y'] })))[0]).not.toHaveProperty('position');
});

test.each([
  [{ unique: true }, ['a', 'p', 'b', 'c', 'urn:x:y']],
  [{ defined: true }, ['a', 'c', 'a']],
  [{ unique: true, defined: true }, ['a', 'c']],
])('%j', async (options, names) => {
  expect((await irisOf('a.ttl', TURTLE, options)).map((iri) => iri.replace('http://e.org/', ''))).toEqual(names);
});

test.each([
  [
    'namespace',
    [
      ['http://E.org/', 1],
      ['http://u:p@e.org/a#', 1],
      ['urn:x:', 1],
    ],
  ],
  [
    'host',
    [
      ['e.org', 2],
      ['', 1],
    ],
  ],
  [
    'scheme',
    [
      ['http', 2],
      ['urn', 1],
    ],
  ],
] as const)('counts by %s', (part, expected) => {
  const counts = new Counter(part);
  for (const iri of ['urn:x:y', 'http://E.org/a', 'http://u:p@e.org/a#b']) counts.add(GROUP_OF[part](iri));
  expect(counts.largestFirst()).toEqual(expected);
});

test('gives the IRIs of JSON-LD term definitions, which a check counts too', async () => {
  const text = '{"@context": {"e": "http://e.org/", "name": "e:name", "born": {"@id": "e:born", "@type": "e:Date"}}}';
  expect(await irisOf('a.jsonld', text)).toEqual(['http://e.org/name', 'http://e.org/born', 'http://e.org/Date']);
  const results = lint({ name: 'a.jsonld', stream: [text] });
  await all(results);
  expect(results.summary.iris).toBe(3);
});

test('tells of a syntax error in a note that a summary of notes keeps', async () => {
  const notes = [];
  const results = list(folderWith({ 'a.ttl': '<urn:x:a> .\n<urn:x:b> .\n' }), { onNote: (note) => notes.push(note) });
  await all(results);
  expect(results.summary.errors).toBe(2);
  expect(notes).toMatchObject([{ topic: 'syntax', message: expect.stringContaining('FILE_SYNTAX at line 1') }]);
});
