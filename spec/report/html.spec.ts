import type { Diagnostic } from '../../src/linter/diagnostic';
import { repeated, report, diagnosticOf, diagnosticsOf } from './harness';

test('a group has its bar, its advice and its marked example', () => {
  const page = report(
    'html',
    diagnosticsOf(['http://example.org/a b', 'http://example.org/c d', 'HTTP://example.org/']),
  );
  expect(page.match(/(?<=<rect width=")[\d.]+/g)).toEqual(['100.0', '50.0']);
  expect(page).toContain('Remove it at either end');
  expect(page).toContain('http://example.org/a<mark> </mark>b');
  expect(page).toContain('http://example.org/a<mark>%20</mark>b');
  expect(page).toContain('Every finding of these codes is on this page.');
});

test('the page stays small on a million findings in many files, and says what it left out', () => {
  const diagnostic = diagnosticOf('http://example.org/a b');
  function* million(): Generator<Diagnostic> {
    for (let file = 0; file < 20_000; file++) {
      const inFile = { ...diagnostic, finding: { ...diagnostic.finding, file: `${file}.txt` } };
      for (let index = 0; index < 50; index++) yield inFile;
    }
  }
  const page = report('html', million());
  expect(page.length).toBeLessThan(40_000);
  expect(page).toContain('1,000,000 errors');
  expect(page).toContain('50 examples on this page, for 1,000,000 findings');
  expect(page).toContain('further files, with 997,500 findings');
});

test('the worst file is listed though thousands came before it', () => {
  const inFile = (file: string) => diagnosticOf('http://example.org/a b', { file });
  const page = report('html', [
    ...repeated(5000, (index) => inFile(`${index}.txt`)),
    ...repeated(3, () => inFile('worst.txt')),
  ]);
  expect(/<tr><td>.*/.exec(page)?.[0]).toMatch(/worst\.txt.*>3</);
});

test('data adds no element', () => {
  const tags = (text: string): unknown => {
    const related = { file: text, line: 1, column: 1 };
    return report('html', [diagnosticOf(`http://example.org/ ${text}`, { file: text, message: text, related })]).match(
      /<(?!\/?span)[^ >]*/g,
    );
  };
  expect(tags('</pre><b title="x">&lt;')).toEqual(tags('harmless'));
});

test('a run without findings has its verdict and no chart', () => {
  expect(report('html', [])).toContain('All checks passed');
  expect(report('html', [])).not.toContain('<h2>');
  expect(report('html', [], { failures: 1 })).not.toContain('All checks passed');
});
