import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { PLAIN, ROOT } from '../cli/harness';
import { folderWith } from '../commands/harness';
import { freshClone, snippetWith } from './integrations';

const ACTION = parse(readFileSync(join(ROOT, 'action.yml'), 'utf8'));
const [BUILD, RUN] = ACTION.runs.steps;
const CLEAN = '<http://example.org/a> a <http://example.org/C> .\n';
const SPACED = CLEAN.replace('/a>', '/a b>');

let actionPath;

/** Runs a step as GitHub does: expressions are pasted in as text, and bash stops at the first failure. */
function runStep({ run, env = {} }, cwd, inputs = {}) {
  const expand = (text) =>
    text.replace(/\$\{\{ inputs\.([\w-]+) \}\}/g, (_, name) => inputs[name] ?? ACTION.inputs[name].default);
  const variables = Object.fromEntries(Object.entries(env).map(([name, value]) => [name, expand(value)]));
  const { status, stdout, stderr } = spawnSync(
    'bash',
    ['--noprofile', '--norc', '-eo', 'pipefail', '-c', expand(run)],
    {
      cwd,
      env: {
        ...PLAIN,
        ...variables,
        GITHUB_ACTION_PATH: actionPath,
        NODE_ENV: 'production',
        npm_config_prefer_offline: 'true',
      },
      encoding: 'utf8',
    },
  );
  return { status, stdout, stderr };
}

/** The inputs of the action in the documented workflow that holds this text. */
const documentedInputs = (text) => parse(snippetWith(text)).jobs['iri-lint'].steps[1].with;

beforeAll(() => {
  actionPath = freshClone();
  expect(runStep(BUILD, folderWith())).toMatchObject({ status: 0 });
}, 900_000);

test('the build installs none of the tools for testing', () => {
  const installed = readdirSync(join(actionPath, 'node_modules'));
  expect(installed).toContain('typescript');
  expect(installed).not.toContain('jest');
  expect(installed.length).toBeLessThan(60);
});

test('the folder of output-file is made if it is missing', () => {
  const folder = folderWith({ 'a.ttl': SPACED });
  const inputs = { 'output-format': 'jsonl', 'output-file': '-new reports/lint/a.jsonl' };
  expect(runStep(RUN, folder, inputs)).toMatchObject({ status: 1, stdout: '' });
  expect(JSON.parse(readFileSync(join(folder, inputs['output-file']), 'utf8'))).toMatchObject({ code: 'WHITESPACE' });
});

test('by default it checks the workspace but for ignored files, and marks the lines', () => {
  const files = { '.gitignore': 'out\n', 'out/a.ttl': SPACED, 'a.ttl': CLEAN };
  expect(runStep(RUN, folderWith(files))).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(runStep(RUN, folderWith({ ...files, 'b.ttl': SPACED }))).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^::error file=b\.ttl,line=1,.*\n::notice .*Found 1 error.*\n$/),
  });
});

test('the documented workflow checks its paths only, and fails on a warning', () => {
  const folder = folderWith({
    'data/a.ttl': CLEAN,
    'ontology.ttl': CLEAN.replace('http', 'HTTP'),
    'other.ttl': SPACED,
  });
  expect(runStep(RUN, folder, documentedInputs('--max-warnings 0'))).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('Found 1 warning (4 IRIs in 2 files)'),
  });
});

test('the documented workflow for code scanning writes its report to a file', () => {
  const folder = folderWith({ 'a.ttl': SPACED });
  expect(runStep(RUN, folder, documentedInputs('upload-sarif'))).toMatchObject({ status: 0, stdout: '' });
  expect(JSON.parse(readFileSync(join(folder, 'iri-lint.sarif'), 'utf8')).runs[0].results).toMatchObject([
    { ruleId: 'WHITESPACE' },
  ]);
});

test('a path may hold spaces, begin with a dash or look like shell code', () => {
  const names = ['my data.ttl', '--exit-zero.ttl', '$(touch made).ttl', '"; touch made; ".ttl'];
  const folder = folderWith(Object.fromEntries(names.map((name) => [name, SPACED])));
  expect(runStep(RUN, folder, { paths: names.join('\n') })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('Found 4 errors'),
  });
  expect(readdirSync(folder)).not.toContain('made');
});

test.each(Object.keys(ACTION.inputs))('the input %s is never run as code', (name) => {
  const folder = folderWith({ 'a.ttl': CLEAN });
  for (const value of ['$(touch made)', '`touch made`', '"; touch made; "', "'; touch made; '", 'a\ntouch made'])
    runStep(RUN, folder, { [name]: value });
  expect(readdirSync(folder)).not.toContain('made');
});
