import { IRIFactory } from '../../src';
import { fixText, lintText } from '../../src/text';

const factory = new IRIFactory();
const messagesOf = (text: string): string[] =>
  factory
    .create(text)
    .violations()
    .map(({ message }) => message);
const unsafelyFixed = (text: string): string => fixText(text, { name: 'a.urls', unsafe: true });

describe('a mistyped scheme', () => {
  test.each([
    ...['hhttps', 'htps', 'httsp', 'ttps', 'httpss', 'seehttps'].map((name) => [name, 'https', '//example.org/']),
    ...['ttp', 'htp', 'htttp', 'hhtp'].map((name) => [name, 'http', '//example.org/']),
    ['maito', 'mailto', 'ada@example.org'],
    ['uri', 'urn', 'isbn:9780262510875'],
    ['fpt', 'ftp', '//ftp.example.org/'],
    ['flie', 'file', '///srv/a'],
  ])('%s is taken for %s', (written, intended, rest) => {
    const text = `${written}:${rest}`;
    expect(messagesOf(text)).toEqual([expect.stringContaining(`did you mean "${intended}"?`)]);
    expect(fixText(text, { name: 'a.urls' })).toBe(text);
    expect(unsafelyFixed(text)).toBe(`${intended}:${rest}`);
  });

  test.each([
    'ntp://a.org',
    'ftps://ftp.a.org',
    'hdfs://a/b',
    'git+https://a.org',
    'http2://a.org',
    'arn:aws:s3',
    'htp:a',
  ])('%s gets no guess', (text) => expect(messagesOf(text)).toEqual([expect.not.stringContaining('did you mean')]));
});

describe('an address for scp', () => {
  test.each([
    ['git@example.org:acme/hash.git', 'ssh://git@example.org/acme/hash.git'],
    ['git@example.org:1024/hash.git', 'ssh://git@example.org/1024/hash.git'],
    ['deploy@host:/srv/hash', 'ssh://deploy@host/srv/hash'],
    ['ada@example.org:~ada/hash', 'ssh://ada@example.org/~ada/hash'],
    ['ssh://git@example.org:acme/hash.git#v1.2', 'ssh://git@example.org/acme/hash.git#v1.2'],
  ])('%s gets its ssh form, as an unsafe fix', (text, ssh) => {
    expect(messagesOf(text)).toEqual([expect.stringContaining(`write ${ssh}`)]);
    expect(fixText(text, { name: 'a.urls' })).toBe(text);
    expect(unsafelyFixed(text)).toBe(ssh);
  });

  test.each(['ada@example.org:secret', 'ada@example.org:8080/a', 'ada@example.org: see/below'])(
    '%s is none',
    (text) => {
      expect(messagesOf(text).join()).not.toContain('ssh:');
      expect(unsafelyFixed(text)).toBe(text);
    },
  );
});

test.each([
  ['http://example.org/a[1] see also', 'write %5B, but correct the space first'],
  ['http://example.org/100% of it all', 'write %25, but correct the space first'],
  ['http://example.org/a^b\\c', 'write %5E, but correct the backslash first'],
])('in %s, a character does not get the advice for another', (text, advice) => {
  const [first] = messagesOf(text);
  expect(first).toContain(advice);
  expect(first).not.toContain('%20');
});

describe('a fix that moves a name to a namespace without a prefix', () => {
  const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';
  const FULL = 'http://www.w3.org/2000/01/rdf-schema#label';

  test.each([
    ['a.ttl', `@prefix rdf: <${RDF}> .\n<http://example.org/s> rdf:label "a" .`, `<${FULL}>`],
    ['a.rq', `PREFIX rdf: <${RDF}>\nASK { ?s rdf:label ?o }`, `<${FULL}>`],
    ['a.jsonld', `{"@context": {"rdf": "${RDF}"}, "rdf:label": "a"}`, FULL],
  ])('writes it in full in %s', (name, text, written) => {
    expect(lintText(text, { name })).toMatchObject([{ fix: { safe: false }, edits: [{ text: written }] }]);
    expect(fixText(text, { name, unsafe: true })).toBe(text.replace('rdf:label', written));
  });

  test('is left where it would give an object the same key twice', () => {
    const text = `{"@context": {"rdf": "${RDF}"}, "rdf:label": "a", "${FULL}": "b"}`;
    expect(fixText(text, { name: 'a.jsonld', unsafe: true })).toBe(text);
  });

  test('is not offered for an element, which cannot be written in full', () => {
    const text = `<rdf:RDF xmlns:rdf="${RDF}"><rdf:Description><rdf:label>a</rdf:label></rdf:Description></rdf:RDF>`;
    expect(lintText(text, { name: 'a.rdf' }).map(({ code, fix }) => [code, fix])).toEqual([
      ['UNKNOWN_TERM', undefined],
    ]);
  });
});

describe('a namespace that is itself a prefix', () => {
  const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';
  const turtle = (namespace: string): string =>
    `@prefix own: <http://example.org/own#> .\n@prefix n: <${namespace}> .\n<http://example.org/s> n:type n:first, n:rest .\n`;
  const rdfXml = (namespace: string): string =>
    `<r:RDF xmlns:r="${RDF}" xmlns:own="http://example.org/own#"\nxmlns:n="${namespace}">\n<r:Description><n:value/><n:first/></r:Description></r:RDF>`;

  describe.each([
    ['a.ttl', turtle],
    ['a.rdf', rdfXml],
  ])('in %s', (name, documentWith) => {
    test.each([
      ['rdf:', RDF],
      ['own:', 'http://example.org/own#'],
      ['unknown:', 'unknown:'],
      ['hhttp://example.org/', 'http://example.org/'],
    ])('%s is reported and fixed only where it is declared', (namespace, fixed) => {
      expect(lintText(documentWith(namespace), { name }).map(({ line }) => line)).toEqual([2]);
      expect(fixText(documentWith(namespace), { name, unsafe: true })).toBe(documentWith(fixed));
    });
  });

  test('is reported once whatever its names look like', () => {
    const text = '@prefix c: <chebi:> .\nc:name c:x9f3a7c c:15377, c:a\\/b .\n';
    expect(lintText(text, { name: 'a.ttl' })).toMatchObject([{ line: 1, code: 'UNEXPANDED_PREFIX' }]);
  });

  test('is not a registered scheme that is bound to a prefix', () => {
    expect(lintText('@prefix tel: <tel:> .\n@prefix doi: <doi:> .\n', { name: 'a.ttl' })).toEqual([]);
  });
});
