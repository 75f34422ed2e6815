// What authors and their tools write on purpose is no finding, and the faults beside it still are.
import { IRIFactory } from '../../src';
import { filter, fix, lint } from '../../src/lint';
import { fixText, lintText } from '../../src/text';
import { all, collector, folderWith } from '../commands/harness';
import { ontology } from './projects';

const brief = ({ line, severity, code }) => `${line} ${severity} ${code}`;
const found = (name, text, options = {}) => lintText(text, { name, ...options }).map(brief);
const lines = (...each) => `${each.join('\n')}\n`;
const [A, B] = ['https://example.org/a', 'https://example.org/b'];

describe('a field in angle brackets', () => {
  const text = lines('item,n', `<${A}>,1`, `"<${A}>, <${B}/50%>",2`, `<${B}/\\u00E9>,3`, '<NA>,4');

  test.each([{}, { columns: ['item'] }])('has what is inside checked and fixed, with %j', (options) => {
    expect(found('a.csv', text.replace('<NA>', ''), options)).toEqual(['3 error ILLEGAL_PERCENT_ENCODING']);
    expect(fixText(text.replace('<NA>', ''), { name: 'a.csv', ...options })).toContain(`<${B}/50%25>",2`);
  });

  test('may have missing values, or be in JSON', () => {
    expect(found('a.csv', text)).toHaveLength(1);
    expect(found('a.json', JSON.stringify([{ uri: `<${A}>` }, { uri: '<urn:isbn:0451450523>' }]))).toEqual([]);
  });

  test('keeps them although a few values lack one or both', () => {
    const uneven = lines('url,n', ...Array(3).fill(`<${A}>,1`), `${B},2`, `<${B},3`);
    expect(found('a.csv', uneven)).toEqual([expect.stringMatching(/^6 error/)]);
    expect(fixText(uneven, { name: 'a.csv' })).toBe(uneven);
  });

  test('is not one in which only some values have them', () => {
    const mixed = lines('url,n', `<${A}>,1`, `<${A}>,2`, `${B},3`);
    expect(fixText(mixed, { name: 'a.csv' })).toBe(mixed.replace(/[<>]/g, ''));
  });
});

describe('a row between the data', () => {
  const around = (row) => lines('url,title,year', `${A},a,1`, row, `${B},b,2`);

  test.each(['Part 2: Rivers,,', 'Rivers', 'Rivers,Rivers,Rivers', 'url,title,year'])(
    'such as %j is a heading',
    (row) => {
      expect(found('a.csv', around(row))).toEqual([]);
      expect(found('a.csv', around(row), { columns: ['url'] })).not.toEqual([]);
    },
  );

  test.each(['Rivers,b,', 'www.example.org/a,,', `${A} b,,`])('such as %j is data', (row) => {
    expect(found('a.csv', around(row))).toEqual([expect.stringMatching(/^3 error/)]);
  });
});

test.each([
  ['readme.md', []],
  ['a.ai', []],
  ['example.se', ['warning']],
  ['libc.info', ['warning']],
  ['example.se/a', ['error']],
  ['www.example.se', ['error']],
  ['example.com', ['error']],
])('%s in a column that nobody named gets %j', (value, severities) => {
  const text = lines('url,n', `${A},1`, `${value},2`);
  expect(lintText(text, { name: 'a.csv' }).map(({ severity }) => severity)).toEqual(severities);
  expect(found('a.csv', text, { columns: ['url'] })).toEqual([expect.stringMatching(/^3 error/)]);
  expect(fixText(text, { name: 'a.csv' })).toBe(text);
});

test('one word after "http:" is a prefixed name, but a host is a slip', () => {
  expect(found('a.json', '{"method": "http:Get", "type": "did:Document"}')).toEqual([]);
  expect(found('a.json', '{"method": "http:example.org/a"}')).not.toEqual([]);
});

test.each(['|', '>', '|+'])('the line breaks that end a YAML block in the style %s are layout', (style) => {
  const text = lines(`url: ${style}`, `  ${A}/50%`, '', 'name: x');
  expect(found('a.yaml', text)).toEqual(['2 error ILLEGAL_PERCENT_ENCODING']);
  expect(fixText(text, { name: 'a.yaml' })).toBe(text.replace('%', '%25'));
});

test.each([
  ['a.json', JSON.stringify({ url: `${A} ${B}` })],
  ['a.tsv', `${A} ${B}\t1`],
  ['a.jsonld', JSON.stringify({ '@context': { '@vocab': 'https://schema.org/' }, url: `${A}|${B}` })],
])('with no separator, a value in %s is one IRI', (name, text) => {
  expect(found(name, text)).toEqual([]);
  expect(found(name, text, { separator: 'none' })).toEqual([expect.stringMatching(/^1 error/)]);
  expect(fixText(text, { name, separator: 'none' })).toBe(text);
});

describe('a fault of a table', () => {
  const folderWithRow = (row) =>
    folderWith({
      'a.csv': Buffer.concat([Buffer.from(`name,url\n${`Zoë,${A}\n`.repeat(8)}`), Buffer.from(row, 'latin1')]),
    });
  const faultsOf = async (results) => (await all(results)).map(brief).filter((each) => each.includes('FILE_'));

  test.each([
    [`René,${A}\n`, 'warning FILE_ENCODING'],
    [`Rene,${A}é\n`, 'error FILE_ENCODING'],
    [`5" nail,${A}\n`, 'warning FILE_SYNTAX'],
    [`nail,${A}"b\n`, 'error FILE_SYNTAX'],
    [`nail,"${A}"b"\n`, 'error FILE_SYNTAX'],
  ])('in the row %j is, in a folder, a %s', async (row, expected) => {
    const folder = folderWithRow(row);
    const asError = [`10 ${expected.replace('warning', 'error')}`];
    expect(await faultsOf(lint(folder))).toEqual([`10 ${expected}`]);
    expect(await faultsOf(lint(`${folder}/a.csv`))).toEqual(asError);
    expect(await faultsOf(filter(folder, { output: collector().stream, rejects: collector().stream }))).toEqual(
      asError,
    );
  });
});

describe("a tool's own IRI", () => {
  const withObject = (iri) => `<${A}> <${B}> <${iri}> .`;

  test.each([
    'urn:swrl#x',
    'urn:x-arq:UnionGraph',
    'tag:stardog:api:context:all',
    'bif:contains',
    'java:org.example.F',
  ])('such as %s is no finding, although the library has one', (iri) => {
    expect(found('a.ttl', `@prefix p: <${iri}> . ${withObject(iri)}`)).toEqual([]);
    expect(new IRIFactory().create(iri).violations()).not.toEqual([]);
  });

  test('must still follow the grammar', () => {
    expect(found('a.ttl', withObject('urn:swrl#x%'))).toEqual(['1 error ILLEGAL_PERCENT_ENCODING']);
  });

  test('may be one only in a query', () => {
    expect(found('a.rq', `ASK { ${withObject('javascript:size')} }`)).toEqual([]);
    expect(found('a.ttl', withObject('javascript:size'))).toHaveLength(1);
  });

  test('keeps a warning if it is a file in the place of a host', () => {
    expect(found('a.ttl', withObject('file://out.nq.gz'))).toEqual(['1 warning REQUIRED_COMPONENT_MISSING']);
    expect(found('a.ttl', withObject('file://example.org'))).toEqual(['1 error REQUIRED_COMPONENT_MISSING']);
  });
});

describe('a scheme that programs demand', () => {
  test.each([
    'git+https://example.org/a.git#main',
    'svn+ssh://example.org/a',
    'scm:git:https://example.org/a.git',
    'cpe:2.3:a:acme:tool:1.0',
    's3://bucket/key',
    'arn:aws:s3:::bucket',
    'jdbc:postgresql://db/name',
    'mysql+pymysql://db/name',
  ])('as in %s is no finding, unless the user makes it an error', (iri) => {
    expect(found('a.urls', iri)).toEqual([]);
    const rules = { UNREGISTERED_IANA_SCHEME: 'error' };
    expect(found('a.urls', iri, { rules })).toEqual(['1 error UNREGISTERED_IANA_SCHEME']);
  });

  test('excuses no other fault, no misspelling and no prefixed name', () => {
    expect(found('a.urls', lines('s3://bucket/a b', 'git+htps://example.org/a', 'gs:Thing'))).toEqual([
      '1 error WHITESPACE',
      '2 warning UNREGISTERED_IANA_SCHEME',
      '3 warning UNREGISTERED_IANA_SCHEME',
    ]);
  });
});

describe('in a folder', () => {
  const foundAt = async (path, options) => (await all(lint([path], options))).map(brief);

  test.each([
    ['a.json', lines('{', '  {% if a %}', `  "url": "${A}"`, '  {% endif %}', '}')],
    ['a.json', `{"url": "${A}", "port": {{ port }}}`],
    ['a.json', `{"url": "${A}", "port": \${PORT}}`],
    ['a.ttl', lines('{% for each in all %}', `<${A}> a <${B}> .`, '{% endfor %}')],
    ['a.jsonld', JSON.stringify({ '@id': A, [B]: [{ '@id': '{{ url }}/a' }, { '@id': '{{ url }}/b' }] })],
  ])('a template is passed over, as %s with %j', async (name, text) => {
    const folder = folderWith({ [name]: text });
    expect(await foundAt(folder)).toEqual([]);
    expect(await foundAt(`${folder}/${name}`)).toContainEqual(expect.stringContaining('error'));
  });

  test.each([`{"greeting": "{{ name }}" "url": "${A}"}`, `{{"url": "${A}"}`])('%s is only broken', async (text) => {
    expect(await foundAt(folderWith({ 'a.json': text }))).toContain('1 error FILE_SYNTAX');
  });

  test('fix has a note on a file that it may not change only if the file has a finding', async () => {
    const folder = folderWith({ 'a.yml': `url: ${A}\n`, 'b.yml': `url: ${A}/50%\n` });
    const notes = [];
    await all(fix([folder], { onNote: (note) => notes.push(note) }));
    expect(notes.filter(({ message }) => message.startsWith('not fixed'))).toMatchObject([{ file: `${folder}/b.yml` }]);
  });

  test("RDF-star's quoted triples are warnings, but not if the file is named or is for a loader", async () => {
    const quoted = `<< <${A}> <${A}> <${A}> >>`;
    const folder = folderWith({ 'a.nq': lines(`${quoted} <${A}> <${B}> .`, `<${A}> <${B}> ${quoted} .`) });
    const errors = ['1 error FILE_SYNTAX', '2 error FILE_SYNTAX'];
    expect(await foundAt(folder)).toEqual(['1 warning FILE_SYNTAX', '2 warning FILE_SYNTAX']);
    expect(await foundAt(folder, { profile: 'loader' })).toEqual(errors);
    expect(await foundAt(`${folder}/a.nq`)).toEqual(errors);
    expect(await foundAt(folderWith({ 'a.nq': `<${A}> ${quoted} <${B}> .` }))).toEqual([errors[0]]);
  });
});

test.each(['"a CPU "@3.16ghz. we chose it" .', '"the track IM"@oaei2011. in this report" .'])(
  'a stray quote is one mistake in %s',
  (object) => {
    const text = lines(`<${A}> <${B}> ${object}`, `<${A}> <${B}> .`);
    expect(found('a.ttl', text)).toEqual(['1 error FILE_SYNTAX', '2 error FILE_SYNTAX']);
  },
);

describe('a column', () => {
  test('may begin with the directive of a ROBOT template', () => {
    const text = lines('id\tsource url', 'ID\tA rdfs:seeAlso SPLIT=|', `a\t${A}`, `b\t${B}/50%`);
    expect(found('a.tsv', text)).toEqual(['4 error ILLEGAL_PERCENT_ENCODING']);
    expect(found('a.tsv', lines('iri\tlabel', 'ID\tLABEL', `${A}\ta`, `${B}\tb`))).toEqual([]);
  });

  test('of bare hosts is one although half of its rows have other text', () => {
    const rows = [...Array(10).fill('a,www.example.org'), ...Array(11).fill('b,ENU'), `c,${A}/50%`];
    expect(found('a.csv', lines('name,homepage', ...rows))).toEqual(['23 error ILLEGAL_PERCENT_ENCODING']);
  });

  test('keeps the "|" between an address and a prefixed name', () => {
    const text = lines('id\turl', `a\t${A}`, `b\t${B}/6077|langual:B2032`);
    expect(found('a.tsv', text)).toEqual(['3 error UNWISE_CHARACTER']);
    expect(fixText(text, { name: 'a.tsv' })).toBe(text);
  });
});

describe('the message', () => {
  const inSchema = (members) =>
    lintText(JSON.stringify({ '@context': 'https://schema.org', ...members }), { name: 'a.jsonld' });

  test('does not take an IRI in a parameter for a second IRI', () => {
    const [{ message, fix }] = lintText(`${A}#iri=${B}#`, { name: 'a.urls' });
    expect([message, fix]).toMatchObject([
      expect.stringContaining('value of a parameter'),
      { text: '%23', safe: false },
    ]);
  });

  test("does not say which spelling is right where the namespace is not the project's own", async () => {
    const text =
      ontology() + lines('<https://edam.org/data> a owl:Class .', ':Shop rdfs:subClassOf <http://edam.org/data> .');
    const [{ message, fix }] = await all(lint([folderWith({ 'a.ttl': text })]));
    expect(message).toContain('correct whichever is wrong');
    expect(fix).toBeFalsy();
  });

  test('calls words text, although a base has resolved them', () => {
    expect(inSchema({ url: 'URL of the item' })[0].message).toContain('this seems to be text');
  });

  test.each([
    [{ Url: 'a' }, 'did you mean schema:url?'],
    [{ '@type': 'dataSet' }, 'did you mean schema:Dataset?'],
    [{ '@type': 'Tool' }, 'there is schema:tool, but that is no class'],
    [{ categoryCode: 'a' }, 'there is schema:CategoryCode, but that is no property'],
  ])('tells a class from a property in %j', (members, advice) => {
    expect(inSchema(members)[0].message).toContain(advice);
  });
});

describe('a built-in context', () => {
  const IIIF = 'http://iiif.io/api/image/3/context.json';
  const inContext = (context, members) => found('a.jsonld', JSON.stringify({ '@context': context, ...members }));

  test('has slips that are not reported, unless the document makes them too', () => {
    const status = { type: 'BitstringStatusListEntry', statusSize: 2 };
    expect(inContext('https://www.w3.org/ns/credentials/v2', status)).toEqual([]);
    expect(inContext(IIIF, { partOf: A })).toEqual([]);
    expect(inContext(IIIF, { partOf: A, 'http://purl.org/dc/terms/partOf': A })).toEqual(['1 warning UNKNOWN_TERM']);
  });

  test('does not excuse a name that follows one of its prefixes', () => {
    expect(inContext('http://www.w3.org/ns/anno.jsonld', { 'rdfs:lable': 'a' })).toEqual(['1 warning UNKNOWN_TERM']);
  });

  test('is known for DID 1.1, and has the motivation "assessing"', () => {
    expect(inContext('https://www.w3.org/ns/did/v1.1', { id: 'did:example:1' })).toEqual([]);
    expect(inContext('http://www.w3.org/ns/anno.jsonld', { motivation: 'assessing' })).toEqual([]);
  });
});

describe('YAML under another name', () => {
  test.each([
    lines('cff-version: 1.2.0', `url: ${A}%`),
    lines('# One key.', `url: ${A}%`),
    lines('---', `url: ${A}%`),
    lines('links:', `  - ${A}%`, 'query: |', '  PREFIX a: <a:>', '  SELECT * {}'),
    lines(`- ${B}`, `- ${A}%`),
  ])('is read as YAML: %j', (text) => {
    expect(found('a.cff', text)).toEqual(['2 error ILLEGAL_PERCENT_ENCODING']);
  });

  test('is not a list of broken IRIs', () => {
    expect(found('a', lines('doi: 10.1000/1', 'doi: 10.1000/2'))).toHaveLength(2);
  });
});

test.each(['}=>{', ',:b}=>{', '.}=>{', '}<={'])('in N3, an IRI ends before %s', (between) => {
  expect(found('a.n3', `{?x a <${A}>${between}?x a :D} .`)).toEqual([]);
});

describe('prefixed names in a column of addresses', () => {
  test('are meant if there are several, and a slip if there is one', () => {
    expect(found('a.csv', lines('uri', A, B, 'rdfs:label', 'skos:note', `${A} b`))).toEqual(['6 error WHITESPACE']);
    expect(found('a.csv', lines('uri', A, B, 'rdfs:label'))).toEqual(['4 warning UNEXPANDED_PREFIX']);
  });

  test('are checked in a column that the user named', () => {
    expect(found('a.csv', lines('uri', 'rdfs:label', 'skos:note'), { columns: ['uri'] })).toHaveLength(2);
  });
});

test('a header may name some of its columns by IRIs', () => {
  expect(found('a.csv', lines(`Sub class,${A}`, `${A},x`, `${B},`, `${B} c,y`))).toEqual(['4 error WHITESPACE']);
});

test('the space after "mailto:" is removed, not escaped', () => {
  expect(fixText('mailto: ada@example.org', { name: 'a.list', unsafe: true })).toBe('mailto:ada@example.org');
});

test('the colon of a second address is not taken for an empty port', () => {
  const [glued, empty] = lintText(lines('https://example.orghttps://example.org/a', 'https://example.org:/a'), {
    name: 'a.list',
  });
  expect([glued.message, glued.fix, empty.fix.text]).toEqual([
    expect.stringContaining('a second address'),
    undefined,
    '',
  ]);
});

test('under a key that an unloaded context may make plain JSON, "http://" is no IRI', () => {
  const text = '{"@context": "https://example.org/context", "paths": {"http://": "out/"}}';
  expect(found('a.jsonld', text)).toEqual(['1 warning CONTEXT_NOT_LOADED']);
});

test('a column that is named for text is of mixed content, however its values begin', () => {
  const rows = [`a,${A}/ cp`, `b,${B}/ mv`, `c,${B}%`];
  expect(found('a.csv', lines('n,description', ...rows))).toEqual(['4 error ILLEGAL_PERCENT_ENCODING']);
  expect(found('a.csv', lines('n,target', ...rows))).toHaveLength(3);
});

test('a bar separates a prefixed name from an IRI', () => {
  expect(found('a.csv', lines('url', A, B, `rdfs:label|${A}`))).toEqual(['4 warning UNEXPANDED_PREFIX']);
});

test('words that stand as a label are not escaped, as a relative reference is', () => {
  const text = `@base <${A}/> . <a> <hasExactSynonym> <dry mass>; <partOf> <dry mass> .`;
  expect(found('a.ttl', text)).toEqual(['1 error WHITESPACE', '1 error WHITESPACE']);
  expect(fixText(text, { name: 'a.ttl' })).toBe(text.replace(/dry mass(?=> \.)/, 'dry%20mass'));
});

test("Python's NaN in JSON is a warning in a folder, and an error in a file that is named", async () => {
  const folder = folderWith({ 'a.json': '{"a": NaN, "b": 1, "c": 2, "d": -Infinity}' });
  expect((await all(lint(folder))).map(brief)).toEqual(['1 warning FILE_SYNTAX', '1 warning FILE_SYNTAX']);
  expect((await all(lint(`${folder}/a.json`))).map(brief)).toEqual(['1 error FILE_SYNTAX', '1 error FILE_SYNTAX']);
});

test('a field that is named for hosts needs no scheme, and a word in an href is a reference', () => {
  expect(found('a.xml', '<mxfile host="www.example.org"/>')).toEqual([]);
  expect(found('a.json', JSON.stringify([{ host: A }, { host: `${B} c` }]))).toEqual(['1 error WHITESPACE']);
  const column = (name) => lines(`${name},n`, `${A},1`, 'AGENT_5,2', 'www.example.org,3');
  expect(found('a.csv', column('xlink:href'))).toEqual(['4 error REQUIRED_COMPONENT_MISSING']);
  expect(found('a.csv', column('url'))).toHaveLength(2);
});

test('a text with the datatype xsd:anyURI gets one warning', () => {
  const typed = (text) => `<${A}> <${B}> """${text}"""^^<http://www.w3.org/2001/XMLSchema#anyURI> .`;
  const licence = typed('Copyright 2024 Example Ltd\nSee  https://example.org/licence');
  expect(lintText(licence, { name: 'a.ttl' })).toMatchObject([
    { severity: 'warning', message: expect.stringMatching(/seems to be text/) },
  ]);
  expect(fixText(licence, { name: 'a.ttl', unsafe: true })).toBe(licence);
  expect(found('a.ttl', typed(`${A}\n${B}`))).toEqual([expect.stringMatching(/^1 error/)]);
});

describe('in RDF/XML', () => {
  const RDF = 'xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"';

  test("the namespace of ontology matchers' alignments needs no delimiter", () => {
    const inNamespace = (namespace) => found('a.rdf', `<rdf:RDF ${RDF} xmlns="${namespace}"><Alignment/></rdf:RDF>`);
    expect(inNamespace('http://knowledgeweb.semanticweb.org/heterogeneity/alignment')).toEqual([]);
    expect(inNamespace('http://example.org/alignment')).toEqual(['1 warning NAMESPACE_WITHOUT_DELIMITER']);
  });

  test("one of RDF's attributes with another prefix is not taken for a class", () => {
    const text = `<rdf:Description ${RDF} xmlns:s="http://www.w3.org/2000/01/rdf-schema#"><s:seeAlso s:resource="${A}"/></rdf:Description>`;
    expect(lintText(text, { name: 'a.rdf' }).map(({ message }) => message)).toEqual([
      expect.stringMatching(/did you mean the attribute rdf:resource\?/),
    ]);
  });
});

test.each([
  ['2000/01/rdf-schema#subProperty', 'rdfs:subPropertyOf'],
  ['2002/07/owl#subClass', 'rdfs:subClassOf'],
  ['2000/01/rdf-schema#prefLabel', 'skos:prefLabel'],
])('%s is taken for %s', (written, meant) => {
  const [finding] = lintText(`<${A}> <http://www.w3.org/${written}> <${B}> .`, { name: 'a.nt' });
  expect(finding.message).toContain(`did you mean ${meant}?`);
});

test.each([
  ['https://example.org/ns', 'end its IRI with "/" or "#"'],
  ['https://example.org/ID_', 'define "v" as {"@id": …, "@prefix": true}'],
])('a JSON-LD term for %s that is used as a prefix gets advice that fits', (namespace, advice) => {
  const text = JSON.stringify({ '@context': { v: namespace }, '@id': A, '@type': 'v:Shop' });
  expect(lintText(text, { name: 'a.jsonld' })[0].message).toContain(advice);
});

test('a typo in the address of the context of schema.org is a near miss', () => {
  const withContext = (url) => found('a.jsonld', JSON.stringify({ '@context': url, '@type': 'Person' }));
  for (const url of ['https://shema.org', 'http://schema.ogr/'])
    expect(withContext(url)).toEqual(['1 warning NAMESPACE_NEAR_MISS']);
  expect(withContext('https://example.org')).toEqual(['1 warning CONTEXT_NOT_LOADED']);
});

test('with no separator, two IRIs in brackets are one value', () => {
  const text = lines('url,n', `<${A}> <${B}>,1`, `<${A}>,2`);
  expect(found('a.csv', text, { columns: ['url'] })).toEqual([]);
  expect(found('a.csv', text, { columns: ['url'], separator: 'none' })).toContain('2 error WHITESPACE');
});

test("SSSOM's match_string is text", () => {
  const row = `owl:Thing\towl:sameAs\towl:Thing\t${A} b`;
  expect(found('a.tsv', lines('subject_id\tpredicate_id\tobject_id\tmatch_string', row))).toEqual([]);
});

test('a colon at the end of an OBO namespace is reported at the prefix', () => {
  const text = lines('@prefix GO: <http://purl.obolibrary.org/obo/GO:> .', 'GO:0000001 a GO:0000002 .');
  expect(found('a.ttl', text)).toEqual(['1 warning BAD_IDENTIFIER']);
});

test("a query may bind a prefix to a script's functions", () => {
  expect(found('a.rq', 'PREFIX js: <javascript:> SELECT (js:f(1) AS ?a) {}')).toEqual([]);
});

test('a context by itself may leave @vocab to another, if several of its terms do', () => {
  const context = (...names) => ({ '@context': Object.fromEntries(names.map((name) => [name, { '@type': '@id' }])) });
  const countIn = (document) => found('a.jsonld', JSON.stringify(document)).length;
  expect(countIn(context('a', 'b', 'c'))).toBe(0);
  expect(countIn(context('a', 'b'))).toBe(2);
  expect(countIn({ ...context('a', 'b', 'c'), '@id': A })).toBe(3);
});

test('among many templates, a placeholder may stand anywhere', () => {
  const column = (count) => lines('syntax,n', ...Array(count).fill(`${A}?id=[id],1`), `${A}/GO_[id],2`);
  expect([found('a.csv', column(10)), found('a.csv', column(1)).length]).toEqual([[], 2]);
});

test("a mapping's file in its own folder is not taken for a bad host name", () => {
  const findings = lintText(`<${A}> <${B}> <file://./out.nq> .`, { name: 'a.nt' });
  expect(findings).toMatchObject([{ severity: 'warning', message: expect.stringMatching(/mapping tools/) }]);
});

test('a name in capitals after a lone "%" is a placeholder', () => {
  const text = JSON.stringify({ url: `${A}/%COMMIT_ID` });
  expect([found('a.json', text), fixText(text, { name: 'a.json', keys: ['url'] })]).toEqual([[], text]);
});
