import { execFileSync } from 'node:child_process';
import Ajv from 'ajv';
import { DataFactory } from 'n3';
import { IRIFactory } from '../../src';
import { addIRIFormats } from '../../src/adapters/ajv';
import { createQuadChecker } from '../../src/adapters/rdfjs';
import { filter } from '../../src/lint';
import { WELL_KNOWN_VOCABULARIES } from '../../src/rules/suspicious/vocabularies.generated';
import { fixText, lintText } from '../../src/text';
import { ROOT } from '../cli/harness';
import { all, collector } from '../commands/harness';

const statement = (iri) => `<https://example.org/s> <https://example.org/p> <${iri}> .\n`;
const codesOf = (text, options = {}) => lintText(text, { name: 'a.ttl', ...options }).map(({ code }) => code);
const codesOfIri = (iri, options = {}) => codesOf(statement(iri), options);

describe('near misses of a namespace', () => {
  // The package is an ES module, which jest cannot load.
  const script = "console.log(JSON.stringify((await import('@zazuko/prefixes')).default))";
  const prefixes = execFileSync(process.execPath, ['--input-type=module', '-e', script], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  const isNearMiss = (namespace) => codesOf(`@prefix p: <${namespace}> .`).includes('NAMESPACE_NEAR_MISS');

  test('no namespace of @zazuko/prefixes is one', () => {
    const namespaces = Object.values(JSON.parse(prefixes));
    expect(namespaces.length).toBeGreaterThan(100);
    expect(namespaces.filter(isNearMiss)).toEqual([]);
    expect(namespaces.filter((each) => codesOfIri(`${each}name`).includes('NAMESPACE_NEAR_MISS'))).toEqual([]);
  });

  test.each([
    ['another scheme', (namespace) => namespace.replace('http:', 'https:')],
    ['no delimiter', (namespace) => namespace.slice(0, -1)],
    ['the other delimiter', (namespace) => namespace.slice(0, -1) + (namespace.endsWith('#') ? '/' : '#')],
  ])('each known namespace with %s is one', (_, miswrite) => {
    const known = WELL_KNOWN_VOCABULARIES.flatMap(({ namespaces }) => namespaces);
    const miswritten = known.map(miswrite).filter((each) => !known.includes(each));
    expect(miswritten.filter((each) => !isNearMiss(each))).toEqual([]);
  });

  test.each([
    'http://purl.org/dc/terms/1.1/',
    'http://www.w3.org/2004/02/skos#',
    'http://www.w3.org/2001/07/owl#',
    'http://xmlns.com/foaf/1.0/',
    'https://purl.obolibrary.org/obo/',
    'http://www.wikidata.org/entity',
    'http://shema.org/',
    'http://xlmns.com/foaf/0.1/',
    'http://ww.w3.org/ns/dcat#',
    'https://www.w3.org/ns/adms#',
  ])('%s is one', (namespace) => expect(isNearMiss(namespace)).toBe(true));

  test('one letter from a well-known namespace is one with its prefix, or with one of its terms', () => {
    expect(codesOf('@prefix prov: <http://www.w3.org/ns/porv#> .')).toEqual(['NAMESPACE_NEAR_MISS']);
    expect(isNearMiss('http://www.w3.org/ns/porv#')).toBe(false);
    expect(codesOfIri('http://www.w3.org/ns/porv#tea')).toEqual([]);
    const iris = ['http://www.w3.org/ns/dca#keyword', 'https://shema.org/name', 'https://www.w3.org/ns/adms#status'];
    expect(iris.flatMap(codesOfIri)).toEqual(iris.map(() => 'NAMESPACE_NEAR_MISS'));
  });
});

describe('terms', () => {
  const fixedIri = (iri) => /<([^<]*)> \.\n$/.exec(fixText(statement(iri), { name: 'a.ttl', unsafe: true }))[1];

  test.each([
    'http://schema.org/Product-model',
    'http://schema.org/action',
    'http://www.w3.org/ns/shacl#Rules',
    'http://www.w3.org/2002/07/owl#sameIndividualAs',
    'http://purl.org/vocab/vann/vann-vocab-20040305',
    'http://www.w3.org/ns/odrl/2/#policies',
  ])('%s passes', (iri) => expect(codesOfIri(iri)).toEqual([]));

  test('a property of a sibling is suggested before a class with the same letters', () => {
    expect(fixedIri('http://purl.org/dc/terms/mediaType')).toBe('http://www.w3.org/ns/dcat#mediaType');
  });

  test('a class becomes a property, or the reverse, only in a closed vocabulary', () => {
    expect(codesOfIri('http://schema.org/Tool')).toEqual(['UNKNOWN_TERM']);
    expect(fixedIri('http://schema.org/Tool')).toBe('http://schema.org/Tool');
    expect(fixedIri('http://www.w3.org/2002/07/owl#class')).toBe('http://www.w3.org/2002/07/owl#Class');
  });
});

test.each([
  ['NCBI:txid9606', ['UNEXPANDED_PREFIX']],
  ['internal:draft', ['UNREGISTERED_IANA_SCHEME']],
])('<%s> is %j', (iri, codes) => expect(codesOfIri(iri)).toEqual(codes));

test.each([
  ['purl.org/dc/terms/title', 'http://'],
  ['example.org/title', 'https://'],
])('the scheme that <%s> lacks is %s', (reference, scheme) => {
  expect(fixText(statement(reference), { name: 'a.ttl', unsafe: true })).toBe(statement(scheme + reference));
});

test("a type that nothing defines is no finding where a format's specification names the types", () => {
  const codesUnder = (context) => codesOf(JSON.stringify({ '@context': context, type: 'Sound' }), { name: 'a.jsonld' });
  expect(codesUnder({ type: '@type' })).toEqual(['RESOLVED_AGAINST_FILE']);
  expect(codesUnder('http://iiif.io/api/presentation/3/context.json')).toEqual([]);
});

test('an xsd:anyURI literal may be a bare e-mail address, but not a bare host', () => {
  const codesOfLiteral = (text) => codesOf(`<#s> <#p> "${text}"^^<http://www.w3.org/2001/XMLSchema#anyURI> .`);
  expect(['ada@example.org', 'www.example.org'].map(codesOfLiteral)).toEqual([[], ['MISSING_SCHEME']]);
});

test("a standard's XML namespace needs no delimiter", () => {
  const codesUnder = (namespace) => codesOf(`@prefix p: <${namespace}> . <#s> p:title "a" .`);
  expect(codesUnder('http://www.w3.org/2005/Atom')).toEqual([]);
  expect(codesUnder('http://example.org/2005/Atom')).toEqual(['NAMESPACE_WITHOUT_DELIMITER']);
});

test.each([
  ['onto/ORG', 'PublicBody', 1],
  ['r5r', 'availability', 1],
  ['gene/ENSG', '00000139618', 0],
  ['sample/AB', 'XQ', 0],
  ['hash/a1', 'bcd0', 0],
])('the namespace …/%s with the name %s has %d findings', (ending, name, count) => {
  expect(codesOf(`@prefix p: <https://example.org/${ending}> . p:${name} a <#C> .`)).toHaveLength(count);
});

test('a name that is glued onto a host is one finding', () => {
  expect(codesOf('@prefix p: <https://example.org> . p:A a p:B .')).toEqual(['NAMESPACE_WITHOUT_DELIMITER']);
});

describe.each([
  ['https://orcid.org/', ['0000-0002-1825-0097', '0000-0001-5109-3700', '0000-0002-1694-233X']],
  ['https://ror.org/', ['02mhbdp94', '03yrm5c26', '05dxps055']],
])('the check digits under %s', (namespace, ids) => {
  const isRefused = (id) => codesOfIri(namespace + id).includes('BAD_IDENTIFIER');

  test('accept real identifiers', () => expect(ids.filter(isRefused)).toEqual([]));

  test('catch any one wrong digit', () => {
    const mistyped = ids.flatMap((id) =>
      [...id].flatMap((character, at) =>
        character === '-'
          ? []
          : [...'0123456789'.replace(character, '')].map((each) => id.slice(0, at) + each + id.slice(at + 1)),
      ),
    );
    expect(mistyped.filter((id) => !isRefused(id))).toEqual([]);
  });
});

describe('the setting', () => {
  test('identifiers holds a namespace to a pattern, and gives its message', () => {
    const identifiers = [{ namespace: 'https://example.org/id/', match: '^\\d{6}$', message: 'an id is six digits' }];
    const findings = (id) => lintText(statement(`https://example.org/id/${id}`), { name: 'a.nt', identifiers });
    expect([findings('123456'), findings('')]).toEqual([[], []]);
    expect(findings('12345')).toMatchObject([
      { code: 'BAD_IDENTIFIER', message: expect.stringContaining('six digits') },
    ]);
  });

  test('identifiers replaces the built-in rules of a namespace', () => {
    const identifiers = [{ namespace: 'https://orcid.org/', match: '^\\d+$', message: 'a test id is a number' }];
    expect(codesOfIri('https://orcid.org/1234')).toEqual(['BAD_IDENTIFIER']);
    expect(codesOfIri('https://orcid.org/1234', { identifiers })).toEqual([]);
  });

  test('vocabularies closes a namespace, and extends a well-known one', () => {
    const vocabularies = [
      { namespace: 'https://example.org/ns#', terms: ['birthPlace'] },
      { namespace: 'http://xmlns.com/foaf/0.1/', terms: ['pronouns'] },
    ];
    const iris = [
      'https://example.org/ns#birthPlace',
      'https://example.org/ns#age',
      'http://xmlns.com/foaf/0.1/pronouns',
    ];
    expect(iris.map((iri) => codesOfIri(iri))).toEqual([[], [], ['UNKNOWN_TERM']]);
    expect(iris.map((iri) => codesOfIri(iri, { vocabularies }))).toEqual([[], ['UNKNOWN_TERM'], []]);
  });

  test('separator parts the IRIs of a cell', () => {
    const text = 'id,url\n1,https://example.org/a ~ https://example.org/100%\n';
    const options = { name: 'a.csv', columns: ['url'] };
    expect(codesOf(text, options)).toContain('WHITESPACE');
    expect(codesOf(text, { ...options, separator: '~' })).toEqual(['ILLEGAL_PERCENT_ENCODING']);
    expect(fixText(text, { ...options, separator: '~' })).toBe(text.replace('%', '%25'));
  });
});

describe('a suspicious IRI is still passed by', () => {
  const IRIS = [
    'xsd:float',
    'http://www.w3.org/2000/01/rdf-schema#lable',
    'https://www.w3.org/2002/07/owl#Class',
    'file:///home/ada/a.ttl',
    'https://example.org/None',
    'https://example.org/?a=1&amp;b=2',
    'https://orcid.org/0000-0002-1825-0098',
    'https://ada@example.org/',
  ];

  test('filter', async () => {
    const [text, output] = [IRIS.map(statement).join(''), collector()];
    const results = filter({ name: 'a.nt', stream: [text] }, { output: output.stream, rejects: collector().stream });
    expect((await all(results)).map(({ severity }) => severity)).toEqual(IRIS.map(() => 'warning'));
    expect(String(output.bytes())).toBe(text);
  });

  test.each(['iriImplementation', 'semanticWebImplementation', 'jenaImplementation'])('construct of %s', (preset) => {
    const factory = IRIFactory[preset]();
    const violations = IRIS.flatMap((iri) => factory.create(iri).violations());
    expect(violations.filter(({ category }) => category === 'suspicious')).toEqual([]);
  });

  test('construct, even with the rules on', () => {
    const factory = new IRIFactory({ conformance: 'rdf', categories: { suspicious: 'warning' } });
    expect(IRIS.map((iri) => String(factory.construct(iri)))).toEqual(IRIS);
  });

  test('the RDF/JS adapter', async () => {
    const quads = IRIS.map(DataFactory.namedNode).map((node) => DataFactory.quad(node, node, node));
    expect(await all(createQuadChecker()(quads))).toEqual(quads);
  });

  test('the Ajv adapter', () => {
    const validate = addIRIFormats(new Ajv()).compile({ type: 'string', format: 'iri' });
    expect(IRIS.filter((iri) => !validate(iri))).toEqual([]);
  });
});

test('a word for a missing value is no placeholder in a code list or a vocabulary', () => {
  const iris = [
    'http://example.org/publisherType/undefined',
    'http://w3id.org/rml/null',
    'http://example.org/user/null',
  ];
  expect(lintText(iris.join('\n'), { name: 'a.list' })).toMatchObject([{ code: 'PLACEHOLDER', line: 3 }]);
});
