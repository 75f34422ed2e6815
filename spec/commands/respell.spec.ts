import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { convert, fix, rename } from '../../src/lint';
import { fixText } from '../../src/text';
import { all, collector, cutEvery, folderWith, samples } from './harness';

/** Runs a command on these files, each of them named, and gives their new text and the places that stood in the way. */
async function after(files, command) {
  const folder = folderWith(files);
  const names = Object.keys(files);
  const results = command(names.map((name) => join(folder, name)));
  const items = await all(results);
  return {
    files: Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name), 'utf8')])),
    left: items.map(({ file, line }) => `${file.slice(folder.length + 1)}:${line}`),
    messages: items.map(({ message }) => message),
    summary: results.summary,
  };
}

const toUri = (paths) => convert(paths, { to: 'uri' });
const toIri = (paths) => convert(paths, { to: 'iri' });
const renaming = (from, to) => (paths) => rename(from, to, paths);
const moving = (from, to) => (paths) => rename(from, to, paths, { namespace: true });

const xml = (body, attributes = '') =>
  `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:e="http://e.org/"${attributes}>\n${body}</rdf:RDF>`;
const json = (value) => JSON.stringify(value);

/** In a template, `«old→new»` marks what changes. */
function expectChange(name, template, command) {
  const [before, changed] = ['$1', '$2'].map((side) => template.replace(/«(.*?)→(.*?)»/g, side));
  return expect(after({ [name]: before }, command)).resolves.toMatchObject({ files: { [name]: changed }, left: [] });
}

describe.each(Object.keys(samples('')))('%s', (name) => {
  test('is converted, converted back, and moved', async () => {
    const of = (path) => ({ [name]: samples(path)[name].replaceAll('é', 'e') });
    expect((await after(of('Köln'), toUri)).files).toEqual(of('K%C3%B6ln'));
    expect((await after(of('K%c3%b6ln%41'), toIri)).files).toEqual(of('Köln%41'));
    expect((await after(of('old'), moving('http://example.org/old', 'http://example.org/new'))).files).toEqual(
      of('new'),
    );
  });
});

describe('convert', () => {
  test.each([
    [
      'a.txt',
      'HTTP://«bücher→xn--bcher-kva».Example:80/a/../%7e«ö→%C3%B6»?«é→%C3%A9»\nHTTP://E.org:80/%7e\nhttp://e.org/ö b\n',
    ],
    [
      'a.nt',
      '_:a <http://e.org/«\\u00F6→%C3%B6»/\\u0041> "http://e.org/ö", "«ö→%C3%B6»"^^<http://www.w3.org/2001/XMLSchema#anyURI> .',
    ],
    ['a.ttl', '@prefix é: <http://e.org/«ä→%C3%A4»/> . é:a é:«ö→%C3%B6»-b.c é: .'],
    ['a.ttl', '@base <http://e.org/«ä→%C3%A4»/b/> . <../«ö→%C3%B6»> <#«ü→%C3%BC»> </«ö→%C3%B6»>, <a b>, <> .'],
    ['a.json', '{"url": "http:\\/\\/e.org\\/«ä→%C3%A4»\\/«\\u00f6→%C3%B6»"}'],
    ['a.ofn', 'Prefix(e:=<http://e.org/>) Ontology(Declaration(Class(«e:ö→<http://e.org/%C3%B6>»)))'],
    [
      'a.jsonld',
      '{"@context": {"@vocab": "http://e.org/"}, "@id": "http://e.org/B«ü→%C3%BC»rger", "@type": "B«ü→%C3%BC»rger"}',
    ],
    ['a.jsonld', '{"@context": {"größe": "http://e.org/gr«öß→%C3%B6%C3%9F»e"}, "größe": 1}'],
    ['a.jsonld', '{"@id": "http://e.org/«ö→%C3%B6»", "http://schema.org/url": "http://e.org/ö"}'],
  ])('--to uri in %s: %s', (name, template) => expectChange(name, template, toUri));

  test.each([
    ['a.txt', 'http://«xn--bcher-kva→bücher».Example/%7e%2F%E2%80%AE%FF«%C3%B6→ö»\n'],
    ['a.ttl', '@prefix e: <http://e.org/> . e:«%C3%B6→ö» a «e:%E2%80%93→<http://e.org/–>» .'],
  ])('--to iri in %s: %s', (name, template) => expectChange(name, template, toIri));

  test("leaves the file's own path out of it", async () => {
    const text = '@prefix : <#> . <a> :b <#a:«%C3%B6→ö»>, <«%C3%A4/.→ä»/b> .';
    await expectChange('städte/a.ttl', text, toIri);
  });

  test('changes an IRI nowhere if one file cannot write it, and changes the others', async () => {
    const files = {
      'a.ttl': '<http://e.org/x#Köln> a <http://e.org/Düren> .',
      'b.rdf': xml('<e:A rdf:about="#Köln"/>\n<e:A rdf:ID="Köln"/>', ' xml:base="http://e.org/x"'),
    };
    expect(await after(files, toUri)).toMatchObject({
      files: { ...files, 'a.ttl': files['a.ttl'].replace('ü', '%C3%BC') },
      left: ['b.rdf:3'],
      messages: [expect.stringContaining('rdf:ID')],
      summary: { errors: 1, changedIris: 1, changedFiles: 1 },
    });
  });

  test('keeps a declaration that a name which must stay depends on', async () => {
    const body = (about) => `<e:A rdf:about="${about}" xmlns:s="http://e.org/ä/"><s:größe>1</s:größe></e:A>`;
    const base = ' xml:base="http://e.org/ä"';
    const { files, left } = await after({ 'a.rdf': xml(`${body('#a')}<e:A rdf:ID="ö"/>`, base) }, toUri);
    expect(left).toEqual(['a.rdf:2', 'a.rdf:2']);
    expect(files['a.rdf']).toMatch(/xml:base="http:\/\/e.org\/ä".*rdf:about="http:\/\/e.org\/%C3%A4#a".*rdf:ID="ö"/s);
  });

  test('does not make two keys of an object the same', async () => {
    const files = { 'a.jsonld': json({ 'http://e.org/ö': 1, 'http://e.org/%C3%B6': 2 }) };
    expect(await after(files, toUri)).toMatchObject({ files, left: ['a.jsonld:1'] });
  });

  test("leaves an IRI that the file's encoding cannot hold", async () => {
    const files = {
      'a.rdf': `<?xml version="1.0" encoding="ISO-8859-1"?>${xml('<e:A rdf:about="http://e.org/%E6%97%A5"/>')}`,
    };
    expect(await after(files, toIri)).toMatchObject({ files, messages: [expect.stringContaining('encoding')] });
  });

  test('reads a stream to its end before it writes', async () => {
    const text = xml('<e:A rdf:about="#ö"/><e:A rdf:about="#ä"/><e:A rdf:ID="ö"/>', ' xml:base="http://e.org/"');
    const output = collector();
    const left = await all(convert({ name: 'a.rdf', stream: cutEvery(7, text) }, { to: 'uri', output: output.stream }));
    expect([output.bytes().toString(), left.length]).toEqual([text.replace('ä', '%C3%A4'), 1]);
  });

  test('keeps compression, and does not write a file that has nothing to change', async () => {
    const filler = '<http://e.org/s> <http://e.org/p> "x" .\n'.repeat(3000);
    const folder = folderWith({
      'a.nt.gz': gzipSync(`${filler}_:a <http://e.org/ö> _:b .\n${filler}`),
      'b.nt': filler,
    });
    const { ino } = statSync(join(folder, 'b.nt'));
    await all(toUri(folder));
    expect(gunzipSync(readFileSync(join(folder, 'a.nt.gz'))).toString()).toBe(
      `${filler}_:a <http://e.org/%C3%B6> _:b .\n${filler}`,
    );
    expect(statSync(join(folder, 'b.nt')).ino).toBe(ino);
  });

  test('a file that a folder brings in without fixes stands in the way', async () => {
    const files = { 'a.nt': '_:a <http://e.org/ö> _:b .\n', 'b.yaml': 'url: http://e.org/ö\n' };
    const folder = folderWith(files);
    expect(await all(toUri(folder))).toMatchObject([{ file: join(folder, 'b.yaml'), iri: 'http://e.org/ö' }]);
    for (const [name, text] of Object.entries(files)) expect(readFileSync(join(folder, name), 'utf8')).toBe(text);
  });

  test('a file that cannot be read to its end stands in the way', async () => {
    const good = '_:a <http://e.org/ö> _:b .\n';
    const folder = folderWith({ 'a.nt': good, 'b.nt.gz': gzipSync(good.repeat(9000)).subarray(0, -4) });
    const results = convert(folder, { to: 'uri', onFailure: () => undefined });
    expect([(await all(results)).length, results.summary.failures]).toEqual([1, 1]);
    expect(readFileSync(join(folder, 'a.nt'), 'utf8')).toBe(good);
  });
});

describe('rename', () => {
  const prefixes = '@prefix e: <http://e.org/> . @prefix s: <http://e.org/s/> .';

  test.each([
    [
      'http://e.org/b-c.d',
      `${prefixes} e:«a→b-c.d» e:ab "http://e.org/a", <http://e.org/«a→b-c.d»> . # http://e.org/a`,
    ],
    ['http://e.org/s/b', `${prefixes} «e:a→s:b» a e:c .`],
    ['http://e.org/t/b', `${prefixes} e:«a→t\\/b» a e:c .`],
    ['urn:x:b', `${prefixes} «e:a→<urn:x:b>» a e:c .`],
    ['urn:x:b', '@base <http://e.org/a> . @prefix : <http://e.org/a> . <«→urn:x:b»> :b «:→<urn:x:b>», <#c> .'],
  ])('to %s in Turtle: %s', (to, template) => expectChange('a.ttl', template, renaming('http://e.org/a', to)));

  test.each([
    ['http://e.org/b', 'a.rdf', xml('<e:«a→b» e:«a→b»="1"><e:«a→b»>x</e:«a→b»></e:«a→b» >')],
    ['http://f.org/b', 'a.rdf', xml('<e:C><«e:a→f:b»>x</«e:a→f:b»></e:C>', ' xmlns:f="http://f.org/"')],
    [
      'http://f.org/b',
      'a.rdf',
      `<!DOCTYPE rdf:RDF [<!ENTITY e "http://e.org/">]>${xml('<e:C rdf:about="«&e;a→http://f.org/b»"/>')}`,
    ],
    [
      'http://e.org/b',
      'a.jsonld',
      '{"@context": {"x": {"@id": "http://e.org/«a→b»", "@type": "@id"}}, "x": "http://e.org/«a→b»"}',
    ],
    [
      'http://f.org/b',
      'a.jsonld',
      '{"@context": {"@vocab": "http://e.org/", "e": "http://e.org/"}, "«a→http://f.org/b»": {"@id": "«e:a→http://f.org/b»"}}',
    ],
    [
      'http://e.org/b',
      'a.jsonld',
      '{"@context": {"@vocab": "http://e.org/", "b": "urn:x:b"}, "«a→http://e.org/b»": 1}',
    ],
    ['http://e.org/b', 'a.rq', 'PREFIX e: <http://e.org/> ASK { ?a e:«a→b»/e:ab "e:a" }'],
    ['http://e.org/some', 'a.omn', 'Prefix: : <http://e.org/>\nClass: «a→<http://e.org/some>»\n'],
    ['http://e.org/b,c', 'a.csv', 'url\n"http://e.org/«a→b,c»"\n'],
  ])('to %s in %s: %s', (to, name, template) => expectChange(name, template, renaming('http://e.org/a', to)));

  test('declares a prefix for an XML name whose namespace has none in scope', async () => {
    const text = xml('<e:C xmlns:f="http://f.org/"/><e:C><e:a>x</e:a></e:C>');
    const { files } = await after({ 'a.rdf': text }, renaming('http://e.org/a', 'http://f.org/b'));
    expect(files['a.rdf']).toMatch(/<(\w+):b xmlns:\1="http:\/\/f.org\/">x<\/\1:b>/);
  });

  test.each([
    [
      'http://e.org/a',
      'http://e.org/b',
      'a.jsonld',
      json({ '@context': { e: 'http://e.org/', 'e:a': 'http://e.org/a' } }),
    ],
    ['http://e.org/a', 'http://e.org/1', 'a.rdf', xml('<e:a/>')],
    ['http://e.org/a', 'http://e.org/b', 'a.rdf', xml('<e:C e:a="1" e:b="2"/>')],
    [
      'http://e.org/a',
      'http://e.org/b',
      'a.jsonld',
      json({ '@context': { 'http://e.org/a': { '@type': '@id' } }, 'http://e.org/a': 'x' }),
    ],
    [
      'http://www.w3.org/1999/02/22-rdf-syntax-ns#type',
      'urn:x:b',
      'a.ttl',
      '[] a [ <http://www.w3.org/1999/02/22-rdf-syntax-ns#type> [] ] .',
    ],
  ])('leaves %s where it cannot become %s, in %s', async (from, to, name, text) => {
    expect(await after({ [name]: text }, renaming(from, to))).toMatchObject({
      files: { [name]: text },
      summary: { errors: 1 },
    });
  });

  test.each([
    [
      'a.ttl',
      '@prefix e: <http://e.org/«→v2/»> . @prefix : <http://e.org> . e:a e:b <http://e.org/«→v2/»c>, :\\/«→v2\\/»d .',
    ],
    [
      'a.jsonld',
      '{"@context": {"e": "http://e.org/«→v2/»", "e:a": "http://e.org/«→v2/»a", "f:b": "http://e.org/«→v2/»b"}, "e:a": 1}',
    ],
    ['a.ttl', '@base <http://e.org/«→v2/»a/> . @prefix e: <b#> . <c> e:d <../e>, </«→v2/»f> .'],
    [
      'a.rdf',
      xml('<e:A rdf:ID="a"><e:b>1</e:b></e:A>', ' xml:base="http://e.org/«→v2/»x"').replace('e.org/"', 'e.org/«→v2/»"'),
    ],
    [
      'a.jsonld',
      '{"@context": {"n": "e:name", "e": "http://e.org/«→v2/»", "e:k": {"@type": "e:T"}}, "n": 1, "e:k": "x"}',
    ],
  ])('moves a namespace at its declarations in %s: %s', (name, template) =>
    expectChange(name, template, moving('http://e.org/', 'http://e.org/v2/')),
  );

  test.each(['<e:b>x</e:b>', '<b e:c="1"/>', '<b/>'])(
    'keeps the xmlns that the XML literal %s uses',
    async (literal) => {
      const text = xml(`<e:A><e:p rdf:parseType="Literal">${literal}</e:p></e:A>`, ' xmlns="http://e.org/"');
      const { files, left, summary } = await after({ 'a.rdf': text }, moving('http://e.org/', 'http://f.org/'));
      expect(files['a.rdf']).toContain('xmlns:e="http://e.org/" xmlns="http://e.org/"');
      expect(files['a.rdf']).toMatch(/<(\w+):p xmlns:\1="http:\/\/f.org\/"/);
      expect(files['a.rdf']).toContain(`>${literal}</`);
      expect([left, summary.iris]).toEqual([[], 2]);
    },
  );

  test('moves an xmlns that an XML literal declares again for itself', () => {
    const text = xml('<e:A><e:p rdf:parseType="Literal"><e:b xmlns:e="http://e.org/"/></e:p></e:A>');
    return expectChange('a.rdf', text.replace('e.org', '«e→f».org'), moving('http://e.org/', 'http://f.org/'));
  });

  test('leaves an IRI that would become ill-formed', async () => {
    const text = '@prefix e: <http://e.org/> . e:a e:b\\#c e:d .';
    expect(await after({ 'a.ttl': text }, moving('http://e.org/', 'http://f.org/x#'))).toMatchObject({
      files: { 'a.ttl': '@prefix e: <http://f.org/x#> . e:a <http://e.org/b#c> e:d .' },
      left: ['a.ttl:1'],
    });
  });

  test('moves a base that is the namespace without its "#"', () => {
    const body = '<e:A rdf:ID="a"/><e:A rdf:about="«→http://e.org/x»"/>';
    return expectChange(
      'a.rdf',
      xml(body, ' xml:base="http://e.org/«x→y»"'),
      moving('http://e.org/x#', 'http://e.org/y#'),
    );
  });

  test('moves a context that is one of the files once, with the documents that use it', async () => {
    const context = (namespace) => json({ '@context': { e: namespace, n: 'e:name' } });
    const user = json({ '@context': 'a.jsonld', '@id': 'e:a', n: 1 });
    const move = moving('http://e.org/', 'http://e.org/v2/');
    const folder = folderWith({ 'a.jsonld': context('http://e.org/'), 'b.jsonld': user });
    expect(await all(move(folder))).toEqual([]);
    expect(['a.jsonld', 'b.jsonld'].map((name) => readFileSync(join(folder, name), 'utf8'))).toEqual([
      context('http://e.org/v2/'),
      user,
    ]);
  });

  test('with diff, prints a patch and changes nothing', async () => {
    const output = collector();
    const files = { 'a.txt': 'http://e.org/a\n' };
    const preview = (paths) => rename('http://e.org/a', 'urn:x:b', paths, { diff: true, output: output.stream });
    expect((await after(files, preview)).files).toEqual(files);
    expect(output.bytes().toString()).toContain('-http://e.org/a\n+urn:x:b\n');
  });

  test.each([
    ['a', 'http://e.org/', /OLD/],
    ['http://e.org/', 'http://e.org/a b', /NEW/],
  ])('refuses %s and %s', (from, to, message) => expect(() => rename(from, to, 'a.ttl')).toThrow(message));
});

describe('fix --unsafe splits nothing', () => {
  const unsafely = (options) => (paths) => fix(paths, { unsafe: true, ...options });

  test('where one occurrence cannot be written', async () => {
    const files = {
      'a.rdf': xml('<e:A rdf:ID="Köln"><e:b rdf:resource="#Köln"/></e:A>', ' xml:base="http://e.org/"'),
      'b.nt': '_:a <http://e.org/#Köln> <http://e.org/a b> .\n',
    };
    const notes = [];
    const result = await after(files, unsafely({ conformance: 'uri', onNote: (note) => notes.push(note) }));
    expect(result.files).toEqual({ ...files, 'b.nt': files['b.nt'].replace('a b', 'a%20b') });
    expect(notes).toContainEqual(expect.objectContaining({ line: 2, message: expect.stringContaining('rdf:ID') }));
    expect(fixText(files['a.rdf'], { name: 'a.rdf', unsafe: true, conformance: 'uri' })).toBe(files['a.rdf']);
  });

  test('where only one occurrence has the fix', async () => {
    const files = (name) => ({
      'a.jsonld': json({ '@context': { '@vocab': 'http://e.org/' }, '@id': `http://e.org/${name}`, '@type': name }),
      'b.ttl': `@prefix e: <http://e.org/> . e:${name} a e:A .`,
    });
    expect((await after(files('Bürger'), unsafely({ conformance: 'uri' }))).files).toEqual(files('B%C3%BCrger'));
  });

  test('where a comment silences one occurrence', () => {
    const text = '_:a <HTTP://e.org/a> _:b .\n# iri-lint-disable-next-line\n_:c <HTTP://e.org/a> _:d .\n';
    expect(fixText(text, { name: 'a.nt', unsafe: true })).toBe(text);
  });

  test('where normalising reaches an IRI only in full', () => {
    const text = '@prefix e: <http://e.org/a/../> . e:b a <http://e.org/a/../b> .';
    expect(fixText(text, { name: 'a.ttl', unsafe: true })).toMatch(/(e:b|<http:\/\/e.org\/b>) a <http:\/\/e.org\/b>/);
  });
});
