import { join } from 'node:path';
import { lint, LintError, report } from '../../src/lint';
import { jsonLines, sh } from '../cli/harness';
import { all, folderWith } from '../commands/harness';

const SPACED = 'http://example.org/a b\n';

test.each(['text', 'concise', 'jsonl', 'sarif', 'github', 'html'])(
  'the library writes the %s report as the command does',
  async (outputFormat) => {
    const path = join(folderWith({ 'a.list': SPACED }), 'a.list');
    const text = (await all(report(lint(path), { outputFormat }))).join('');
    expect(text).toContain('WHITESPACE');
    expect(text).toBe(sh(`iri-lint --output-format ${outputFormat} "${path}"`).stdout);
  },
);

test('a report is finished before the failures of its run are thrown', async () => {
  const results = lint(['missing.nt', { name: 'a.list', stream: [SPACED] }]);
  let text = '';
  const read = async () => {
    for await (const piece of report(results, { outputFormat: 'sarif' })) text += piece;
  };
  await expect(read()).rejects.toThrow(LintError);
  const [{ results: found, invocations }] = JSON.parse(text).runs;
  expect(found).toHaveLength(1);
  expect(invocations[0].toolExecutionNotifications[0]).toEqual({
    level: 'error',
    message: { text: expect.stringMatching(/^missing\.nt: no such file/) },
    locations: [{ physicalLocation: { artifactLocation: { uri: 'missing.nt' } } }],
  });
});

test("the command's github report names a file that could not be read", () => {
  expect(sh('iri-lint --output-format github missing.nt', folderWith()).stdout).toMatch(
    /^::error file=missing\.nt,title=iri-lint::missing\.nt: no such file/,
  );
});

describe('a SARIF fingerprint', () => {
  const fingerprintsOf = (text, name = 'a.ttl') =>
    jsonLines(
      sh(`iri-lint --output-format sarif ${name} | tr -d '\\n'`, folderWith({ [name]: text })).stdout,
    )[0].runs[0].results.map(({ partialFingerprints }) => partialFingerprints['iriHash/v1']);
  const FAULTY = '<a b c> a <http://example.org/C D> .\n<a b c> a no:C .\n';

  test('differs for each finding, and stays when lines are added or the project moves', () => {
    const fingerprints = fingerprintsOf(FAULTY);
    expect(new Set(fingerprints).size).toBe(6);
    expect(fingerprintsOf(`<x y> a <C> .\n\n  ${FAULTY}`).slice(1)).toEqual(fingerprints);
    expect(fingerprintsOf(FAULTY, 'b.ttl').filter((each) => fingerprints.includes(each))).toEqual([]);
  });

  test('tells nothing of a password', () => {
    const [first, second] = ['secret', 'hidden'].map((word) =>
      fingerprintsOf(`<ftp://bob:${word}@example.org/> a <C> .`),
    );
    expect(first).not.toEqual([]);
    expect(first).toEqual(second);
  });
});
