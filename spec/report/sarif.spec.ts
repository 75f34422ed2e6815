import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { MAX_RESULTS } from '../../src/report/sarif';
import { repeated, report, diagnosticOf } from './harness';

const runOf = (...input: [diagnostics: Parameters<typeof report>[1], summary?: Parameters<typeof report>[2]]) =>
  JSON.parse(report('sarif', ...input)).runs[0];

const SPACED = 'http://example.org/a b';

test('a clean run is a valid log without results', () => {
  expect(JSON.parse(report('sarif', []))).toMatchObject({
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'iri-lint', version: expect.stringMatching(/^\d+\.\d+\.\d+/), rules: [] } },
        invocations: [{ executionSuccessful: true, toolExecutionNotifications: [] }],
        columnKind: 'utf16CodeUnits',
        results: [],
      },
    ],
  });
});

test('a result has its rule, its region and its related place', () => {
  const related = { file: 'b.txt', line: 2, column: 3 };
  const { results, tool } = runOf([diagnosticOf('HTTP://example.org/'), diagnosticOf(SPACED, { related })]);
  expect(results[0]).toMatchObject({
    ruleId: 'WHITESPACE',
    level: 'error',
    locations: [{ physicalLocation: { region: { startLine: 1, startColumn: 21, endLine: 1, endColumn: 22 } } }],
    relatedLocations: [{ physicalLocation: { artifactLocation: { uri: 'b.txt' }, region: { startLine: 2 } } }],
  });
  expect(tool.driver.rules[results[0].ruleIndex]).toMatchObject({
    id: 'WHITESPACE',
    shortDescription: { text: 'The IRI holds a space.' },
    fullDescription: { text: expect.stringContaining('%20') },
    help: { text: expect.stringContaining('RFC 3986') },
    defaultConfiguration: { level: 'error' },
  });
});

test.each([
  ['./data/a b#1%.nt', 'data/a%20b%231%25.nt'],
  ['c:é\uD800.nt', 'c%3A%C3%A9%EF%BF%BD.nt'],
  [resolve('data/a.nt'), 'data/a.nt'],
  [resolve('../a b.nt'), pathToFileURL('../a b.nt').href],
])('the file %j is %s', (file, uri) => {
  expect(runOf([diagnosticOf(SPACED, { file })]).results[0].locations[0].physicalLocation.artifactLocation).toEqual({
    uri,
  });
});

test.each([
  ['"{0}"', '"{{0}}"'],
  ['"[" and "\\"', '"[" and "\\"'],
  ['\\[here](http://example.org/)', '\\\\\\[here\\](http://example.org/)'],
])('the message %s holds no placeholder or link', (message, text) => {
  expect(runOf([diagnosticOf(SPACED, { message })]).results[0].message).toEqual({ text });
});

test('past the limit errors displace warnings, and a notification says so', () => {
  const [warning, error] = [diagnosticOf('HTTP://example.org/'), diagnosticOf(SPACED)];
  const run = runOf([...repeated(MAX_RESULTS + 2, () => warning), error, error, error]);
  expect(run.results).toHaveLength(25_000);
  expect(run.results.filter(({ level }: { level: string }) => level === 'error')).toHaveLength(3);
  expect(run.invocations[0].toolExecutionNotifications[0].message.text).toMatch(/^Left out 5 warnings,/);
  expect(report('sarif', [warning, ...repeated(MAX_RESULTS + 1, () => error)])).toContain(
    'Left out 1 error and 1 warning,',
  );
});

test('matters of style come last and are dropped first', () => {
  const style = { ...diagnosticOf('HTTP://example.org/'), isStyle: true };
  const { results } = runOf([...repeated(MAX_RESULTS, () => style), diagnosticOf('http://example.org:99999/')]);
  expect([results.length, results[0].ruleId]).toEqual([MAX_RESULTS, 'PORT_OUT_OF_RANGE']);
});

test('a notification says when GitHub will not show every result', () => {
  const error = diagnosticOf(SPACED);
  expect(
    report(
      'sarif',
      repeated(5000, () => error),
    ),
  ).not.toContain('GitHub shows');
  expect(
    report(
      'sarif',
      repeated(5001, () => error),
    ),
  ).toContain('GitHub shows only 5,000 of these 5,001 results');
});

test('a file that failed makes the execution unsuccessful', () => {
  expect(runOf([], { failures: 1 }).invocations).toMatchObject([
    { executionSuccessful: false, toolExecutionNotifications: [{ level: 'error' }] },
  ]);
});
