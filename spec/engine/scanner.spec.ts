import * as protocol from '../../src/engine/scanner/protocol';
import { Scanner } from '../../src/engine/scanner/scanner';

const { LIST, NTRIPLES, NQUADS, TURTLE, TRIG, SKIP, PARSE, SKIP_IF_LITERAL_IS_SKIPPED, STEM } = protocol;
const KINDS = ['subject', 'predicate', 'object', 'graph', 'datatype', 'literal', 'tag', 'line', 'stem'];

/** Scans the text once. Stems are refused and left out, unless `verdicts` names them. */
function scan(syntax, text, { verdicts = {}, remembers = true, isInGraph = false, tokens = [] } = {}) {
  const judged = [];
  const judge = (written, kind) => {
    if (kind === STEM && !(written in verdicts)) return PARSE;
    judged.push(`${KINDS[kind]} ${written}`);
    return verdicts[written] ?? SKIP;
  };
  const scanner = Scanner.open({ judge, follow: (token) => tokens.push(token) });
  const bytes = Buffer.from(text);
  scanner.reset(remembers);
  const isValid = scanner.load(bytes, 0);
  const { end, ...counts } = scanner.scan(0, syntax, isInGraph);
  scanner.close();
  return { judged, isValid, rest: bytes.toString('utf8', end), ...counts };
}

test('each term is judged once in each position', () => {
  const text = '<a> <b> <a> .\n\n<a> <b> "é"@en <g> . # c\r\n_:a <b> "1"^^<é> .\n';
  expect(scan(NQUADS, text)).toMatchObject({
    judged: ['subject <a>', 'predicate <b>', 'object <a>', 'tag @en', 'graph <g>', 'datatype <é>'],
    ...{ rest: '', lines: 4, records: 3, iris: 8 },
  });
  expect(scan(NQUADS, text, { remembers: false }).judged).toHaveLength(9);
});

test('a caller that sees every term is shown the shape of the statement too', () => {
  const tokens = [];
  scan(TRIG, ':a a [ :p ( :b ) ] .\n[] :p :c .\n', { remembers: false, tokens });
  expect(tokens.join('')).toBe('a[()].');
});

test('a refused term ends the scan before its statement', () => {
  const result = scan(TURTLE, ':a :b :c .\n# d\n:a :b\n  :c, :d .\n:a :b :c .\n', { verdicts: { ':d': PARSE } });
  expect(result).toMatchObject({ rest: '# d\n:a :b\n  :c, :d .\n:a :b :c .\n', lines: 1, iris: 3, stoppedAt: 29 });
});

test('a stem that is skipped stands for the plain names that begin with it', () => {
  const { judged } = scan(LIST, 'a:/b1\na:/b_(2),.-\na:/b%20\na:/c\n', { verdicts: { 'a:/b': SKIP } });
  expect(judged).toEqual(['stem a:/b', 'line a:/b%20', 'line a:/c']);
});

test("a datatype can have its literal's text judged", () => {
  const result = scan(TURTLE, ':a a "b"^^:c, """d"""^^:c .\n', { verdicts: { ':c': SKIP_IF_LITERAL_IS_SKIPPED } });
  expect(result).toMatchObject({ judged: ['subject :a', 'datatype :c', 'literal b', 'literal d'], iris: 5 });
});

test('the name of a graph is no subject', () => {
  const text = ':a { :b a :c }\nGRAPH :d {\n:e a :c . }\n:f a :c .\n';
  expect(scan(TRIG, text).judged).toEqual([
    'graph :a',
    'subject :b',
    'object :c',
    'graph :d',
    'subject :e',
    'subject :f',
  ]);
  expect(scan(TRIG, text, { isInGraph: true }).rest).toBe(text);
});

test.each([
  '[ a :a ] .',
  '[] a [ :b ( 1 -2.5e-3 true ( ) [] ) ; ] ; .',
  `:a.b :c\\. 'd', '''e\n"''', "\\n\\u00e9\\U0001F600". :a a :b.`,
])('%j is skipped', (text) => expect(scan(TURTLE, `${text}\n`).rest).toBe(''));

test.each([
  [TURTLE, '@prefix a: <b> .\n'],
  [TURTLE, ':a a :b . # iri-lint-disable\n'],
  [TURTLE, ':a a """b .\n'],
  [TURTLE, ':a a "\\uD800" .\n'],
  [TURTLE, ':a a :b .\r:a a :b .\n'],
  [TURTLE, `:a a ${'('.repeat(100_000)} .\n`],
  [TURTLE, `:a a :${'b'.repeat(5000)} .\n`],
  [NTRIPLES, '<a> <b> <c> <d> .\n'],
  [NTRIPLES, '<a> <b> <c>d> .\n'],
  [NTRIPLES, '<a> <b> <c> .'],
  [LIST, 'a b\n'],
])('in syntax %i, text %# is left to the reader', (syntax, text) => expect(scan(syntax, text).rest).toBe(text));

test('bytes that are not UTF-8 are refused', () => {
  expect(scan(LIST, Buffer.from('é\n', 'latin1')).isValid).toBe(false);
});

test('terms that differ in one byte stay apart, also when the table overflows', () => {
  const terms = Array.from(
    { length: 60_000 },
    (_, index) => `${'a'.repeat(index % 100)}${index}${'b'.repeat(index % 37)}`,
  );
  const judged = new Set();
  const scanner = Scanner.open({ judge: (written) => (judged.add(written), SKIP) });
  scanner.reset();
  for (let first = 0; first < terms.length; first += 3000) {
    scanner.load(Buffer.from(`${terms.slice(first, first + 3000).join('\n')}\n`), 0);
    expect(scanner.scan(0, LIST).lines).toBe(3000);
  }
  scanner.close();
  expect([...judged].join()).toBe(terms.join());
});
