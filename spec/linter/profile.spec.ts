import { filter } from '../../src/lint';
import { all, check, collector, withoutShortcuts } from '../commands/harness';

const LOADER = { profile: 'loader' };
const triple = (object) => `<http://e.org/s> <http://e.org/p> ${object} .\n`;

async function graded(name, text, options) {
  const { findings } = await check(name, text, options);
  return findings.map(({ severity, code }) => `${severity} ${code}`).join();
}

describe('the profile loader', () => {
  test.each([
    ['<tel:555-1234>', {}, 'warning SCHEME_PATTERN_MATCH_FAILED'],
    ['<http:/a>', {}, 'warning REQUIRED_COMPONENT_MISSING'],
    ['<http://e.org/\u200E>', {}, 'warning BIDI_FORMATTING_CHARACTER'],
    ['"http://e.org/%"^^<http://www.w3.org/2001/XMLSchema#anyURI>', {}, 'warning ILLEGAL_PERCENT_ENCODING'],
    ['"http://e.org/a b"^^<http://www.w3.org/2001/XMLSchema#anyURI>', {}, ''],
    ['<http://E.org/>', { categories: { minting: 'error' } }, 'warning LOWERCASE_PREFERRED'],
    ['<#x>', { categories: { scheme: 'off' } }, 'error REQUIRED_COMPONENT_MISSING'],
    ['<http://e.org/a b>', { categories: { syntax: 'off' } }, 'error WHITESPACE'],
    ['<http://e.org/a b>', { rules: { WHITESPACE: 'warning', ILLEGAL_CHARACTER: 'off' } }, 'warning WHITESPACE'],
    ['<http:/a>', { rules: { REQUIRED_COMPONENT_MISSING: 'error' } }, 'error REQUIRED_COMPONENT_MISSING'],
    ['<http://e.org/rather-long>', { maxLength: 20 }, 'error IRI_TOO_LONG'],
  ])('grades %s under %j', async (object, options, expected) =>
    expect(await graded('a.nt', triple(object), { ...LOADER, ...options })).toBe(expected),
  );

  const RDF = '<r:RDF xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:e="http://e.org/">';
  test.each([
    ['a.nt', (tag) => triple(`"x"@${tag}`)],
    ['a.ttl', (tag) => triple('"x"@en').repeat(2000) + triple(`"x"@${tag}--rtl`)],
    ['a.rdf', (tag) => `${RDF}<e:A xml:lang=""><e:p xml:lang="${tag}">x</e:p></e:A></r:RDF>`],
    ['a.rdf', (tag) => `${RDF}<e:A xml:lang="${tag}" e:p="x"/></r:RDF>`],
    ['a.jsonld', (tag) => `{"http://e.org/p": {"@value": "x", "@language": "${tag}"}}`],
    ['a.jsonld', (tag) => `{"@context": {"@language": "${tag}"}, "http://e.org/p": "x"}`],
    [
      'a.jsonld',
      (tag) => `{"@context": {"p": {"@id": "http://e.org/p", "@container": "@language"}}, "p": {"${tag}": "x"}}`,
    ],
  ])('refuses an ill-formed language tag in %s', async (name, write) => {
    expect(await graded(name, write('en-a'), LOADER)).toBe('error FILE_SYNTAX');
    expect(await graded(name, write('en-a'), {})).toBe('');
    expect(await graded(name, write('zh-Hant-TW-x-a'), LOADER)).toBe('');
  });

  test.each([
    [{ 'e:p': 'http://e.org/p' }, 'error FILE_SYNTAX'],
    [{ 'e:p': 'http://e.org/p', e: 'http://e.org/' }, ''],
    [{ p: { '@id': 'http://e.org/p', label: 'P' } }, 'error FILE_SYNTAX'],
  ])('judges the context %j as a processor does', async (context, expected) =>
    expect(await graded('a.jsonld', JSON.stringify({ '@context': context }), LOADER)).toBe(expected),
  );

  test.each(['utf8', 'utf16le'] as const)(
    'refuses %s with a BOM, which filter writes as plain UTF-8',
    async (encoding) => {
      const [good, bad] = [triple('"é"'), triple('<#é>')];
      const saved = (text) => Buffer.from(`\uFEFF${text}`, encoding);
      expect(await graded('a.nt', saved(good), LOADER)).toBe('error FILE_ENCODING');
      const [output, rejects] = [collector(), collector()];
      const options = { ...LOADER, output: output.stream, rejects: rejects.stream };
      expect(await all(filter({ name: 'a.nt', stream: [saved(good + bad)] }, options))).toHaveLength(1);
      expect([output.bytes(), rejects.bytes()]).toEqual([Buffer.from(good), Buffer.from(bad)]);
    },
  );
});

describe('maxLength', () => {
  test('counts characters', async () => {
    const { places } = await check('a.txt', 'http://e.org/𠀀𠀀\nhttp://e.org/abc\n', { maxLength: 15 });
    expect(places).toEqual(['2:16 IRI_TOO_LONG']);
  });

  test('holds for every use of a name, after many short ones that the scanner has skipped', async () => {
    const many = Array.from({ length: 3000 }, (_, index) => `e:a${index} a e:C .\n`).join('');
    const text = `PREFIX e: <http://e.org/>\n${many}e:a123456 a <http://e.org/a123456> .\n${many}e:a123456 a e:C .\n`;
    const run = () => check('a.ttl', text, { maxLength: 19 });
    const result = await run();
    expect(result.findings.map(({ line }) => line)).toEqual([3002, 3002, 6003]);
    expect(result).toEqual(await withoutShortcuts(run));
  });
});
