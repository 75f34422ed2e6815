import { stripVTControlCharacters } from 'node:util';
import { createText } from '../../src/report/text';
import { drive, PLAIN, repeated, report, diagnosticOf, diagnosticsOf, reportOn } from './harness';

const spaced = (count: number): string[] => repeated(count, (index) => `http://example.org/${index} x`);
const headlines = (text: string): string[] => text.match(/^(?:error|warning)\[.*/gm) ?? [];

describe('a finding', () => {
  test('stands under its source line, with its fix', () => {
    expect(report('text', [diagnosticOf('http://example.org/a b', { line: 12, message: 'a space' })])).toBe(
      [
        'error[WHITESPACE]: a space',
        '  --> list.txt:12:21',
        '12 | http://example.org/a b',
        '   |                     ^',
        '   = help: write http://example.org/a%20b (safe fix)',
        '',
        'Found 1 error (1,000 IRIs in 1 file).',
        '1 can be fixed with `iri-lint fix` (preview with --diff).',
        '',
      ].join('\n'),
    );
  });

  test('shows the IRI with the safe fixes of every code', () => {
    const text = report('text', diagnosticsOf(['http://example.org/a b/100%/c d']));
    expect(text.match(/(?<=help: write )\S+/g)).toEqual(repeated(2, () => 'http://example.org/a%20b/100%25/c%20d'));
  });

  test('says when its fix is unsafe', () => {
    expect(report('text', diagnosticsOf(['http://example.org/%7Ex']))).toContain('http://example.org/~x (unsafe fix)');
  });

  test('that is an error with an unsafe fix is counted at the end', () => {
    const diagnostics = [
      diagnosticOf('HTTP://example.org/'),
      diagnosticOf('HTTP://example.org/', { severity: 'error' }),
    ];
    expect(report('text', diagnostics)).toMatch(/For 1 error the only fix is unsafe .*\n$/);
  });

  test('without a fix gets the advice, once for its code', () => {
    expect(report('text', diagnosticsOf(['https://', 'http://'])).match(/= help: Add it/g)).toHaveLength(1);
  });

  test.each([
    ['INCONSISTENT_SPELLING', 'the other spelling'],
    ['UNDEFINED_TERM', 'the definition'],
  ])('of %s names its related place', (code, subject) => {
    const related = { file: 'other.nt', line: 3, column: 7 };
    expect(report('text', [diagnosticOf('a b:', { code, related })])).toContain(`${subject} is at other.nt:3:7`);
  });

  test('of the file itself needs no IRI', () => {
    const fault = diagnosticOf('a b:', { code: 'FILE_SYNTAX', iri: null, component: null, fix: undefined });
    expect(report('text', [fault])).toMatch(/^error\[FILE_SYNTAX\][^]*= help: Correct it/);
  });

  test('differs in colour by colour alone', () => {
    const diagnostics = diagnosticsOf([...spaced(9), 'HTTP://example.org/', 'https://']);
    const coloured = drive(createText({ ...PLAIN, colour: true }), diagnostics);
    expect(coloured).toContain('\x1B[1;31merror[WHITESPACE]');
    expect(stripVTControlCharacters(coloured)).toBe(report('text', diagnostics));
  });
});

describe('repeats', () => {
  test('are shown five times and then counted', () => {
    const text = report('text', diagnosticsOf(spaced(1200)));
    expect(headlines(text)).toHaveLength(5);
    expect(text).toContain('1,200  error    WHITESPACE  1,195 not shown');
    expect(text).toContain('--output-format concise');
  });

  test('within one IRI share a source line', () => {
    const text = report('text', diagnosticsOf(['http://example.org/a|b^c|d']));
    expect(headlines(text)).toHaveLength(1);
    expect(text).toContain('write http://example.org/a%7Cb%5Ec%7Cd (safe fix)');
    expect(text).toContain('= note: also at column 23 ("^"), 25 ("|")\n\n');
    expect(text).not.toContain('not shown');
  });

  test('of one IRI are shown once, and counted with their places', () => {
    const iri = 'http://example.org/a b';
    const text = report('text', [...diagnosticsOf(repeated(40, () => iri)), diagnosticOf(iri, { file: 'b.txt' })]);
    expect(headlines(text)).toHaveLength(1);
    expect(text).toContain(`41 × ${iri}\n        also at list.txt:2:21, 3:21, 4:21, b.txt:1:21 and 36 more`);
  });

  test('name only as many places as fit the line', () => {
    const inFile = (index: number) =>
      diagnosticOf('http://example.org/a b', { file: `${'folder/'.repeat(5)}${index}` });
    expect(report('text', repeated(9, inFile))).toMatch(/also at \S+1:1:21 and 7 more\n/);
  });

  test('of one fault of the file are shown once, but not other faults with its message', async () => {
    const typed = repeated(30, (index) => `:s :p "${index}"^^rdf:langString .`);
    const head = ['@prefix : <http://example.org/> .', '@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .'];
    const text = await reportOn({ 'a.ttl': [...head, ...typed, ':s :p :o :one .', ':s :p :o :two .'].join('\n') });
    expect(text.match(/(?<=a\.ttl:)\d+(?=:\d+\n)/g)).toEqual(['3', '33', '34']);
    expect(text).toMatch(/30 × this datatype/);
  });

  test('along one endless line are counted too', () => {
    const pair = diagnosticsOf(['http://example.org/a b c']);
    const twins = repeated(500, (index) =>
      pair.map((each) => ({ ...each, finding: { ...each.finding, column: each.finding.column + 30 * index } })),
    );
    expect(report('text', twins.flat())).toContain('998 not shown');
  });

  test('hide no other code, character, severity or file', () => {
    const text = report('text', [
      ...diagnosticsOf([
        ...repeated(50, (index) => `http://example.org/${index}|b`),
        'http://example.org/a^b',
        'https://',
      ]),
      diagnosticOf('http://example.org/a|b', { severity: 'warning' }),
      diagnosticOf('http://example.org/a|b', { file: 'second.txt' }),
    ]);
    expect(headlines(text).slice(5)).toEqual([
      expect.stringContaining('"^"'),
      expect.stringContaining('REQUIRED_COMPONENT_MISSING'),
      expect.stringContaining('warning[UNWISE_CHARACTER]'),
      expect.stringContaining('error[UNWISE_CHARACTER]'),
    ]);
    expect(text).toContain('second.txt');
  });

  test('are bounded even when each differs, and those left out cost no excerpt', () => {
    const excerpt = jest.fn(diagnosticOf('a b:').excerpt);
    const diagnostics = repeated(500, (index) => ({
      ...diagnosticOf('a b:', { iri: null, message: `fault ${index}`, file: `${index}.txt` }),
      excerpt,
    }));
    expect(headlines(report('text', diagnostics))).toHaveLength(25);
    expect(excerpt).toHaveBeenCalledTimes(2 * 25);
  });
});

describe.each(['text', 'html'] as const)('matters of style in %s', (outputFormat) => {
  const files = {
    'a.urls': 'https://Example.org/one\nhttps://Example.org/two%2d\n',
    'b.urls': 'HTTP://example.org/three\n',
  };

  test('get one line for each code, with its count', async () => {
    const text = await reportOn(files, {}, { outputFormat });
    expect(text.match(/.*LOWERCASE_PREFERRED.*/g)).toEqual([expect.stringMatching(/\b3 +warning/)]);
    expect(text).toContain('Found 5 warnings');
    expect(text).not.toMatch(/\/(?:one|two|three)/);
  });

  test('are shown on request', async () => {
    expect(await reportOn(files, {}, { outputFormat, verbose: true })).toContain('/one');
  });

  test.each([{ rules: { LOWERCASE_PREFERRED: 'warning' } }, { categories: { minting: 'error' } }] as const)(
    'are shown with %j',
    async (options) => expect(await reportOn(files, options, { outputFormat })).toContain('/one'),
  );

  test('are shown in just the files for which an override names them', async () => {
    const overrides = [{ files: 'b.urls', rules: { LOWERCASE_PREFERRED: 'warning' } }] as const;
    const text = await reportOn(files, { overrides }, { outputFormat });
    expect(text).toContain('/three');
    expect(text).not.toContain('/one');
  });
});

test.each([
  [{}, 'All checks passed (1,000 IRIs in 1 file).\n'],
  [{ baselined: 2 }, 'Nothing new (1,000 IRIs in 1 file).\nThe baseline excused 2 findings.\n'],
  [{ iris: 0 }, 'No IRI was found, so none was checked.\n'],
  [{ iris: 0, failures: 2 }, '2 files could not be finished, so this report is incomplete.\n'],
  [{ failures: 1 }, '1 file could not be finished, so this report is incomplete.\n'],
  [{ errors: 2, warnings: 1, files: 3 }, 'Found 2 errors and 1 warning (1,000 IRIs in 3 files).\n'],
])('the summary of %j', (summary, expected) => {
  expect(report('text', [], summary)).toBe(expected);
});

test('an unknown scheme or prefix is shown once, whatever follows it', () => {
  const iris = ['foaf:name', 'foaf:age', 'rdfs:label', 'acme://a/1', 'acme://a/2'];
  const text = report('text', diagnosticsOf(iris));
  expect(headlines(text)).toHaveLength(3);
  expect(text).toMatch(/2 × foaf:\n[^]*2 × acme:\n/);
});

test('a byte that could not be decoded is shown as a byte', () => {
  expect(report('text', diagnosticsOf(['http://example.org/a\uDC96 b']))).toContain('| http://example.org/a<0x96> b');
});

test('a doubtful host is shown once, whatever its pages', () => {
  const text = report('text', diagnosticsOf(['http://a..org/1', 'http://a..org/2', 'http://b..org/1']));
  expect(headlines(text)).toHaveLength(2);
  expect(text).toContain('2 × http://a..org\n');
});
