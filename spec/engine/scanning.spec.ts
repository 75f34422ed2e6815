// Law 7 for the scanner: a file gives the same results with it as when the reader parses everything.
import fc from 'fast-check';
import { listTerms } from '../../src/commands/list';
import { Scanner } from '../../src/engine/scanner/scanner';
import { filter, list } from '../../src/lint';
import { all, check, collector, cutEvery } from '../commands/harness';

const mostly = (usual, ...rare) => fc.oneof({ weight: 8, arbitrary: usual }, fc.constantFrom(...rare));
const iri = mostly(
  fc.constantFrom(
    'http://e.org/a',
    'https://e.org/é?b#c',
    'http://www.w3.org/2002/07/owl#Class',
    'http://e.org/%C3%A9.',
    'http://e.org/\\u00E9\\u5c90',
    'urn:swrl:var#x',
    'http://e.org/a_(b),c.',
    'http://e.org/nice',
  ),
  ...[
    'http://e.org/a b',
    'https://www.w3.org/2002/07/owl#Class',
    'http://e.org/Ã©',
    'http://e.org/.',
    'http://e.org/a/..',
    'a',
    'http://e.org',
  ],
  ...[
    'http://www.w3.org/2001/XMLSchema#anyURI',
    'http://www.w3.org/1999/02/22-rdf-syntax-ns#langString',
    'http://e.org/\\u0020',
    'http://www.w3.org/2001/XMLSchema#anyUR\\u0049',
    'urn:swrl:var#x#y',
    ...['null', 'a>b', 'a/..', 'a#b#c', '%:a', '$(a)', 'a/(', 'a\0'].map((path) => `http://e.org/${path}`),
    ...['http://e.org:8', 'http://e.org:80', 'HTTP://e.org/a', 'http://e.org/%61', 'e:a', '#a', '\u00A0'],
  ],
  ...['\\u00A0', '\\u00C3\\u00A9', '\\uD83D\\uDE00', '\\u00E', 'é\\u00E9', '\\u00E9\\n', '\\u00E9"'].map(
    (path) => `http://e.org/${path}`,
  ),
);
const iriref = iri.map((text) => `<${text}>`);
const node = mostly(iriref, '_:a', '_:a.', '_:-', '"a"');
const string = fc.constantFrom(
  '"a"',
  '"http://e.org/a"',
  '"%zz <a> . é"',
  '"\\"\\u00E9"',
  '"\\uD800"',
  '"\\q"',
  '"a"b"',
  '"a\rb"',
  '"^"',
);
const suffix = fc.oneof(
  fc.constantFrom('', '@en', '@en-GB', '@e_', '@abcdefghi'),
  iriref.map((type) => `^^${type}`),
);
const object = fc.oneof(
  node,
  fc.tuple(string, suffix).map((parts) => parts.join('')),
);
const statement = fc
  .tuple(
    node,
    iriref,
    object,
    fc.array(node, { maxLength: 1 }),
    mostly(fc.constant('.'), '', '. #', '..', '. '),
    mostly(fc.constant(' '), '\t', '  ', ''),
  )
  .map(([subject, predicate, value, graph, end, gap]) => [subject, predicate, value, ...graph, end].join(gap));

const CLEAN_TRIPLE = '<http://e.org/s> <http://e.org/p> "é" .\n';

/** The scanner gives up where it can skip little, so each line under test gets clean ones around it. */
function padded(statements, padding, seed) {
  const lines = fc.sample(fc.tuple(statements, mostly(fc.constant('\n'), '\r\n', '\r')), { seed, numRuns: 1500 });
  return lines.map((line) => line.join('') + padding.repeat(600 / padding.length + 1)).join('');
}

async function withoutScanner(work) {
  const open = jest.spyOn(Scanner, 'open').mockReturnValue(undefined);
  return work().finally(() => open.mockRestore());
}

/** Makes sure that the scanner takes part in the work, and that some of its scans go on over a line under test. */
async function scanned(work) {
  const scan = jest.spyOn(Scanner.prototype, 'scan');
  try {
    const result = await work();
    const lengths = scan.mock.calls.map(([start], index) => scan.mock.results[index].value.end - start);
    expect(lengths.filter((length) => length > 1300).length).toBeGreaterThan(20);
    return result;
  } finally {
    scan.mockRestore();
  }
}

async function expectSameWithoutScanner(text, settings) {
  const run = () => check('a', cutEvery(100_001, text), settings);
  expect(await scanned(run)).toEqual(await withoutScanner(run));
}

/** `list` gives places, and so has the reader parse every statement. */
async function expectSameListing(text, settings) {
  const [parsed, printed] = [list, listTerms].map((command) => command([{ name: 'a', stream: [text] }], settings));
  const termsOf = async (results) =>
    (await all(results)).map(({ iri, position }) => `${position} ${iri.toWellFormed()}`);
  const expected = await termsOf(parsed);
  expect(await scanned(() => termsOf(printed))).toEqual(expected);
  expect(printed.summary).toEqual(parsed.summary);
}

describe('turtle', () => {
  const PREFIXES = {
    e: 'http://e.org/',
    '': 'http://e.org/n#',
    xsd: 'http://www.w3.org/2001/XMLSchema#',
    g: 'http://e.org/glued',
    GO: 'http://purl.obolibrary.org/obo/GO_',
    u: 'urn:example:',
    any: 'http://www.w3.org/2001/XMLSchema#any',
  };
  const declarations = Object.entries(PREFIXES).map(([prefix, namespace]) => `@prefix ${prefix}: <${namespace}> .\n`);
  const name = mostly(
    fc.constantFrom('e:a', ':b', 'e:1', 'xsd:int', 'GO:0008150', 'u:a', 'e:a.b', 'e:é', 'e:a_\\(b\\)', 'e:%20:b'),
    ...['e:', 'e:-', 'e:null', 'f:a', 'g:word', 'g:wörd', 'xsd:itn', 'xsd:ïnt', 'a', 'GO:123', 'u:é'],
    ...['e:a.', 'e:.a', 'e:a\\.', 'e:\\.\\.', 'e:%2', 'e:\\%', 'e:a\\b', 'e:a×b', 'e:·a', 'e:Ã©', ':a\\#b'],
  );
  const term = fc.oneof(name, name, node);
  const text = mostly(
    fc.constantFrom('"a"', '""', '"http://e.org/é"', '"""a .\n"b" ""c"""', '"\\"\\u00E9 # ."'),
    ...[
      '"""a""""',
      '"a\nb"',
      '"\\q"',
      "'a'",
      "'''a\"\n'''",
      '"\\U00110000"',
      '"\\U0001F600\t\0"',
      '"http://e.org/%"',
      '"""\r"""',
      '"""http://e.org/"""',
    ],
  );
  const ending = mostly(
    fc.constantFrom('', '@en', '^^xsd:int', '^^xsd:anyURI'),
    '^^',
    '@',
    ' @en',
    '^^e:anyURI',
    '^^any:URI',
    '^^_:a',
  );
  const number = fc.constantFrom(
    '1',
    '-1.5',
    '1e3',
    'true',
    '1.',
    '1a',
    'truely',
    '+1',
    '.5',
    '1e-3',
    '1e',
    '1.e1',
    '-',
    'false:a',
  );
  const joined = (...parts) => fc.tuple(...parts).map((each) => each.join(''));
  const gap = mostly(fc.constant(' '), '', '\n\t', ' # a .\n', '#iri-lint-disable-next-line\n', '\r');
  const listOf = (item, separator) =>
    fc.tuple(fc.array(item, { minLength: 1, maxLength: 2 }), separator).map(([items, each]) => items.join(each));
  const { pairs } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 2 }, term, joined(text, ending), number, tie('nested')),
    nested: fc.oneof(
      fc.constant('[]'),
      joined(fc.constant('['), tie('pairs'), mostly(fc.constant(' ]'), ']', ';]', '')),
      joined(fc.constant('('), listOf(tie('value'), gap), fc.constant(')')),
    ),
    pairs: listOf(
      joined(
        mostly(fc.constantFrom('a', 'e:p'), '_:a', '1', 'e:q'),
        gap,
        listOf(tie('value'), mostly(fc.constant(', '), ',', ' ', ',,')),
      ),
      mostly(fc.constant(' ;\n'), ';', ';;', ' '),
    ),
  }));
  const triples = joined(
    mostly(
      joined(mostly(term, '[]', '[ a e:a ]', '()'), gap, pairs),
      '[]',
      '[ a e:a ]',
      '[ a e:a ; ]',
      '[ a e:a',
      'e:a',
    ),
    mostly(fc.constant(' .'), '.', ' ; .', '', ' . e:a', ' .\t'),
  );

  test.each([1, 2, 3])('has the same findings and count with the scanner as without (seed %i)', (seed) => {
    const text = declarations.join('') + padded(triples, 'e:s e:p e:o ;\n  a :C .\n', seed);
    return expectSameWithoutScanner(text, { inputFormat: 'turtle' });
  });

  test.each([6, 7])('as TriG, has the same findings and count with the scanner as without (seed %i)', (seed) => {
    const opening = fc.constantFrom(
      '{',
      'e:g {',
      'GRAPH <g> {\n',
      '_:g\n{ ',
      'e:g # a\n{',
      'graph e:g {',
      '[] {',
      'f:g {',
    );
    const closing = fc.constantFrom('}', ' e:a a e:b }', 'e:a a e:b ; } .', '\n}');
    const block = fc.oneof(triples, opening, closing, joined(opening, triples, closing));
    const text = declarations.join('') + padded(block, 'e:s e:p e:o ;\n  a :C .\n', seed);
    return expectSameWithoutScanner(text, { inputFormat: 'trig' });
  });

  test('has the same findings of the rules that must see every term', () => {
    const text = declarations.join('') + padded(triples, 'e:s e:p "é", e:o ;\n  a :C .\n', 8);
    const rules = { INCONSISTENT_SPELLING: 'warning' };
    const allowedNamespaces = [
      'http://e.org/n',
      'http://e.org/s',
      'http://e.org/p',
      'http://e.org/o',
      'http://e.org/a',
      'http://www',
    ];
    return expectSameWithoutScanner(text, { inputFormat: 'turtle', rules, allowedNamespaces });
  });

  test('says where a spelling was first used, though that line was skipped', async () => {
    const many = 'e:s e:p e:o .\n'.repeat(5000);
    const text = `${declarations[0]}${many}e:s e:p "𝒜", e:a,\n  "é", e:b, e:c .\n${many}e:s e:p <http://e.org:80/c> .\n${many}`;
    const { findings } = await check('a.ttl', text, { rules: { INCONSISTENT_SPELLING: 'warning' } });
    expect(findings.find(({ related }) => related).related).toEqual({ file: 'a.ttl', line: 5003, column: 13 });
  });

  test.each([4, 5])('is listed alike with the scanner and without (seed %i)', (seed) => {
    const text = declarations.join('') + padded(triples, 'e:s e:p e:o ;\n  a :C .\n', seed);
    return expectSameListing(text, { inputFormat: 'turtle', base: 'http://b.org/' });
  });

  test('is not skipped inside a long string, nor after a prefix has changed', async () => {
    const many = 'e:s e:lable e:o .\n'.repeat(20_000);
    const changed = '@prefix e: <http://www.w3.org/2000/01/rdf-schema#> .\n';
    const text = `${declarations[0]}${many}e:s e:p '''\n${many}''' .\n${changed}${many}`;
    const { summary } = await check('a.ttl', text);
    expect(summary).toMatchObject({ iris: 120_002, errors: 0, warnings: 60_000 });
  });
});

describe.each([
  ['ntriples', statement, CLEAN_TRIPLE],
  ['nquads', statement, CLEAN_TRIPLE],
  ['list', iri, 'http://e.org/a\n'],
])('%s', (inputFormat, line, clean) => {
  test.each([
    {},
    { conformance: 'uri' },
    { categories: { minting: 'error' } },
    { rules: { INCONSISTENT_SPELLING: 'warning' } },
  ])('has the same findings and count with the scanner as without, under %j', (settings) =>
    expectSameWithoutScanner(padded(line, clean, 3), { ...settings, inputFormat }),
  );

  test('is listed alike with the scanner and without', () =>
    expectSameListing(padded(line, clean, 5), { inputFormat, base: 'http://b.org/' }));

  test('is filtered alike with the scanner and without', async () => {
    const lines = fc.sample(fc.tuple(line, mostly(fc.constant('\n'), '\r'), fc.nat(80)), { seed: 4, numRuns: 500 });
    const text = lines.map(([content, end, count]) => content + end + clean.repeat(count)).join('');
    async function filtered() {
      const [output, rejects] = [collector(), collector()];
      const options = { inputFormat, output: output.stream, rejects: rejects.stream };
      const results = filter({ name: 'a', stream: [`\uFEFF${text}`] }, options);
      const findings = await all(results);
      return [findings, results.summary, output.bytes().toString(), rejects.bytes().toString()];
    }
    expect(await filtered()).toEqual(await withoutScanner(filtered));
  });
});

describe('the term table', () => {
  const OBO = 'http://purl.obolibrary.org/obo/';
  const WIKIDATA = 'http://www.wikidata.org/entity/';
  const NAMESPACES = { obo: OBO, wd: WIKIDATA };
  const BAD_NAMES = ['obo:GO_123', 'obo:GO_00081500', 'obo:go_0008150', 'wd:Q042', 'wd:Q42x', 'wd:q42', 'wd:null'];
  const inFull = (text) => text.replace(/(obo|wd):(\w+)/g, (_, prefix, name) => `<${NAMESPACES[prefix]}${name}>`);

  test.each([
    ['a.ttl', (text) => `@prefix obo: <${OBO}> .\n@prefix wd: <${WIKIDATA}> .\n${text}`],
    ['a.nt', inFull],
  ])('passes no bad identifier in %s after thousands of good ones', async (name, write) => {
    const good = Array.from(
      { length: 6000 },
      (_, index) => `wd:Q${index + 1} obo:RO_0002200 obo:GO_${1e6 + index} .\n`,
    );
    const bad = BAD_NAMES.map((each) => `wd:Q1 obo:RO_0002200 ${each} .\n${good.slice(0, 100).join('')}`);
    const text = write([...good, ...good, ...good, ...good, ...bad].join(''));
    const result = await check(name, text);
    expect(new Set(result.findings.map(({ line }) => line)).size).toBe(BAD_NAMES.length);
    expect(result).toEqual(await withoutScanner(() => check(name, text)));
  });
});

test('a bad byte is reported after many chunks of valid text', async () => {
  const clean = Buffer.from(CLEAN_TRIPLE.repeat(30_000));
  const bad = Buffer.from(CLEAN_TRIPLE, 'latin1');
  const { findings } = await check('a.nt', Buffer.concat([clean, bad, clean]));
  expect(findings).toMatchObject([{ code: 'FILE_ENCODING', line: 30_001 }]);
});
