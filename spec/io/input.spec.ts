import { createReadStream, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import { lint, LintError, list } from '../../src/lint';
import { all, check, cutEvery, folderWith, samples } from '../commands/harness';

const utf16 = (text) => Buffer.from(text, 'utf16le');
const AS_SAVED = {
  'a byte-order mark': (text) => `\uFEFF${text}`,
  'UTF-16LE': (text) => utf16(`\uFEFF${text}`),
  'UTF-16BE': (text) => utf16(`\uFEFF${text}`).swap16(),
  'UTF-16 without a mark': utf16,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'no final newline': (text) => text.trimEnd(),
  gzip: gzipSync,
  'gzip in two members, padded': (text) =>
    Buffer.concat([...cutEvery(33, text).map((part) => gzipSync(part)), Buffer.alloc(9)]),
};

describe.each(Object.entries(samples('é a')))('%s', (name, text) => {
  const expected = [`2:${text.split('\n')[1].indexOf('é a') + 2} WHITESPACE`];

  test.each(Object.entries(AS_SAVED))('gives the same with %s, whole or byte by byte', async (_, save) => {
    for (const content of [save(text), cutEvery(1, save(text))]) {
      expect(await check(name, content)).toMatchObject({ places: expected, failures: [] });
    }
  });

  test('gives the same in a legacy encoding that is named', async () => {
    const content = Buffer.from(text.replaceAll('𝒜', 'A'), 'latin1');
    expect(await check(name, content, { encoding: 'windows-1252' })).toMatchObject({ places: expected, failures: [] });
  });

  test('is known by an extension in capitals', async () => {
    expect((await check(name.toUpperCase(), text)).places).toEqual(expected);
  });
});

test('a table typed with a space after each comma is read without them, and says so', async () => {
  const { places, notes } = await check('a.csv', 'name, url\nA, http://e.org/\nB,  http://e.org/\n');
  expect(places).toEqual(['3:4 WHITESPACE']);
  expect(notes).toContainEqual(expect.stringContaining('the space after each delimiter'));
});

test('stray quotes that pair up hide no row in silence', async () => {
  const text = 'id,note,url\n1,"Heroes,https://e.org/a b\n2,x,https://e.org/c d\n3,12",https://e.org/e\n';
  expect((await check('a.csv', text)).notes).toContainEqual(expect.stringContaining('a stray quote'));
  expect((await check('a.tsv', text.replaceAll(',', '\t'))).places).toEqual(['2:26 WHITESPACE', '3:20 WHITESPACE']);
});

test('a key that is asked for is read, whatever context a .json file has', async () => {
  const text = '{"@context": "https://schema.org", "url": "https://e.org/a b"}';
  expect((await check('a.json', text, { keys: ['url'] })).places).toEqual(['1:59 WHITESPACE']);
});

test('Turtle under the name of N-Triples gets one message', async () => {
  expect(await check('a.nt', `@prefix : <a:> .\n${':a :b :c .\n'.repeat(30)}`)).toMatchObject({
    findings: [],
    failures: [{}],
  });
});

test('a stream that fails before its turn is a failure like any other', async () => {
  const streams = [join(folderWith(), 'none'), join(folderWith(), 'none')].map((path) => createReadStream(path));
  const results = lint(streams, { onFailure() {} });
  await all(results);
  expect(results.summary.failures).toBe(2);
  expect(() => lint(Buffer.from('a'))).toThrow('expected a path, a stream');
});

describe('encodings', () => {
  const latin1 = (text) => Buffer.from(text, 'latin1');

  test('a list or table may be Windows-1252, however late that shows', async () => {
    const { findings, notes } = await check(
      'a.txt',
      cutEvery(5000, latin1(`${'http://example.org/a\n'.repeat(9000)}http://example.org/\x80 \xE9\n`)),
    );
    expect(findings).toMatchObject([{ line: 9001, iri: 'http://example.org/€ é' }]);
    expect(notes).toEqual([expect.stringContaining('Windows-1252')]);
  });

  test('one bad byte does not make UTF-8 another encoding', async () => {
    const content = Buffer.concat([latin1('http://example.org/\xFF\n'), Buffer.from('http://example.org/äö\n')]);
    expect((await check('a.txt', content)).places).toEqual(['1:20 FILE_ENCODING']);
  });

  test('a bad byte in RDF is one finding at its place', async () => {
    const content = latin1(
      '<http://e.org/\xE9> <http://e.org/p> "\xED\xA0\x80" .\n<http://e.org/ s> <http://e.org/p> _:a . #\xC3',
    );
    for (const chunks of [content, cutEvery(1, content)]) {
      const { places, findings } = await check('a.nt', chunks);
      expect(places).toEqual(['1:15 FILE_ENCODING', '1:36 FILE_ENCODING', '2:15 WHITESPACE', '2:43 FILE_ENCODING']);
      expect(findings[0]).toMatchObject({ iri: null, component: null, message: expect.stringContaining('0xE9') });
    }
  });

  test('a line lists 100 bad bytes, and says that it stops', async () => {
    const { findings } = await check('a.nt', cutEvery(99, latin1(`# ${'\xE9 '.repeat(3000)}\n# \xE9`)));
    expect(findings.map(({ line }) => line)).toEqual([...Array(100).fill(1), 2]);
    expect(findings[99].message).toContain('no more are listed');
  });

  test('a run of bad bytes is one finding wherever it is cut', async () => {
    const content = latin1(samples('a')['a.rdf'].replace('é𝒜', '\xFF'.repeat(40) + 'a'.repeat(3000)));
    expect((await check('a.rdf', cutEvery(1, content))).places).toEqual(['1:71 FILE_ENCODING']);
  });

  test('RDF in UTF-16 gets a note', async () => {
    expect((await check('a.nt', utf16(`\uFEFF${samples('a')['a.nt']}`))).notes).toEqual([
      expect.stringContaining('expect UTF-8'),
    ]);
  });

  test.each([
    ['koi8-r', '\xC1', 'а'],
    ['latin-1', '\xE9', 'é'],
    ['shift_jis', '\x93\xFA', '日'],
  ])('%s can be named', async (encoding, bytes, text) => {
    const found = await all(list({ name: 'a.txt', stream: cutEvery(1, latin1(`a:${bytes}`)) }, { encoding }));
    expect(found).toEqual([{ iri: `a:${text}`, file: 'a.txt', line: 1, column: 1, endLine: 1, endColumn: 4 }]);
  });

  test('XML declares its own', async () => {
    const text = `<?xml version="1.0" encoding="ISO-8859-1"?>${samples('é a')['a.rdf'].replace('𝒜', '')}`;
    expect((await check('a.rdf', latin1(text))).findings).toMatchObject([{ iri: 'http://example.org/é a' }]);
  });

  const declaring = (label, path) =>
    latin1(`<?xml version="1.0" encoding="${label}"?>${samples(path)['a.rdf'].replace('é𝒜', '')}`);

  test.each([
    ['ISO-8859-1', '\x80'],
    ['latin1', '\x80'],
    ['ISO-8859-9', '\x80'],
    ['windows-1252', '€'],
  ])('in XML, the byte 0x80 of %s is %j', async (label, character) => {
    const found = await all(list({ name: 'a.rdf', stream: [declaring(label, '\x80\xE9')] }));
    expect(found.at(-1).iri).toBe(`http://example.org/${character}é`);
  });

  test('in XML, US-ASCII has no byte past 127', async () => {
    expect((await check('a.rdf', declaring('us-ascii', '\xE9'))).places).toEqual(['2:48 FILE_ENCODING']);
  });

  const page = (meta, path) => `<!DOCTYPE html>${meta}${samples(path)['a.html'].replace('é', '')}`;

  test.each([
    ['<meta charset="koi8-r">', '\xC1', 'а'],
    ['<META http-equiv="Content-Type" content="text/html; charset=Shift_JIS">', '\x93\xFA', '日'],
    ['<!-- <meta charset=koi8-r> --><meta charset=iso-8859-1>', '\xE9', 'é'],
    ['<meta charset="iso-8859-1">', '\xC3\xA9', 'é'],
    ['<meta charset="utf-16">', '\xC3\xA9', 'é'],
    ['', '\xE9', 'é'],
  ])('in a page with %j, the bytes %j are %s', async (meta, bytes, text) => {
    const { findings } = await check('a.html', latin1(page(meta, `${bytes}/a b`)));
    expect(findings).toMatchObject([{ code: 'WHITESPACE', iri: `http://example.org/${text}/a b` }]);
  });

  test('a meta element in a literal declares nothing', async () => {
    const content = latin1('_:a <http://e.org/p> "<meta charset=koi8-r> \xC1" .\n');
    expect((await check('a.nt', content)).places).toEqual(['1:45 FILE_ENCODING']);
  });

  test('ISO-2022-JP is known by its escape sequences', async () => {
    const found = await all(list({ name: 'a.urls', stream: ['http://e.org/\x1B$BF|\x1B(B\n'] }));
    expect(found).toMatchObject([{ iri: 'http://e.org/日' }]);
  });
});

test.each([
  ['04224d180000', 'lz4 -dc'],
  [gzipSync(gzipSync('a')).toString('hex'), 'compressed twice'],
  ['504b0304', 'zip'],
  ['fffe00003c000000', 'UTF-32'],
  ['89504e470d0a1a0a0000000d4948445200000001', 'binary'],
  [Buffer.from('<!DOCTYPE html>\n<p>Not found').toString('hex'), 'HTML page'],
])('a file of the bytes %s gets one message: %s', async (bytes, cause) => {
  const result = await check('a.ttl', Buffer.from(bytes, 'hex'));
  expect(result).toMatchObject({ findings: [], failures: [{ message: expect.stringContaining(cause) }] });
});

test.each(["[] <a:p> '", '[] <a:é> "', '#'])('control characters after %j do not make Turtle binary', async (start) => {
  const text = `${start}${'\0\x01\x02\x1F'.repeat(50)}${start.at(-1)} .\n`;
  expect((await check('a.ttl', text, { base: 'http://e.org/' })).failures).toEqual([]);
});

test('a record past the limit is refused at its place, without reading on', async () => {
  function* endless() {
    yield 'http://example.org/a b\nhttp://example.org/';
    for (;;) yield 'a'.repeat(2 ** 20);
  }
  const result = await check('a.txt', Object.assign([], { [Symbol.iterator]: endless }));
  expect(result).toMatchObject({
    places: ['1:21 WHITESPACE'],
    failures: [{ line: 2, column: 1, message: expect.stringContaining('64 MB') }],
  });
});

test('a base that grows without end is refused', async () => {
  const { failures } = await check('a.ttl', '@base <abcdefghijklmno/> .\n'.repeat(1100), { base: 'http://e.org/' });
  expect(failures).toMatchObject([{ line: 1024, message: 'this base is longer than 16 kB' }]);
});

describe('paths', () => {
  const bad = 'http://example.org/a b\n';
  const folder = folderWith({
    'b.list': bad,
    'a/c.txt': bad,
    'a/README.txt': 'Read this first.\n',
    'a/picture.png': '',
    '.hidden/d.list': bad,
    'node_modules/e.list': bad,
  });
  symlinkSync(folder, join(folder, 'a/loop'));
  const filesOf = async (inputs, options) =>
    (await all(lint(inputs, options))).map(({ file }) => relative(folder, file));

  test('a folder is walked in order, and what is passed over is named', async () => {
    const notes = [];
    expect(await filesOf([folder, join(folder, 'b.list')], { onNote: (note) => notes.push(note) })).toEqual([
      'a/c.txt',
      'b.list',
    ]);
    expect(notes.map(({ file }) => relative(folder, file))).toEqual(['', 'a/README.txt']);
  });

  test('a glob is expanded, less what is excluded', async () => {
    expect(await filesOf(join(folder, '{*.list,a/c.*}'))).toEqual(['a/c.txt', 'b.list']);
    expect(await filesOf(join(folder, '{*.list,a/c.*}'), { exclude: ['*.txt'] })).toEqual(['b.list']);
  });

  test('without onFailure, failures are thrown after the other files', async () => {
    const results = lint([join(folder, 'none.nt'), join(folder, '*.none'), join(folder, 'b.list')]);
    const error = await all(results).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(LintError);
    expect(error.failures.map(({ message }) => message)).toEqual([
      'no such file or directory',
      'no file matches this pattern',
    ]);
    expect(results.summary).toMatchObject({ errors: 1, failures: 2 });
  });
});

test('a file without IRIs is said to have none', async () => {
  expect((await check('a.nt', '')).notes).toEqual(['no IRI was found']);
});

test('a wrong option is refused at once', () => {
  expect(() => lint('a.nt', { colums: ['url'] })).toThrow(/did you mean "columns"/);
  expect(() => lint('a.nt', { base: 'relative/' })).toThrow(/base: expected an absolute IRI/);
});
