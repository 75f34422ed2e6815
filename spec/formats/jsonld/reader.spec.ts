import { createReader, MAX_DOCUMENT_LENGTH } from '../../../src/formats/jsonld';
import { MAX_TERM_CHAIN_LENGTH, MAX_CONTEXTS_IN_FORCE } from '../../../src/formats/jsonld/context';
import { MAX_INCLUSION_DEPTH } from '../../../src/formats/jsonld/processor';
import { MAX_NESTING_DEPTH } from '../../../src/formats/reader';
import { expectSameWhereverCut, read } from '../harness';
import { expectToSurviveMutations } from '../mutations';
import { base, jsonld } from './harness';

const XSD = 'http://www.w3.org/2001/XMLSchema#';

const numbered = (count: number, entry: (index: number) => [string, unknown]) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => entry(index)));

// prettier-ignore
test.each([
  ['ids and types', {}, { '@id': 'a', '@type': ['T', 'v:U'], 'v:p': { '@id': '_:b' } }, 'http://b/a http://b/T v:U v:p'],
  ['a base', { '@base': '/x/' }, { '@id': '../y/a' }, 'http://b/y/a'],
  ['no base', { '@base': null }, { '@id': 'a' }, 'a'],
  ['a vocabulary', { '@vocab': '#' }, { '@type': 'T', p: 'text' }, 'http://b/doc#T http://b/doc#p'],
  ['aliases', { id: '@id', type: '@type' }, { id: 'v:a', type: 'v:T' }, 'v:a v:T'],
  ['prefixes', { p: 'e:q', e: 'http://e/', n: 'http://n' }, { p: 1, 'e:r': 1, 'n:s': 1 }, 'http://e/q http://e/r n:s'],
  ['coercion', { '@vocab': 'v:', p: { '@type': '@id' }, q: { '@type': '@vocab' } }, { p: ['a', null, 1], q: 'b' }, 'v:p http://b/a v:q v:b'],
  ['datatypes', { p: { '@id': 'v:p', '@type': 'v:D' } }, { p: [1, { '@value': 'x', '@type': 'v:E' }] }, 'v:p v:D v:E'],
  ['lists', { p: { '@id': 'v:p', '@type': '@id' } }, { p: { '@list': ['v:a', { '@set': ['v:b'] }] } }, 'v:p v:a v:b'],
  ['id maps', { p: { '@id': 'v:p', '@container': '@id' } }, { p: { a: {}, '@none': {} } }, 'v:p http://b/a'],
  ['type maps', { p: { '@id': 'v:p', '@container': '@type' } }, { p: { 'v:T': 'a' } }, 'v:p v:T http://b/a'],
  ['index maps', { p: { '@id': 'v:p', '@container': '@index' } }, { p: { 'x:y': { '@id': 'v:a' } } }, 'v:p v:a'],
  ['indexes by property', { '@vocab': 'v:', i: { '@type': '@id' }, p: { '@container': '@index', '@index': 'i' } }, { p: { a: {} } }, 'v:p v:i http://b/a'],
  ['language maps', { '@vocab': 'v:', p: { '@container': '@language' } }, { p: { en: 'x' } }, 'v:p'],
  ['reverse properties', { r: { '@reverse': 'v:r' } }, { r: { '@id': 'v:a' }, '@reverse': { 'v:p': {} } }, 'v:r v:a v:p'],
  ['nests and inclusions', { n: '@nest' }, { n: { 'v:p': 1 }, '@included': [{ '@id': 'v:a' }] }, 'v:p v:a'],
  ['JSON literals', { j: { '@id': 'v:j', '@type': '@json' } }, { j: { '@id': 'x' }, 'v:p': { '@value': { '@id': 'y' }, '@type': '@json' } }, 'v:j v:p'],
  ['terms set to null', { '@vocab': 'v:', p: null }, { p: { '@id': 'x' }, q: 1 }, 'v:q'],
  ['a context set to null', { '@vocab': 'v:' }, { p: { '@context': null, q: 1 } }, 'v:p'],
  ["a property's context", { '@vocab': 'v:', p: { '@context': { '@vocab': 'w:' } } }, { p: { q: { r: 1 } }, s: 1 }, 'v:p w:q w:r v:s'],
  ["a type's context", { '@vocab': 'v:', T: { '@context': { '@vocab': 'w:' } } }, { '@type': 'T', p: { q: 1 } }, 'v:T w:p v:q'],
  ['one that propagates', { '@vocab': 'v:', T: { '@context': { '@propagate': true, '@vocab': 'w:' } } }, { '@type': 'T', p: { q: 1 } }, 'v:T w:p w:q'],
  ['one that does not', { '@vocab': 'v:' }, { p: { '@context': { '@propagate': false, '@vocab': 'w:' }, q: { r: 1 } } }, 'v:p w:q v:r'],
  ['a term that needs itself', { a: 'b', b: 'a', '@vocab': 'v:' }, { a: 1 }, 'v:a'],
])('reads %s', (_, context, body, listed) => {
  expect(jsonld({ ...body, '@context': context })).toMatchObject({ listed, parseErrors: [] });
});

test('xsd:anyURI values are literals, and stay unresolved', () => {
  const p = { '@id': 'v:p', '@type': `${XSD}anyURI` };
  const { iris } = jsonld({ '@context': { p, xsd: XSD }, p: ['a', { '@value': 'b', '@type': 'xsd:anyURI' }] });
  expect(iris.filter(({ role }) => role === 'literal').map(({ iri }) => iri)).toEqual(['a', 'b']);
});

test('declarations are reported once, used or not', () => {
  const scoped = (iri: string) => ({ '@id': 'e:p', '@context': { x: iri } });
  const context = { '@base': 'http://c/', '@vocab': 'v:', e: 'http://e/', used: scoped('u:x'), idle: scoped('i:x') };
  const { declared } = jsonld({ '@context': context, used: [{ '@context': {}, used: { x: 1 } }, { x: 2 }] });
  expect(declared).toBe('http://c/ v: http://e/ http://e/p u:x http://e/p i:x');
});

test('a use holds only its own part of the IRI', () => {
  const source = '{"@context": {"é": "http://e/", "a b": "é:a b"}, "a b": 1, "\\u00e9:x\\/y": 1}';
  expect(read(createReader, source).iris.filter(({ role }) => role === 'term')).toMatchObject([
    { iri: 'http://e/a b', text: '', isWritable: false },
    { iri: 'http://e/x/y', text: 'x/y', termStart: source.indexOf('\\u'), isWritable: true },
  ]);
});

test('nothing is writable that would part a term from its uses, or repeat a key', () => {
  const context = { '@vocab': 'v:', 'a b': { '@container': '@set' }, 'v:c d': { '@id': 'v:c d' } };
  const { iris } = jsonld({ '@context': context, 'v:e f': 1, 'v:e%20f': 2, 'v:g h': 3 });
  expect(iris.filter(({ isWritable }) => isWritable).map(({ iri }) => iri)).toEqual(['v:', 'v:g h']);
});

test('a key without an IRI is noted, and its value still read', () => {
  expect(jsonld({ plain: { '@id': 'v:a' } })).toMatchObject({
    listed: 'v:a',
    notes: [expect.stringContaining('"plain"')],
  });
});

test.each([
  { '@id': 1 },
  { '@type': [{ a: 1 }] },
  { '@context': 1 },
  { '@context': { '@vocab': 1 } },
  { '@context': { a: 1 } },
])('%j is a fault', (document) => expect(jsonld(document).parseErrors).toMatchObject([{ code: 'FILE_SYNTAX' }]));

test('reading goes on after a fault in the JSON', () => {
  const { iris, parseErrors } = read(createReader, '[{"@id": "v:a",} {"@id": "v:b"}]');
  expect([iris.length, parseErrors.length]).toEqual([2, 1]);
});

describe('a remote context', () => {
  const url = 'https://example.org';

  test('that is missing is reported once, and what can be known is checked', () => {
    const node = {
      '@context': url,
      '@id': 'a',
      '@type': 'T',
      'dc:title': 1,
      knows: { '@id': 'urn:x:y' },
      'http://e/p': 1,
    };
    expect(jsonld([node, { '@context': [`${url}/`, { e: 'http://e/' }], 'e:q': { '@id': 'ex:a b' } }])).toMatchObject({
      parseErrors: [{ code: 'CONTEXT_NOT_LOADED', message: expect.stringContaining(url) }],
      listed: 'http://b/a urn:x:y http://e/p http://e/q',
      declared: 'http://e/ ex:a b',
      notes: [],
    });
  });

  test('that is supplied defines terms, but no base', () => {
    const remote = {
      [`${url}/`]: ['/more', { '@base': 'http://no/' }],
      [`${url}/more`]: { p: { '@id': 'v:p', '@type': '@id' } },
    };
    expect(jsonld({ '@context': url, p: 'a' }, remote)).toMatchObject({
      listed: 'v:p http://b/a',
      declared: '',
      parseErrors: [],
    });
  });

  test('may be imported and overridden', () => {
    const document = { '@context': { '@import': url, e: 'http://new/' }, p: 1, q: 1 };
    expect(jsonld(document, { [url]: { '@vocab': 'v:', e: 'http://old/', p: 'e:p' } }).listed).toBe('http://new/p v:q');
  });

  test('may be its own scoped context, but not include itself', () => {
    const document = { '@context': url, p: { p: { p: 1 } } };
    expect(jsonld(document, { [url]: { p: { '@id': 'v:p', '@context': url } } }).parseErrors).toEqual([]);
    expect(jsonld(document, { [url]: [url, url, { p: 'v:p' }] })).toMatchObject({
      listed: 'v:p v:p v:p',
      parseErrors: [{ message: expect.stringContaining('includes itself') }],
    });
  });

  test.each(['<html>', '{}'])('is refused if its file is %s', (text) => {
    const contexts = new Map([[url, text]]);
    expect(() => read(createReader, `{"@context": "${url}"}`, { contexts })).toThrow('cannot be used');
  });
});

describe('limits', () => {
  test('a document is refused as soon as it is too long', () => {
    const text = ' '.repeat(MAX_DOCUMENT_LENGTH + 1);
    expect(() => read(createReader, text, {}, [text.length])).toThrow('up to 64 MB');
  });

  test('the deepest nesting can be read', () => {
    const opening = '{"@context": {"@vocab": "v:"}, "p":'.repeat(MAX_NESTING_DEPTH - 1);
    const { iris } = read(createReader, `${opening}1${'}'.repeat(MAX_NESTING_DEPTH - 1)}`);
    expect(iris).toHaveLength(2 * (MAX_NESTING_DEPTH - 1));
  });

  test('chains of terms and contexts end', () => {
    const terms = numbered(MAX_TERM_CHAIN_LENGTH + 1, (index) => [`t${index}`, `t${index + 1}`]);
    expect(() => jsonld({ '@context': terms })).toThrow('defined through more than');
    expect(() => jsonld({ '@context': Array(MAX_CONTEXTS_IN_FORCE + 1).fill({}) })).toThrow('in force at once');
    const including = (count: number, times: number) =>
      numbered(count, (index) => [`c:${index}`, Array(times).fill(`c:${index + 1}`)]);
    expect(() => jsonld({ '@context': 'c:0' }, including(MAX_INCLUSION_DEPTH + 1, 1))).toThrow('include one another');
    expect(() => jsonld({ '@context': 'c:0' }, including(50, 2))).toThrow('in force at once');
  });
});

test('cuts change nothing, and damage is survived', () => {
  const m = { '@container': '@type', '@context': { '@base': 'x/' } };
  const context = ['http://r/', { '@import': 'http://r/', e: 'http://e/', id: '@id', m, T: { '@context': [null] } }];
  const source = JSON.stringify({
    '@context': context,
    id: 'e:a\n',
    m: { T: 'b' },
    '@graph': [{ '@type': 'T', p: 1 }],
  });
  const options = { base, contexts: new Map([['http://r/', '{"@context": {"@vocab": "v:"}}']]) };
  expectSameWhereverCut(createReader, source, options);
  const pieces = ['"', '\\u0065', ',', ':', '{', '}', '[', ']', 'null', '"@context":', '"@nest":', '@', 'e:'];
  expectToSurviveMutations(createReader, source, pieces, options);
});

test('a schema under a dropped key breaks no grammar and declares nothing', () => {
  const properties = { '@id': { type: 'string' }, '@context': { description: 'What it means', minItems: 1 } };
  const said = jsonld({ '@id': 'v:a', $validation: { properties, '@type': 'string' }, 'v:p': { '@id': 1 } });
  expect(said).toMatchObject({ declared: '', parseErrors: [{ message: 'a value of "@id" must be a string' }] });
  expect(said.iris.filter((each) => each.isTypeWithoutVocabulary)).toEqual([]);
});

test("a frame's wildcard is no fault", () => expect(jsonld({ '@id': {}, '@type': [{}] }).parseErrors).toEqual([]));

test('prose and bare names are reported, but have no fix', () => {
  const context = { '@vocab': 'v:', p: { '@type': '@id' } };
  const { iris } = jsonld({ '@context': context, '@type': 'A B', 'c d': 1, p: ['not known', 'img/a b.png'] });
  expect(iris.filter(({ text }) => text.includes(' ')).map(({ text, isWritable }) => [text, isWritable])).toEqual([
    ['A B', false],
    ['c d', false],
    ['not known', false],
    ['img/a b.png', true],
  ]);
});

test('rules are told what each IRI stands as', () => {
  const { iris } = jsonld({
    '@context': { e: 'http://e/', C: 'http://e/C_' },
    '@id': 'C:1',
    '@type': 'T',
    'e:p': [{ '@id': 'e:o' }, { '@value': '', '@type': 'D' }, { '@context': { '@vocab': 'v:' }, '@type': 'U' }],
  });
  expect(
    iris.map(({ text, position, prefix, nonPrefixIri }) => [text, position, prefix, nonPrefixIri].join('|')),
  ).toEqual([
    'http://e/||e|',
    'http://e/C_|||',
    'C:1|subject||http://e/C_',
    'T|object||',
    'p|predicate||',
    'o|object||',
    'D|datatype||',
    'v:|||',
    'U|object||',
  ]);
});

describe('a named key', () => {
  const document = { '@context': { '@vocab': 'v:', b: { '@type': '@id' } }, a: 'x', b: 'y', c: 'http://e/z' };

  test('adds its values, each once', () => {
    expect(jsonld(document, {}, { fields: ['a', 'b'] }).listed).toBe('v:a http://b/x v:b http://b/y v:c');
  });

  test('that is missing is only noted', () => {
    expect(jsonld(document, {}, { fields: ['d'] }).notes).toEqual([expect.stringContaining('there is no key "d"')]);
  });
});
