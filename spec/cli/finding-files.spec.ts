import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { lint } from '../../src/lint';
import { folderWith } from '../commands/harness';
import { jsonLines, sh } from './harness';
import { iriLint } from './in-process';

const BAD = 'http://example.org/a b\n';

const folderOf = (names, others = {}) =>
  folderWith({ ...Object.fromEntries(names.map((name) => [name, BAD])), ...others });

/** The files that have a finding, which here are all that were read. */
const filesRead = async (args, cwd) =>
  jsonLines((await iriLint(`--output-format jsonl ${args}`, cwd)).stdout).map(({ file }) => file);

const configured = (settings) => ({ 'iri-lint.config.json': JSON.stringify(settings) });

test.each([
  [
    ['vendor', '!vendor/keep'],
    ['a.urls', 'vendor/keep/c.urls', 'vendor/keep/deep/d.urls'],
  ],
  [
    ['vendor/', '!vendor/keep/deep/d.urls'],
    ['a.urls', 'vendor/keep/deep/d.urls'],
  ],
  [
    ['vendor', '!vendor/*/c.urls'],
    ['a.urls', 'vendor/keep/c.urls'],
  ],
  [
    ['vendor', '!{vendor/keep/deep,other/x}'],
    ['a.urls', 'vendor/keep/deep/d.urls'],
  ],
])('excluding %j leaves %j', async (exclude, expected) => {
  const names = ['a.urls', 'vendor/b.urls', 'vendor/keep/c.urls', 'vendor/keep/deep/d.urls'];
  const cwd = folderOf(names, configured({ exclude }));
  expect(await filesRead('.', cwd)).toEqual(expected);
  expect(await filesRead('"**/*.urls"', cwd)).toEqual(expected);
});

describe('parentheses stand for themselves', () => {
  const names = ['old (2019)/a.urls', 'old 2019/a.urls'];

  test('in a pattern to exclude', async () => {
    expect(await filesRead('.', folderOf(names, configured({ exclude: ['old (2019)'] })))).toEqual([names[1]]);
  });

  test('in the pattern of an override', async () => {
    const overrides = [{ files: 'old (2019)/*', rules: { WHITESPACE: 'off' } }];
    expect(await filesRead('.', folderOf(names, configured({ overrides })))).toEqual([names[1]]);
  });

  test('in a glob', async () => {
    expect(await filesRead('"old (2019)/*.urls"', folderOf(names))).toEqual([names[0]]);
  });
});

// macOS and Windows cannot store such a name.
describe('a folder whose name is not UTF-8', () => {
  function prepare() {
    const cwd = folderOf(['a.urls']);
    const folder = Buffer.concat([Buffer.from(cwd), Buffer.from('/caf\xE9', 'latin1')]);
    const path = Buffer.concat([folder, Buffer.from('/\xFF.urls', 'latin1')]);
    mkdirSync(folder);
    writeFileSync(path, BAD);
    return { cwd, path };
  }

  test.each(['.', '"**/*.urls"', ''])('is read when the paths are %j', async (args) => {
    expect(await filesRead(args, prepare().cwd)).toEqual(['a.urls', 'caf\uFFFD/\uFFFD.urls']);
  });

  test('is fixed in place', async () => {
    const { cwd, path } = prepare();
    expect((await iriLint('fix .', cwd)).status).toBe(0);
    expect(readFileSync(path, 'utf8')).toBe(BAD.replace(' ', '%20'));
  });

  test('is named in a patch that git applies', () => {
    const { cwd, path } = prepare();
    expect(sh('iri-lint fix --diff . | git apply', cwd).status).toBe(0);
    expect(readFileSync(path, 'utf8')).toBe(BAD.replace(' ', '%20'));
  });
});

test('a file that is deleted during a run fails by name, and the others are read', async () => {
  const folder = folderOf(['a.urls', 'b.urls', 'c.urls']);
  const [files, failures] = [[], []];
  for await (const { file } of lint(folder, { threads: 1, onFailure: (failure) => failures.push(failure) })) {
    rmSync(join(folder, 'b.urls'), { force: true });
    files.push(relative(folder, file));
  }
  expect(files).toEqual(['a.urls', 'c.urls']);
  expect(failures).toEqual([{ file: join(folder, 'b.urls'), message: 'no such file or directory' }]);
});

test.each(['--no-config fix', '--conformance iri fix', '--conformance=iri --quiet fix'])(
  'in "%s", fix is the command',
  async (args) => {
    const cwd = folderOf(['a.urls']);
    expect((await iriLint(`${args} a.urls`, cwd)).status).toBe(0);
    expect(readFileSync(join(cwd, 'a.urls'), 'utf8')).toBe(BAD.replace(' ', '%20'));
  },
);

test('the value of a flag is not the command', async () => {
  const { status, stdout } = await iriLint('--column fix a.csv', folderWith({ 'a.csv': `fix\n${BAD}` }));
  expect([status, stdout]).toEqual([1, expect.stringContaining('WHITESPACE')]);
});

test("show follows the configuration's exitZero and outputFormat", () => {
  const { status, stdout } = sh(
    'iri-lint show "http://e.org/a b"',
    folderWith(configured({ exitZero: true, outputFormat: 'jsonl' })),
  );
  expect([status, jsonLines(stdout)]).toMatchObject([0, [{ violations: [{ code: 'WHITESPACE' }] }]]);
});

describe('without a path, the files that are read are those that git would add', () => {
  const names = [
    'a.urls',
    'A2.urls',
    'build/b.urls',
    'build/keep.urls',
    'old (2019)/c.urls',
    'sub/a.urls',
    'sub/build/d.urls',
    'sub/deep/a.urls',
    '[x]/a.urls',
    '[x]/e.urls',
  ];
  const gitAdds = (cwd) =>
    sh('git -c core.excludesFile= ls-files --others --exclude-standard "*.urls"', cwd)
      .stdout.split('\n')
      .filter(Boolean);

  test.each([
    { '.gitignore': 'a*.urls\n' },
    { '.gitignore': '/build\r\nold (2019)\r\n' },
    { '.gitignore': 'build/\n!build/keep.urls\n' },
    { '.gitignore': 'build/*\n!build/keep.urls\n' },
    { '.gitignore': 'a.urls\n', 'sub/.gitignore': '!/a.urls\nbuild/\n', '[x]/.gitignore': 'e.urls\n' },
    { '.git/info/exclude': 'deep\n' },
  ])('with %j', async (rules) => {
    const cwd = folderOf(names, rules);
    sh('git -c core.ignoreCase=false init --quiet', cwd);
    expect(gitAdds(cwd).length).toBeLessThan(names.length);
    for (const folder of [cwd, join(cwd, 'sub')])
      expect((await filesRead('', folder)).sort()).toEqual(gitAdds(folder).sort());
  });

  test('but a folder that is named is read whole', async () => {
    expect(await filesRead('build', folderOf(names, { '.gitignore': 'build\n' }))).toHaveLength(2);
  });
});

describe('a run does not read what it writes', () => {
  test.each([
    'iri-lint --output-format jsonl > report.jsonl',
    'touch report.jsonl; iri-lint --output-format jsonl * > report.jsonl',
    'touch report.jsonl; iri-lint --output-format jsonl . | tee report.jsonl',
    'iri-lint list > report.urls',
  ])('%s', (line) => {
    const cwd = folderWith({ 'a.urls': BAD.repeat(3000) });
    expect(sh(`${line}; cat report.* | wc -l`, cwd).stdout.trim().split('\n').at(-1)).toBe('3000');
  });

  test('an input that the shell has emptied is no clean run', () => {
    const { status, stderr } = sh('iri-lint a.urls > a.urls', folderOf(['a.urls']));
    expect([status, stderr]).toEqual([2, expect.stringContaining('the output goes to the input itself')]);
  });
});
