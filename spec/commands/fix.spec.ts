import fc from 'fast-check';
import { execFileSync } from 'node:child_process';
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { Patch } from '../../src/commands/patch';
import { fix } from '../../src/lint';
import { applyEdits } from '../../src/util/edits';
import { all, brief, collector, cutEvery, folderWith, samples } from './harness';
import { mutationCount } from '../formats/harness';

async function fixed(name, content, options = {}) {
  const output = collector();
  const results = fix({ name, stream: cutEvery(7, content) }, { output: output.stream, ...options });
  const left = (await all(results)).map(brief);
  return { bytes: output.bytes(), text: output.bytes().toString(), left, summary: results.summary };
}

const STORED = {
  'UTF-8': (text) => Buffer.from(text),
  'a mark and CRLF': (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
  'UTF-16BE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
};

describe.each(Object.keys(samples('')))('%s', (name) => {
  test.each(Object.entries(STORED))('in %s changes in the faulty IRI only, and once', async (_, store) => {
    const [bad, good] = ['é a|b%', 'é%20a%7Cb%25'].map((path) => store(samples(path)[name]));
    const path = join(folderWith({ [name]: bad }), name);
    const first = fix(path);
    expect(await all(first)).toEqual([]);
    expect(first.summary).toMatchObject({ mendedIris: 1, mendedFiles: 1 });
    expect(readFileSync(path)).toEqual(good);
    const { ino } = statSync(path);
    await all(fix(path));
    expect(statSync(path).ino).toBe(ino);
    expect((await fixed(name, bad)).bytes).toEqual(good);
  });
});

const about = (iri) => samples('')['a.rdf'].replace('http://example.org/', iri);

test.each([
  ['a.nt', '_:a <http://e.org/\\u00E9\\u0020a> "a b" .', '_:a <http://e.org/\\u00E9%20a> "a b" .'],
  ['a.nt', '_:a <http://e.org/\\uD835\\uDC9C> _:b .', '_:a <http://e.org/\\U0001D49C> _:b .'],
  ['a.ttl', '@prefix : <http://e.org/a b#> . :a :b\\#c :d\\% .', '@prefix : <http://e.org/a%20b#> . :a :b%23c :d%25 .'],
  [
    'a.ttl',
    '@base <http://e.org/a/> . <../b c> a <d e/../f> .',
    '@base <http://e.org/a/> . <../b%20c> a <d%20e/../f> .',
  ],
  ['a.json', '["http:\\/\\/e.org\\/a\\"b"]', '["http:\\/\\/e.org\\/a%22b"]'],
  ['a.csv', 'url\n"http://e.org/a""b,c\n"\n', 'url\n"http://e.org/a%22b,c"\n'],
  ['a.rdf', about('http://e.org/?a&amp;b&lt;c&d=e'), about('http://e.org/?a&amp;b%3Cc&amp;d=e')],
  ['a.txt', ' <http://e.org/a b> \n', 'http://e.org/a%20b\n'],
])('%s: %s keeps its own escaping', async (name, bad, good) => {
  expect(await fixed(name, bad)).toMatchObject({ text: good, left: [] });
});

test('keeps Windows-1252, and bytes that are valid in no encoding', async () => {
  for (const [name, text] of [
    ['a.txt', 'http://e.org/\x80\xE9 a\n'],
    ['a.nt', '_:a <http://e.org/\xFF a> "\xC3" .\n'],
  ]) {
    expect((await fixed(name, Buffer.from(text, 'latin1'))).bytes.toString('latin1')).toBe(text.replace(' a', '%20a'));
  }
});

test('respells valid IRIs only when told to, and then only those with a finding', async () => {
  const text = 'HTTP://E.org:80/a/../%7e\nhttp://e.org/%C3%A9\nhttp://e.org/\uFFFD\n';
  expect((await fixed('a.txt', text)).text).toBe(text);
  const unsafely = await fixed('a.txt', text, { unsafe: true });
  expect(unsafely).toMatchObject({ text: text.replace(/.*/, 'http://e.org/~'), left: ['3:14 REPLACEMENT_CHARACTER'] });
  expect((await fixed('a.txt', 'http://e.org/é', { conformance: 'uri' })).summary.mendedIris).toBe(0);
  expect((await fixed('a.txt', 'http://e.org/é', { conformance: 'uri', unsafe: true })).text).toBe(
    'http://e.org/%C3%A9',
  );
});

test('fixes a near miss at its declaration when told to', async () => {
  const text = '@prefix o: <https://www.w3.org/2002/07/owl> . o:a o:b o:c .';
  expect((await fixed('a.ttl', text, { unsafe: true })).text).toBe(
    '@prefix o: <http://www.w3.org/2002/07/owl#> . o:a o:b o:c .',
  );
});

test.each([
  ['a.csv', 'id,note,url\n1,"say \\"hi\\", ok then",https://e.org/a\n2,x,https://e.org/c\n'],
  ['a.csv', 'url\n"https://e.org/1\nhttps://e.org/2"\nnot available\n'],
  ['a.tsv', 'id\turl\n1\thttp://e.org/\n2\t"http://e.org/a" x\n'],
  ['a.txt', 'My links\nhttps://e.org/1 https://e.org/2\nhttps://e.org/1|https://e.org/2\n'],
])('%s: %j has no clear repair', async (name, text) => {
  expect(await fixed(name, text)).toMatchObject({
    text,
    summary: { fixable: 0 },
    left: expect.arrayContaining([expect.any(String)]),
  });
});

test('leaves a row alone whose cells have slipped into the next column', async () => {
  const text = 'id,name,url\n1,Smith, John Paul,https://e.org/a\n2,x,https://e.org/c\n';
  expect(await fixed('a.csv', text)).toMatchObject({ text, left: [] });
});

test('leaves an entity that is a sentence alone', async () => {
  const text = `<!DOCTYPE rdf:RDF [<!ENTITY note "http://e.org/ is our home">]>${about('http://e.org/')}`;
  expect(await fixed('a.rdf', text)).toMatchObject({ text, left: [] });
});

test('refuses a file that is a list only for want of another format', async () => {
  await expect(fixed('README.md', 'One\nTwo\nThree\nFour\nhttp://e.org/ is our home\n')).rejects.toThrow(
    'this is Markdown',
  );
});

test('waits for more than a comment to tell the format of a slow stream', async () => {
  const statement = '<http://e.org/s> <http://e.org/p> "a b" .\n';
  async function* slowly() {
    yield '# dump\n';
    await new Promise((resolve) => setTimeout(resolve, 500));
    yield statement;
  }
  const output = collector();
  expect(await all(fix(slowly(), { output: output.stream }))).toEqual([]);
  expect(output.bytes().toString()).toBe(`# dump\n${statement}`);
});

test('leaves ignored IRIs alone', async () => {
  expect((await fixed('a.txt', 'http://e.org/{id}', { ignore: ['*{id}'] })).text).toBe('http://e.org/{id}');
});

test('settles in one run, safe or not', async () => {
  const pieces = [...' %#[]|\\é/.?:@^A', '%7e', '%2520', '../', 'Ã©', '\u200E'];
  const paths = fc
    .sample(fc.array(fc.constantFrom(...pieces), { maxLength: 6 }), { seed: 4, numRuns: mutationCount(300) })
    .map((each) => each.join(''));
  const files = {
    'a.txt': paths.map((path) => `http://e.org/${path}\nhttp://e${path}\n`).join(''),
    'a.ttl': paths.map((path) => `@base <http://e.org/a/> . @prefix : <${path}> . <${path}> a :b .\n`).join(''),
  };
  for (const [name, text] of Object.entries(files)) {
    for (const unsafe of [false, true]) {
      const once = await fixed(name, text, { unsafe });
      expect((await fixed(name, once.text, { unsafe })).text).toBe(once.text);
      expect(once.summary.fixable).toBe(0);
    }
  }
});

test('keeps gzip and the mode, and fixes the target of a link', async () => {
  const folder = folderWith({ target: gzipSync('http://e.org/a b\n') });
  chmodSync(join(folder, 'target'), 0o640);
  symlinkSync('target', join(folder, 'link'));
  await all(fix(join(folder, 'link')));
  expect(gunzipSync(readFileSync(join(folder, 'target'))).toString()).toBe('http://e.org/a%20b\n');
  expect(statSync(join(folder, 'target')).mode & 0o777).toBe(0o640);
  expect(lstatSync(join(folder, 'link')).isSymbolicLink()).toBe(true);
});

test('leaves a file that cannot be read to its end as it was', async () => {
  const content = gzipSync('http://e.org/a b\n'.repeat(9000)).subarray(0, -4);
  const folder = folderWith({ 'a.gz': content });
  await expect(all(fix(join(folder, 'a.gz')))).rejects.toThrow(/left as it was: the gzip data is cut off/);
  expect(readFileSync(join(folder, 'a.gz'))).toEqual(content);
  expect(readdirSync(folder)).toEqual(['a.gz']);
});

test('git applies any patch', () => {
  const piece = fc.constantFrom('a\n', 'b\r\n', 'c', '\n\n\n\n\n', '\r');
  const change = fc.tuple(
    fc.array(piece, { maxLength: 5 }),
    fc.constantFrom('x', 'x\n', 'x\ny', ''),
    fc.constantFrom('Y', 'Y\nZ'),
  );
  const cases = fc.sample(
    fc.tuple(fc.array(change, { minLength: 1, maxLength: 5 }), fc.array(piece, { maxLength: 3 })),
    { seed: 5, numRuns: 150 },
  );
  const [before, after, patches] = [{}, {}, []];
  cases.forEach(([changes, tail], index) => {
    const name = `é "${index}".txt`;
    const revisions = changes.map(([lead, old, text]) => ({
      text: `${lead.join('')}-${old}`,
      edits: [{ start: lead.join('').length + 1, end: lead.join('').length + 1 + old.length, text }],
    }));
    revisions.push({ text: tail.join(''), edits: [] });
    before[name] = revisions.map(({ text }) => text).join('');
    after[name] = revisions.map(({ text, edits }) => applyEdits(text, edits)).join('');
    const patch = new Patch(name);
    patches.push(...revisions.map((revision) => patch.add(revision)), patch.end());
  });
  const cwd = folderWith(before);
  execFileSync('git', ['apply', '--whitespace=nowarn'], { cwd, input: patches.join('') });
  for (const [name, text] of Object.entries(after)) expect(readFileSync(join(cwd, name), 'utf8')).toBe(text);
});

test('a row with more cells than the header is reported and left as it is', async () => {
  const table = (path) => `url,n\nhttp://e.org/a b,c,1\nhttp://e.org/${path},2\n`;
  const { text, left } = await fixed('a.csv', table('d e'), { unsafe: true, columns: ['url'] });
  expect([text, left]).toEqual([table('d%20e'), ['2:15 WHITESPACE']]);
});

test('an unsafe fix that would give an error is not made along with the others', async () => {
  expect((await fixed('a.txt', 'DID:a:%7E#%7e\ndid:a:%7E#%c3%a9\n', { unsafe: true })).text).toMatch(
    /^did:a:%7E#.+\ndid:a:%7E#.+\n$/i,
  );
});

describe('choosing the fixes', () => {
  const TEXT =
    'HTTP://e.org/./a b|c\nhttp://e.org/vitamin B12\nhttp://e.org/a]b#c##%\nhttp://e.org:x/{id}\nnot available\n';
  test.each([
    [{ only: ['WHITESPACE'] }, { 'a b': 'a%20b' }],
    [{ only: ['LOWERCASE_PREFERRED'] }, {}],
    [
      { only: ['LOWERCASE_PREFERRED', 'WHITESPACE'], unsafe: true },
      { HTTP: 'http', 'a b': 'a%20b', ' B12': '%20B12' },
    ],
    [{ force: true }, { 'a b|c': 'a%20b%7Cc', ' B12': '%20B12', ']b#c##%': '%5Db#c%23%23%25' }],
  ])('%j', async (options, replacements) => {
    const expected = Object.entries(replacements).reduce((text, [old, changed]) => text.replace(old, changed), TEXT);
    expect((await fixed('a.txt', TEXT, options)).text).toBe(expected);
  });

  test('force leaves a field that was only guessed, and a template in a query', async () => {
    const table = 'url\nhttp://e.org/a]b\n';
    expect((await fixed('a.csv', table, { force: true })).text).toBe(table);
    expect((await fixed('a.csv', table, { force: true, columns: ['url'] })).text).toBe(table.replace(']', '%5D'));
    const query = 'ASK { <http://e.org/{{ id }}> ?p ?o }';
    expect((await fixed('a.rq', query, { force: true })).text).toBe(query);
  });
});
