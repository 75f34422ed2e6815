// Law 7: every shortcut gives the same answers as the full check, for every rule, present or added later.
import { pathToFileURL } from 'node:url';
import catalogue from '../../violation-codes.json';
import { LINTER_RULES } from '../../src/linter/rules';
import { RULES } from '../../src/rules';
import { lintText } from '../../src/text';
import { check, withoutShortcuts, withRule } from './harness';
import { CATALOGUE_IRIS, repeated, ROUTES } from './routes';

describe.each(catalogue.filter(({ format }) => format))('$code', ({ code, format, savedAs, options, bad, good }) => {
  const settings = { inputFormat: format, rules: { [code]: 'error' }, ...options };
  async function codesIn(text) {
    // Bytes that are not UTF-8 can come only from a file or a stream.
    const findings = savedAs
      ? (await check('example', Buffer.from(text, savedAs), settings)).findings
      : lintText(text, { ...settings, name: pathToFileURL('example').href });
    return findings.map((finding) => finding.code);
  }
  test.each(bad)('is raised by %j', async (text) => expect(new Set(await codesIn(text))).toEqual(new Set([code])));
  test.each(good)('is not raised by %j', async (text) => expect(await codesIn(text)).toEqual([]));
});

describe.each(Object.entries(ROUTES))('%s', (_, [name, write]) => {
  test.each([{}, { categories: { minting: 'warning', should: 'error' } }, { conformance: 'uri' }])(
    "has the same findings for the catalogue's examples with the shortcuts as without, under %j",
    async (settings) => {
      // Each example stands among enough clean IRIs to be scanned.
      const clean = Array.from({ length: 40 }, (_, index) => `http://example.org/item${index}`);
      const iris = CATALOGUE_IRIS.flatMap((iri) => [...clean, iri]);
      const run = () => check(name, write(iris), settings);
      const result = await run();
      expect(new Set(result.findings.map(({ code }) => code)).size).toBeGreaterThan(25);
      expect(result).toEqual(await withoutShortcuts(run));
    },
  );

  const isBanned = (iri) => iri.endsWith('/banned');
  const libraryRule = {
    check: (context) =>
      isBanned(context.text) && context.report('PLACEHOLDER', context.piece('path'), { message: 'no' }),
  };
  const linterRule = {
    code: 'PLACEHOLDER',
    create:
      () =>
      ({ iri }) =>
        isBanned(iri) ? { message: 'no' } : undefined,
  };

  describe.each([
    ["the library's", RULES, libraryRule],
    ["the linter's", LINTER_RULES, linterRule],
  ])('a rule that is added to %s table', (_, table, rule) => {
    test.each([
      undefined,
      { contains: ['/banned'] },
      { contains: ['ANN'] },
      { startsWith: ['http://example.org/ba'] },
      { contains: ['g/bann'] },
      { startsWith: ['http://example'] },
    ])('is not skipped if it says that it matches %j', async (matches) => {
      const iris = repeated([...repeated(['http://example.org/cat'], 100), 'http://example.org/banned'], 200);
      const { findings } = await withRule(table, { ...rule, matches: matches && (() => matches) }, () =>
        check(name, write(iris)),
      );
      expect(findings.filter(({ message }) => message === 'no')).toHaveLength(200);
    });
  });
});

test('no trigger is narrower than its rule', async () => {
  const words = `undefined None null NULL NaN nan [object_Object] %5Bobject%20Object%5D $(id) @@id@@ %7Bid%7D {id}
    &amp; &amp%3B &quot; &eacute; &#38; &#x26; Q042 GO_123 GO:0008150 10.1000 Class lable`.split(/\s+/);
  const namespaces = `http://e.org/ http://e.org/?a= http://e.org/?id= http://e.org/?myId= http://e.org/a# urn:e:
    https://doi.org/ https://orcid.org/ https://ror.org/ http://www.wikidata.org/entity/ http://purl.obolibrary.org/obo/
    https://www.w3.org/2002/07/owl# http://w3.org/2002/07/owl/ HTTP://WWW.W3.ORG/2002/07/OWL#
    http://www.w3.org/2000/01/rdf-schema# file:///home/ FILE:/C:/ www.e.org/ doi: info:`.split(/\s+/);
  const iris = namespaces.flatMap((namespace) => words.flatMap((word) => [namespace + word, `${namespace}${word}/a`]));
  const run = async () => (await check('a.txt', iris.join('\n'), { allowRelative: true })).findings;
  const findings = await run();
  expect(findings.filter(({ category }) => category === 'suspicious').length).toBeGreaterThan(300);
  expect(findings).toEqual(await withoutShortcuts(run));
});

test('RDF/XML has the same findings whether or not its properties are in the plain form', async () => {
  const properties = [
    '<e:p rdf:resource="a%"/>',
    '<e:p rdf:resource="http://e.org/a" />',
    '<rdfs:lable xml:lang="en">a &amp; b ] ]]</rdfs:lable>',
    '<e:p rdf:datatype="http://www.w3.org/2001/XMLSchema#datetime">1</e:p>',
    '<e:p rdf:datatype="http://www.w3.org/2001/XMLSchema#anyURI">%</e:p>',
    '<e:p rdf:datatype="http://www.w3.org/2001/XMLSchema#anyURI">http://e.org/?a&amp;%</e:p>',
    '<e:p rdf:datatype="http://www.w3.org/2001/XMLSchema#anyURI"></e:p>',
    '<n:p xmlns:n="http://e.org/%/"\n  rdf:resource="b%"/>',
    '<n:lable xmlns:n="http://www.w3.org/2000/01/rdf-schema#" xml:lang="en">a</n:lable>',
    '<n:name xmlns:n="http://e.org/terms" rdf:datatype="c%">a</n:name>',
    '<n:p>a</n:p>',
    '<n:p xmlns:n="">a</n:p>',
    '<rdf:p xmlns:rdf="http://e.org/" rdf:resource="d%"/>',
    '<e:p>a ]]> b</e:p>',
    '<e:p>&unknown;</e:p>',
    '<x:p>a</x:p>',
    '<rdf:about>a</rdf:about>',
    '<rdf:li>a</rdf:li>',
    '<e:p rdf:parseType="Collection"><e:p>a</e:p></e:p>',
    '<e:p>a</e:q>',
  ];
  const namespaces =
    'xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#" xmlns:e="http://e.org/"';
  // A comment before an element keeps the shortcut from reading it.
  const run = async (gap) => {
    const text = `<rdf:Description ${namespaces}>${properties.map((each) => `${gap}\n${each}`).join('')}</rdf:Description>`;
    const { findings, summary } = await check('a.rdf', text, { base: 'http://e.org/' });
    return { findings, summary };
  };
  const plain = await run('');
  expect(plain.findings.length).toBeGreaterThan(8);
  expect(plain).toEqual(await run('<!---->'));
});
