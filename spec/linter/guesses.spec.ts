import { fixText, lintText } from '../../src/text';

const found = (name, text, options = {}) =>
  lintText(text, { name, ...options }).map(({ line, code }) => `${line} ${code}`);
const numbered = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const table = (header, rows) => `id,${header}\n${rows.map((row, index) => `${index},"${row}"\n`).join('')}`;
const SITES = numbered(3, (index) => `https://example.org/${index}`);

function expectLeftAlone(name, text) {
  expect(found(name, text)).toEqual([]);
  expect(fixText(text, { name, unsafe: true })).toBe(text);
}

describe('a column of host names', () => {
  const hosts = numbered(12, (index) => (index % 2 ? `www.shop${index}.example` : `shop${index}.com`));

  test('is not one of addresses', () => expectLeftAlone('a.csv', table('url', hosts)));

  test('still has its IRIs checked', () => {
    expect(found('a.csv', table('url', ['https://example.org/100%', ...hosts]))).toEqual([
      '2 ILLEGAL_PERCENT_ENCODING',
    ]);
  });

  test('is one of addresses if most values have a scheme, or the user names it', () => {
    expect(found('a.csv', table('url', [...hosts, ...Array(13).fill(SITES[0])]))).toHaveLength(12);
    expect(found('a.csv', table('url', hosts), { columns: ['url'] })).toHaveLength(12);
  });
});

describe('a template', () => {
  test.each([
    'https://example.org/{id}',
    'https://example.org/hooks/<hook.id>',
    '$LOGIN@git.example.org:a/b.git',
    '$BASE/a b',
    'https://$LOGIN@example.org/',
    'https://ada:$TOKEN@example.org/',
    'http://localhost:$PORT/a',
  ])('such as %s is a finding only in a field that was named', (template) => {
    const text = table('url', [...SITES, template]);
    expectLeftAlone('a.csv', text);
    expect(found('a.csv', text, { columns: ['url'] })).not.toEqual([]);
  });

  test('is not seen in a password that has a "$"', () => {
    expect(found('a.csv', table('url', ['https://ada:$ecret@example.org/']))).toContain('2 HAS_PASSWORD');
  });
});

test.each(['http://', '$API_URL', 'http://localhost:*', 'mongodb://a:27017,b:27017/db'])(
  'among addresses, %j is an error only if the user names the field',
  (value) => {
    const text = table('url', [...SITES, value]);
    expectLeftAlone('a.csv', text);
    expect(found('a.csv', text, { columns: ['url'] })).not.toEqual([]);
  },
);

test.each(['\nhttps://example.org/manual', 'File:Map.png', 'file:../lib', 'data:image/png;base64,...', 'https://'])(
  'in mixed content, %j is not taken for an IRI',
  (value) => {
    expectLeftAlone('a.json', JSON.stringify([{ about: 'Some words' }, { about: value }]));
    if (value.startsWith('\n')) expectLeftAlone('a.json', JSON.stringify({ about: value }));
  },
);

test('in mixed content, a DOI with angle brackets is reported, and escaped only in an address', () => {
  const withDoi = (lead) => JSON.stringify(['a', 'b', `${lead}10.1000/22:9<846::AID-B10>3.0.CO;2-R`]);
  expect(found('a.json', withDoi('doi:'))).toEqual(['1 UNWISE_CHARACTER', '1 UNWISE_CHARACTER']);
  expect(fixText(withDoi('doi:'), { name: 'a.json' })).toBe(withDoi('doi:'));
  expect(fixText(withDoi('https://doi.org/'), { name: 'a.json' })).toContain('%3C846::AID-B10%3E');
});

test("the targets of HTTP's Link header are checked, each at its place", () => {
  const header = (page) =>
    JSON.stringify({ link: `<${SITES[0]}?p=1>; rel="prev", <${SITES[0]}?p=${page}>; rel="next"` });
  expectLeftAlone('a.json', header('3'));
  expect(fixText(header('3%'), { name: 'a.json' })).toBe(header('3%25'));
});

test('the words of a comment line in a table are not taken for the values of its columns', () => {
  expectLeftAlone('a.csv', `${table('url', SITES)}# gone, see https://example.org/b\n`);
});

test('a bar within cells is not the delimiter of a table whose rows are uneven', () => {
  const rows = numbered(6, (index) => `a|b\t${SITES[0]}\tsay "x"${'\tmore'.repeat(index)}\n`);
  const text = `tags\turl\tnote\n${rows.join('')}a|b\t${SITES[0]}%\tx\n`;
  expect(found('a.tsv', text)).toEqual(['8 ILLEGAL_PERCENT_ENCODING']);
});

test('under an unknown JSON-LD context, a phrase among addresses is one error, which no fix hides', () => {
  const rows = [...Array(20).fill(SITES[0]), 'field workers'].map((user) => ({ user }));
  const text = JSON.stringify({ '@context': 'https://example.org/context', rows });
  expect(found('a.jsonld', text)).toEqual(['1 CONTEXT_NOT_LOADED', '1 REQUIRED_COMPONENT_MISSING']);
  expect(fixText(text, { name: 'a.jsonld' })).toBe(text);
});

test('a phrase in a named field is not advised to be escaped', () => {
  const messages = lintText('url\nfield workers\n', { name: 'a.csv', columns: ['url'] }).map(({ message }) => message);
  expect(messages).toContain('a space in the path; this seems to be text, not an IRI');
});

test.each([
  'https://creativecommons.org/licenses/by-sa 4.0/',
  'https://doi.org/10.1000/abc def',
  'https://example.org/about#policies#authors',
  'https://example.org/ada @ada',
])('%j is an error without a fix', (iri) => {
  expect(lintText(iri, { inputFormat: 'list' }).map(({ severity }) => severity)).toContain('error');
  expect(fixText(iri, { inputFormat: 'list' })).toBe(iri);
});

test.each([
  'https://example.org/a#:~:text=well%2Dknown',
  'https://example.org/terms/http%253A%252F%252Fexample.net%252Fa',
])('the escapes of %j are needed', (iri) => expectLeftAlone('a.urls', iri));

describe('an unsafe fix', () => {
  const fixed = (text) => fixText(text, { name: 'a.ttl', unsafe: true });

  test.each([
    ['http://www.w3.org/2000/01/rdf-schema', 'http://www.w3.org/2000/01/rdf-schema#', 'label'],
    ['http://xmlns.com/foaf/', 'http://xmlns.com/foaf/0.1/', 'name'],
  ])('completes the namespace %s, and leaves its names alone', (written, meant, name) => {
    const document = (namespace) => `@prefix p: <${namespace}> .\n<${SITES[0]}> p:${name} "a" .\n`;
    expect(fixed(document(written))).toBe(document(meant));
  });

  test.each(['PMID:123', 'NCBI:txid9606', 'myURI:thing', 'app://library', 'https://ada@example.org'])(
    'does not respell <%s>, since that would not correct it',
    (iri) => {
      const text = `<${SITES[0]}> <${SITES[1]}> <${iri}> .\n`;
      expect(found('a.ttl', text)).not.toEqual([]);
      expect(fixed(text)).toBe(text);
    },
  );
});
