// How `filter` parts the formats whose records depend on what surrounds them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { gunzipSync } from 'node:zlib';
import { filter } from '../../src/lint';
import { all, collector, cutEvery, folderWith, withoutShortcuts } from './harness';

async function partedInChunks(name, text, size, options) {
  const [output, rejects, notes] = [collector(), collector(), []];
  const hear = ({ message }) => notes.push(message);
  const results = filter(
    { name, stream: cutEvery(size, text) },
    { output: output.stream, rejects: rejects.stream, onNote: hear, onFailure: hear, ...options },
  );
  await all(results);
  const counts = [results.summary.passed, results.summary.rejected];
  return { passed: `${output.bytes()}`, rejected: `${rejects.bytes()}`, counts, notes: notes.join('\n') };
}

async function parted(name, text, options = {}) {
  const result = await partedInChunks(name, text, 1e6, options);
  expect(await partedInChunks(name, text, 7, options)).toEqual(result);
  return result;
}

/** Each piece begins with where it must go: "+" to the output, "-" to the rejects, "=" to both. ">" is only written to the output. */
async function expectParts(name, pieces: string[], options = {}) {
  const joined = (marks) => pieces.flatMap((piece) => (marks.includes(piece[0]) ? piece.slice(1) : [])).join('');
  const result = await parted(name, joined('+-='), options);
  expect([result.passed, result.rejected]).toEqual([joined('+=>'), joined('-=')]);
  return result;
}

const PREFIX = '=@prefix : <http://e.org/> .\n';
const GOOD = '+:s :p :o .\n';
const BAD = '<http://e.org/{id}>';

describe('Turtle and TriG', () => {
  test('are parted by statement, with its comments', async () => {
    const pieces = [
      '=# licence\n',
      PREFIX,
      `-\n# why\n:s :p :o ;\n  :q ${BAD} . # so\r\n`,
      '+:s :p """a .\nb""" .',
      GOOD,
    ];
    expect((await expectParts('a.ttl', [...pieces, '+# end'])).counts).toEqual([2, 1]);
  });

  test.each([
    ['a bad prefix', ['-PREFIX b: <http://e.org/%>\n', '-:s :p 1, b:41 .\n', '-:s :p ""^^b: .\n', '+:s :p "b:a" .\n']],
    ['a prefix that is mended', ['-PREFIX b: <a b:>\n', '-b:s :p 1 .\n', '=PREFIX b: <urn:ab:>\n', '+b:s :p 1 .\n']],
    ['a bad base', ['-BASE <http://e.org/a b>\n', '-<s> :p 1 .\n', '-PREFIX b: <b#>\n', '-b:s :p 1 .\n']],
    ['an undeclared prefix', ['-u:a :p 1 .\n', GOOD, '-u:b :p 1 .\n']],
    ['a brace', ['-:s :p } .\n']],
    ['a missing dot', ['-:s :p :o\n:t :p :o .\n']],
    ['a missing dot before a directive', ['-:s :p :o\n', '=@prefix b: <urn:ab:> .\n', '+b:s :p 1 .\n']],
    ['an error in the middle of a line', ['-:s :p . ', '+:s :p 1 .', '- :s . . .\n']],
  ])('reject what follows from %s, and no more', (_, pieces) => expectParts('a.ttl', [PREFIX, GOOD, ...pieces, GOOD]));

  test('pass the uses of a declaration whose error is excused', () =>
    expectParts('a.ttl', [
      '=# iri-lint-disable-next-line\nPREFIX b: <http://e.org/a b/>\n',
      '-<http://e.org/a b> a b:C .\n',
      '+b:s a b:C .\n',
    ]));

  test('reject every use of a base from the settings that has an error', () =>
    expectParts('a.ttl', [PREFIX, '-<a> :p 1 .\n', GOOD, '-<b> :p 1 .\n'], {
      base: 'http://u:p@e.org/',
      rules: { HAS_PASSWORD: 'error' },
    }));

  test('reject all that follows a long string which is never closed', async () => {
    const { notes } = await expectParts('a.ttl', [PREFIX, GOOD, '-:s :p """a .\n:s :p :o .\n:s :p :o .\n']);
    expect(notes).toMatch('the rest of the file is rejected');
  });

  test('lose nothing after an error that ends the reading', async () => {
    const { notes } = await expectParts('a.ttl', [
      PREFIX,
      GOOD,
      `-:s :p ${'('.repeat(1001)}\n${':s :p :o .\n'.repeat(999)}`,
    ]);
    expect(notes).toMatch('nesting is deeper');
  });

  test.each([
    ['a graph with a rejected statement', ['=:g {\n', GOOD, `-:s :p ${BAD} .\n`, '+:s :p 1 ', '=}\n']],
    ['a rejected last statement', ['=GRAPH :g {', GOOD, '-:s :p ', '=}\n']],
    ['a graph that is clean', ['+:g { :s :p :o }\n', '+{}\n']],
    ['a graph with a bad name', [`-${BAD} {\n:s :p :o .\n:s :p :o }\n`]],
    ['a graph without a name to repeat', [`-[] {\n:s :p :o .\n:s :p ${BAD} }\n`]],
    ['a graph that is not closed', ['=:g {\n', GOOD, '>}\n', '-:h { :s :p :o . }\n']],
  ])('keep each statement in its graph, around %s', (_, pieces) =>
    expectParts('a.trig', [PREFIX, GOOD, ...pieces, GOOD]),
  );

  test.each([':s :p {id} .', ':s :p } .'])('pass no statement outside its graph after %s', async (broken) => {
    const { passed } = await parted('a.trig', `${PREFIX.slice(1)}:g {\n${broken}\n:t :p :o .\n}\n`);
    expect(passed).toMatch(/:g {\n}\s*$/);
  });

  test('close the graph that a file breaks off in', () =>
    expectParts('a.trig', [PREFIX, '=:g {\n', GOOD, '-:s :p', '>}\n']));

  test('are parted alike with the scanner and without', async () => {
    const many = ':s :p :o, _:a ; :q "x"@en .\n'.repeat(700);
    const troubles = [
      `:s :p ${BAD}, _:a .`,
      'PREFIX : <a b:>',
      PREFIX.slice(1),
      ':g {',
      ':s :p .',
      '}',
      `${BAD} {`,
      '}',
    ];
    const text = [PREFIX.slice(1), '', ...troubles, `:g {${many}}`, '[] {', 'u:a :p 1 }', ':g {', ''].join(`\n${many}`);
    const run = () => partedInChunks('a.trig', text, 50_001, {});
    expect(await run()).toEqual(await withoutShortcuts(run));
  });
});

describe('RDF/XML', () => {
  const RDF = 'xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"';
  const ROOT = `=<?xml version="1.0"?>\n<rdf:RDF ${RDF} xmlns:e="http://e.org/">`;
  const END = '=\n</rdf:RDF>\n';
  const NODE = '+\n<e:A rdf:about="http://e.org/a"><e:p>1</e:p></e:A>';

  test.each([
    ['a bad IRI', ['-\n<!-- why --><e:A><e:p><e:B rdf:about="http://e.org/{id}"/></e:p></e:A>', '+<e:A/>']],
    ['a wrong end tag', ['-<e:A><e:p>1</e:q></e:A>', '-<e:A><e:p>a & b</e:A>']],
    ['an undeclared prefix', ['-<u:A/>', NODE, '-<u:A/>']],
    ['an undeclared entity', ['-<e:A e:p="&u;"/>', NODE, '-<e:A><e:p>&u;</e:p></e:A>']],
    ['names in no namespace', ['-<A/>', NODE, '-<B/>']],
  ])('is parted by the children of its root, around %s', (_, pieces) =>
    expectParts('a.rdf', [ROOT, NODE, ...pieces, NODE, END]),
  );

  test('gives a bad declaration and its uses to the rejects alone', () =>
    expectParts('a.rdf', [
      ...['=<!DOCTYPE rdf:RDF [', '-<!ENTITY b "http://e.org/a b/">', `=]><rdf:RDF ${RDF} `, '-xmlns:b="&b;"', '= '],
      ...['-xml:base="http://e.org/a b"', '= xmlns:e="http://e.org/">', NODE, '-<b:A/>', '-<e:A e:p="&b;"/>'],
      ...['-<e:A rdf:about="a"/>', '-<e:A><e:p rdf:parseType="Literal"><b:i/></e:p></e:A>', NODE, END],
    ]));

  test.each(['<e:A><e:p>1</e:p>\n<e:B/>\n</rdf:RDF>', '<e:A></e:B>\n<e:B/>\n</rdf:RDF>', '<e:A><e:p>1'])(
    'closes the output, and rejects the rest from %j on',
    (rest) => expectParts('a.rdf', [ROOT, NODE, `-${rest}`, '>\n</rdf:RDF>\n']),
  );

  test('is one record if its root is a node', async () => {
    const text = (about) => `<?xml version="1.0"?>\n<rdf:Description ${RDF} rdf:about="${about}"/>\n`;
    const empty = `<rdf:RDF ${RDF}/>\n`;
    expect(await parted('a.rdf', text('urn:a:b c'))).toMatchObject({ passed: empty, rejected: text('urn:a:b c') });
    expect(await parted('a.rdf', text('urn:ab:c'))).toMatchObject({ passed: text('urn:ab:c'), rejected: empty });
  });
});

describe.each(['a.json', 'a.jsonld'])('the top array of %s', (name) => {
  const [good, bad] = ['a', '{id}'].map((path) => `{"@id": "http://e.org/${path}", "http://e.org/p": [1, {}]}`);
  const array = (...items) => `[\n  ${items.join(',\n  ')}\n]\n`;
  const options = name === 'a.json' ? { inputFormat: 'json', keys: ['@id'] } : {};

  test('is parted by item, and each part gets the commas that it needs', async () => {
    const broken = ['{"a": "\\q"}', '{"a": }', 'x', 'y'];
    expect(await parted(name, array(bad, good, ...broken, good, bad), options)).toMatchObject({
      passed: array(good, good),
      rejected: array(bad, ...broken, bad),
      counts: [2, 6],
    });
  });

  test.each([`{"a": [1}, ${good}]`, `{"a": 1, ${good}, ${good}]`, '{"a"', 'x, 1'])(
    'is closed in the output if it goes on with %s',
    async (rest) => {
      const { passed, rejected } = await parted(name, `[${good},${rest}`, options);
      expect([passed, rejected]).toEqual([`[${good}]\n`, `[${rest}`]);
    },
  );

  test('stands in, empty, for the part that a lone object does not go to', async () => {
    expect(await parted(name, good, options)).toMatchObject({ passed: good, rejected: '[]\n', counts: [1, 0] });
    expect(await parted(name, bad, options)).toMatchObject({ passed: '[]\n', rejected: bad, counts: [0, 1] });
  });
});

describe('the top graph of JSON-LD', () => {
  const partsOf = async (document) => {
    const { passed, rejected } = await parted('a.jsonld', JSON.stringify(document, null, 1));
    return [JSON.parse(passed), JSON.parse(rejected)];
  };
  const [good, bad] = [{ '@id': 'e:a', 'e:p': 1 }, { '@id': 'e:{id}' }];
  const e = 'http://e.org/';

  test('is parted by item, and a bad term goes with all that uses it, wherever it is defined', async () => {
    const context = { name: 'b:name', e, b: 'http://e.org/a b/' };
    const users = [{ name: 1 }, { '@id': 'b:a' }];
    expect(await partsOf({ '@graph': [...users, good, bad], '@context': context, '@id': 'e:g' })).toEqual([
      { '@graph': [good], '@context': { e }, '@id': 'e:g' },
      { '@graph': [...users, bad], '@context': context, '@id': 'e:g' },
    ]);
  });

  test.each([
    ['its name is bad', { '@context': { e }, '@graph': [good], '@id': 'e:a b' }],
    ['its vocabulary is bad', { '@context': { e, '@vocab': 'http://e.org/a b/' }, '@graph': [good] }],
    ['it is a blank node, which cannot be copied', { '@context': { e }, 'e:p': 1, '@graph': [good, bad] }],
  ])('is rejected whole if %s', async (_, document) => expect(await partsOf(document)).toEqual([[], document]));
});

test.each([
  ['a.nt', (label, iri) => `_:${label} <http://e.org/p> <${iri}>.\n`],
  ['a.jsonld', (label, iri) => `{"@id": "_:${label}", "@type": "${iri}"},`, '[', '{}]'],
  [
    'a.rdf',
    (label, iri) => `<r:Description r:nodeID='${label}' r:type="${iri}"/>`,
    '<r:RDF xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#">',
    '</r:RDF>',
  ],
] as const)('a note on %s names a blank node that is in both parts', async (name, record, start = '', end = '') => {
  const notesOf = async (label) =>
    (await parted(name, start + record('b1', 'http://e.org/') + record(label, 'http://e.org/ {') + end)).notes;
  expect(await notesOf('b1')).toMatch(/"_:b1" is in both .* loaded together/);
  expect(await notesOf('b12')).toBe('');
});

test.each(['utf8', 'utf16le'] as const)('a shared label is noted right after a BOM in %s', async (encoding) => {
  const bytes = Buffer.from('\uFEFF_:a <http://e.org/p> <http://e.org/> .\n<a b> <http://e.org/p> _:a .\n', encoding);
  expect((await parted('a.nt', bytes)).notes).toContain('"_:a" is in both');
});

test('the rejects are compressed as their name says', async () => {
  const rejects = join(folderWith(), 'rejects.txt.gz');
  await all(filter({ name: 'a.txt', stream: ['http://e.org/\na b\n'] }, { output: collector().stream, rejects }));
  expect(gunzipSync(readFileSync(rejects)).toString()).toBe('a b\n');
});

test('the summary owns up to a write that failed', async () => {
  const rejects = new Writable({ write: (_, __, done) => done(new Error('full')) });
  const results = filter({ name: 'a.txt', stream: ['a b\n'] }, { output: collector().stream, rejects });
  await expect(all(results)).rejects.toThrow('full');
  expect(results.summary.hasFailedWrite).toBe(true);
});
