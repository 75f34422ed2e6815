import { createStatistics } from '../../src/report/statistics';
import { drive, PLAIN, repeated, report, diagnosticOf, diagnosticsOf } from './harness';

const parseLines = (text: string): unknown[] =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

describe('concise', () => {
  test('is one line for each finding and nothing else', () => {
    const diagnostics = repeated(40, () => diagnosticOf('http://example.org/a b', { message: 'a space' }));
    expect(report('concise', diagnostics, { failures: 1 })).toBe(
      'list.txt:1:21: error WHITESPACE a space\n'.repeat(40),
    );
  });
});

describe('jsonl', () => {
  test('gives back each finding exactly, whatever it holds', () => {
    const diagnostics = diagnosticsOf(['http://example.org/\u202E\x9B\uD800\u2028\u{E0041}##[x]é'], 'a\nb');
    expect(parseLines(report('jsonl', diagnostics))).toEqual(diagnostics.map(({ finding }) => finding));
  });

  test('is empty on a clean run', () => {
    expect(report('jsonl', [])).toBe('');
  });
});

describe('github', () => {
  test('escapes properties and message', () => {
    const diagnostic = diagnosticOf('http://example.org/a b', { file: 'a,b:5%.txt', message: 'write %0A' });
    expect(report('github', [diagnostic])).toBe(
      '::error file=a%2Cb%3A5%25.txt,line=1,endLine=1,col=21,endColumn=22,title=iri-lint (WHITESPACE)' +
        '::a,b:5%25.txt:1:21: WHITESPACE write %250A\n' +
        '::notice title=iri-lint::Found 1 error (1,000 IRIs in 1 file).\n',
    );
  });

  test('keeps severity and related place', () => {
    const diagnostic = diagnosticOf('HTTP://example.org/', { related: { file: 'b.txt', line: 2, column: 3 } });
    expect(report('github', [diagnostic])).toMatch(/^::warning .*\(see b\.txt:2:3\)\n/);
  });

  test('names each file that could not be read, and still ends with the total', () => {
    const failures = [
      { file: 'a,b.nt', message: 'permission denied' },
      { file: 'c.ttl', line: 3, column: 1, message: 'the nesting is too deep' },
    ];
    const diagnostics = repeated(12, () => diagnosticOf('http://example.org/a b'));
    expect(report('github', diagnostics, { failures: 2 }, failures).split('\n').slice(12)).toEqual([
      '::error file=a%2Cb.nt,title=iri-lint::a,b.nt: permission denied',
      '::error file=c.ttl,line=3,title=iri-lint::c.ttl:3:1: the nesting is too deep',
      '::error title=iri-lint::2 files could not be finished, so this report is incomplete.',
      '::notice title=iri-lint::Found 12 errors (1,000 IRIs in 1 file).',
      '',
    ]);
  });

  test('is silent only when all was checked', () => {
    expect(report('github', [])).toBe('');
    expect(report('github', [], { failures: 1 })).toMatch(/^::error title=iri-lint::1 file could not be finished/);
    expect(report('github', [], { iris: 0 })).toMatch(/^::warning title=iri-lint::No IRI/);
  });
});

describe('statistics', () => {
  const diagnostics = diagnosticsOf([
    ...repeated(12, () => 'HTTP://example.org/'),
    'https://',
    'http://example.org/a b',
    'http://example.org/c d',
  ]);

  test('rank errors first, then by count, each with its first example', () => {
    const text = drive(createStatistics(PLAIN, false), diagnostics);
    expect(text.match(/^ ?\d+ {2}.*/gm)).toEqual([
      ' 2  error    WHITESPACE                  (2 fixable)',
      ' 1  error    REQUIRED_COMPONENT_MISSING',
      '12  warning  LOWERCASE_PREFERRED',
    ]);
    expect(text).toMatch(/list\.txt:14:21: a space.*\n.*example\.org\/a b\n/);
    expect(text).toContain('Found 3 errors and 12 warnings');
  });

  test('as JSON are one line for each code', () => {
    const rows = parseLines(drive(createStatistics(PLAIN, true), diagnostics));
    expect(rows).toHaveLength(3);
    expect(rows[0]).toEqual({
      code: 'WHITESPACE',
      severity: 'error',
      count: 2,
      fixable: 2,
      example: diagnostics[13]?.finding,
    });
  });
});
