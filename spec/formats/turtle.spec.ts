import fc from 'fast-check';
import { Parser } from 'n3';
import { FatalInputError } from '../../src/formats/reader';
import {
  createNQuadsReader,
  createNTriplesReader,
  createTrigReader,
  createTurtleReader,
} from '../../src/formats/turtle';
import { expectSameWhereverCut, read } from './harness';

const base = 'http://example.org/dir/file';
const PREFIX = '@prefix : <http://example.org/> .\n';

const TURTLE = String.raw`@prefix : <http://example.org/> . # a comment with <no iri>
PREFIX xsd: <http://www.w3.org/2001/XMLSchema#>
VERSION "1.2"
@base <sub/> .
<a> a :Class, :b.c, :d\,e%20 ; :p "x"@en-GB--ltr, 'y', """long "quoted"
text""", -1.5e3, .5, true ;; :q [ :r ( 1 [] <../\u00E9> ) ] .
<< :s :p "http://example.org/any" ^^
  xsd:anyURI ~ _:r.1 >> :p <<( [] a : )>> {| :p :𝒜 |} ~ .
`;
const TRIG = `${PREFIX}GRAPH :g { :a :b :c . :d :e :f }\n[] { :a :b [ :c :d ] . }\n{ }\n:g :p :o .\n`;
const NQUADS =
  '<http://example.org/s> <http://example.org/p> "a\\"b"@en <http://example.org/g> .\r\n\n# note\r' +
  '_:a <http://example.org/p> <<( _:a <http://example.org/p> "1"^^<http://example.org/t> )>> . # end\n' +
  '<http://example.org/a b> <http://example.org/p> "open .\n<http://example.org/s><http://example.org/p>_:b.';
const BROKEN = `${PREFIX}:a :b :c\n:d :e <x y> .\n:a :b "one\ntwo. Three" .\nex:a :b <open .\n:a :b/c 1 . :a :b """never closed\n:a :b :c .\n`;

const iris = (createReader, text) => read(createReader, text, { base }).iris.map(({ iri }) => iri);
const parseErrors = (createReader, text) =>
  read(createReader, text, { base }).parseErrors.map(({ start, end, message }) => [text.slice(start, end), message]);

describe('Turtle', () => {
  test('expands, unescapes and resolves', () => {
    const said = read(createTurtleReader, TURTLE, { base });
    expect(said.parseErrors).toEqual([]);
    const short = said.iris.map(({ iri, role }) => `${role} ${iri.replace('http://example.org/', '/')}`);
    expect(short).toEqual(
      expect.arrayContaining([
        'namespace /',
        'base /dir/sub/',
        'term /dir/sub/a',
        'term /b.c',
        'term /d,e%20',
        'term /dir/é',
        'literal /any',
        'term /𝒜',
      ]),
    );
  });

  test('leaves an absolute IRI as written', () => {
    expect(iris(createTurtleReader, '<HTTP://e.org/a/../b> a <c/../d> .')).toEqual([
      'HTTP://e.org/a/../b',
      'http://example.org/dir/d',
    ]);
  });

  test.each(['a b', 'The "Thing"', 'a<b', 'a>b', 'a<i>b</i>', 'a<b>', 'a > b', 'a\\nb', 'a|{b}'])(
    'reads <%s> as one IRI',
    (path) => {
      const text = `<http://e.org/${path}> <http://e.org/p> <http://e.org/${path}> .\n`;
      for (const createReader of [createTurtleReader, createNTriplesReader]) {
        expect(iris(createReader, text)).toEqual([`http://e.org/${path}`, 'http://e.org/p', `http://e.org/${path}`]);
        expect(parseErrors(createReader, text)).toEqual([]);
      }
    },
  );

  test.each([
    '; :d "1"^^<http://e.org/t>',
    '; :d "a > b"',
    ',<http://e.org/d>',
    '; :d <http://e.org/e>',
    '. # a > b\n:a :b :c',
  ])('an IRI without its ">" does not swallow %s', (rest) => {
    const { parseErrors, iris } = read(createTurtleReader, `${PREFIX}:a :b <http://e.org/c ${rest} .`);
    expect(parseErrors).toMatchObject([{ message: 'this IRI has no closing ">"' }]);
    expect(iris[3]).toMatchObject({ iri: 'http://e.org/c', isWritable: false });
  });

  test('reports each mistake once, and goes on at the next statement', () => {
    expect(parseErrors(createTurtleReader, BROKEN)).toEqual([
      [':d', 'expected ",", ";" or ".", found ":d"'],
      ['"one', expect.stringContaining('not closed on its line')],
      ['ex:', expect.stringContaining('"ex:" is not declared')],
      ['<open', 'this IRI has no closing ">"'],
      ['/c', expect.stringContaining('a prefixed name cannot hold a plain "/"')],
      ['"""', 'this long string is never closed'],
    ]);
    expect(iris(createTurtleReader, BROKEN)).toContain('http://example.org/dir/x y');
    expect(iris(createTurtleReader, BROKEN).at(-1)).toBe('http://example.org/c');
  });

  test('learns a prefix even after a directive that lacks its dot', () => {
    expect(parseErrors(createTurtleReader, '@prefix a: <a:>\n@prefix b: <b:> .\na:a b:b 1 .')).toEqual([
      ['@prefix', 'expected ".", found "@prefix"'],
    ]);
  });

  test.each([
    [':a :b "\\q" .', '\\q'],
    [':a :b "\\uD83D\\uDE00" .', '\\uD83D'],
    [':a :b <\\uD83D\\uDE00> .', '\\uD83D\\uDE00'],
    [':a :b "x"@en_GB .', '_GB'],
    [':a :b "x"@toolongtag .', '@toolongtag'],
    [':a :b "x"^^"y" .', '^^'],
    ['"a" :b :c .', '"a"'],
    ['[] .', '.'],
    ['<<( :a :b :c )>> :b :c .', '<<('],
    [':g { :a :b :c . }', '{'],
    [':a :b :c\n\n', ''],
  ])('refuses %s', (text, culprit) => {
    expect(parseErrors(createTurtleReader, PREFIX + text)[0][0]).toBe(culprit);
  });

  test('tells prefixes', () => {
    const { iris } = read(createTrigReader, `${PREFIX}:s :p :o . PREFIX ex: <x:>\n<t> :p :o .`, { base });
    expect(iris.flatMap(({ prefix }) => prefix ?? [])).toEqual(['', 'ex']);
  });

  test.each([createTurtleReader, createNTriplesReader])('passes on each suppression comment once', (createReader) => {
    const text = '# iri-lint-a\n# b\n<x:s> <x:p> "# iri-lint-c" # iri-lint-d\n. # iri-lint-e';
    const comments = read(createReader, text).comments.map(({ start, end }) => text.slice(start, end));
    expect(comments).toEqual(['# iri-lint-a', '# iri-lint-d', '# iri-lint-e']);
    expectSameWhereverCut(createReader, text);
  });

  test('does not keep an entry for each of very many escapes', () => {
    const [{ iri, escapes }] = read(createTurtleReader, `<x:${'\\u00E9a'.repeat(50_000)}> a [] .`).iris;
    expect(iri).toBe(`x:${'éa'.repeat(50_000)}`);
    expect(escapes.length).toBeLessThan(10_000);
  });

  test('takes nesting of 1,000 and refuses more', () => {
    const nested = (depth) => `${PREFIX}:a :b ${'[ :b '.repeat(depth)}1${']'.repeat(depth)} .`;
    expect(parseErrors(createTurtleReader, nested(1000))).toEqual([]);
    expect(() => read(createTurtleReader, nested(1001))).toThrow(FatalInputError);
  });
});

describe('TriG', () => {
  test('reads graphs in every form', () => expect(parseErrors(createTrigReader, TRIG)).toEqual([]));

  test('stays inside a graph after an error', () => {
    expect(
      parseErrors(createTrigReader, `${PREFIX}:g { :a :b .\n:a :b :c .\n:a 1 }\n:h { :a :b :c }`).map(([text]) => text),
    ).toEqual(['.', '1']);
  });
});

describe('N-Triples and N-Quads', () => {
  test('take each line for a record, and resolve nothing', () => {
    const said = read(createNQuadsReader, NQUADS, { base });
    expect(said.records.map(({ end }) => NQUADS[end - 1]).join('')).toBe('\n\n\r\n\n.');
    expect(said.parseErrors).toHaveLength(1);
    expect(iris(createNTriplesReader, '<a> <b> <c> .')).toEqual(['a', 'b', 'c']);
  });

  test.each([
    ['<a:a> <a:b> <a:c> <a:d> .', 'nquads'],
    ['@prefix a: <a:> .', 'turtle'],
    ['<a:a> <a:b> 1 .', 'turtle'],
  ])('name the format that %s belongs to', (text, format) => {
    expect(parseErrors(createNTriplesReader, text)).toEqual([
      [expect.anything(), expect.stringContaining(`--input-format ${format}`)],
    ]);
  });
});

const FIXTURES = [
  ['Turtle', createTurtleReader, TURTLE],
  ['broken Turtle', createTurtleReader, BROKEN],
  ['TriG', createTrigReader, TRIG],
  ['N-Quads', createNQuadsReader, NQUADS],
];

describe.each(FIXTURES)('%s', (name, createReader, text) => {
  test('is the same wherever it is cut', () => expectSameWhereverCut(createReader, text, { base }));

  test('is the same wherever one long line of it is cut', () => {
    const line = text.replace(/#.*|[\r\n]/g, ' ').repeat(Math.ceil(1400 / text.length));
    const cuts = Array.from({ length: line.length }, (_, index) => index);
    expect(read(createReader, line, { base }, cuts)).toEqual(read(createReader, line, { base }));
  });

  const pieces = [...'<>"\'\\.;,[](){}|~^@#:_ \n\ra1', '"""', '<<', '>>', '\\u', '\uD83D', ''];
  const mutation = fc.tuple(fc.nat(text.length), fc.nat(3), fc.constantFrom(...pieces));
  const mutant = fc
    .array(mutation, { minLength: 1, maxLength: 4 })
    .map((changes) =>
      changes.reduce((each, [at, length, piece]) => each.slice(0, at) + piece + each.slice(at + length), text),
    );

  test('keeps its place however it is damaged', () => {
    fc.assert(
      fc.property(mutant, fc.nat(text.length - 12), (damaged, cut) => {
        expect(read(createReader, damaged, { base }, [cut])).toEqual(read(createReader, damaged, { base }));
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  if (name === 'TriG') {
    test('passes only what N3.js loads', () => {
      let passed = 0;
      for (const damaged of fc.sample(mutant, { seed: 2, numRuns: 5000 })) {
        const said = read(createReader, damaged, { base });
        // The rules judge IRIs, not the reader; and N3.js wants a space before a reifier.
        if (said.parseErrors.length > 0 || !damaged.includes('<http://e') || /\S~/.test(damaged)) continue;
        if (said.iris.some(({ text }) => /[^\w:/.#-]|^:/.test(text))) continue;
        new Parser({ format: 'TriG', baseIRI: base }).parse(damaged);
        passed++;
      }
      expect(passed).toBeGreaterThan(50);
    });
  }
});
