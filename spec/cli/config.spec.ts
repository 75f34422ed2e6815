import Ajv from 'ajv';
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import schema from '../../docs/config.schema.json';
import { CONFIG_KEYS } from '../../src/config/config-file';
import { folderWith } from '../commands/harness';
import { jsonLines, sh } from './harness';
import { iriLint } from './in-process';

const BAD = 'http://example.org/a b\n';
const fitsSchema = new Ajv({ strictTypes: false }).compile(schema);
const stored = (name) => readFileSync(join(__dirname, 'fixtures', name), 'utf8');
const found = async (args, cwd) =>
  jsonLines((await iriLint(`--output-format jsonl ${args}`, cwd)).stdout).map(
    ({ file, severity, code }) => `${file} ${severity} ${code}`,
  );

describe('a configuration', () => {
  const project = folderWith({
    'iri-lint.config.json': JSON.stringify({
      rules: { WHITESPACE: 'warning' },
      ignore: ['urn:draft*'],
      exclude: ['old'],
      overrides: [
        { files: 'data/strict/**', rules: { WHITESPACE: 'error' } },
        { files: ['*.urls', '!keep.urls'], rules: { WHITESPACE: 'off' } },
      ],
    }),
    'data/a.list': `${BAD}urn:draft 1\n`,
    'data/b.urls': BAD,
    'data/keep.urls': BAD,
    'data/old/c.list': BAD,
    'data/strict/d.list': BAD,
  });

  test('is found upward, and its globs count from its own folder', async () => {
    expect(await found('.', join(project, 'data'))).toEqual([
      'a.list warning WHITESPACE',
      'keep.urls warning WHITESPACE',
      'strict/d.list error WHITESPACE',
    ]);
  });

  test('gives way to flags, overrides included', async () => {
    expect(await found('--rule WHITESPACE=warning data/strict data/old/c.list', project)).toEqual([
      'data/strict/d.list warning WHITESPACE',
      'data/old/c.list warning WHITESPACE',
    ]);
    expect(await found('--no-config data/b.urls', project)).toEqual(['data/b.urls error WHITESPACE']);
  });

  test('may have comments, and be UTF-16', async () => {
    const cwd = folderWith({
      'c.json': Buffer.from('\uFEFF{ // lenient\r\n"exitZero": true, }', 'utf16le'),
      'a.txt': BAD,
    });
    expect((await iriLint('--config c.json a.txt', cwd)).status).toBe(0);
  });

  test.each([
    [{ rule: {} }, 'unknown key "rule"; did you mean "rules"'],
    [{ rules: { WHITESPACE: 'warn' } }, 'rules.WHITESPACE: unknown severity'],
    [{ overrides: [{ files: '*', columns: 'url' }] }, 'overrides[0].columns: expected a list'],
    [{ overrides: [{}] }, 'overrides[0].files'],
    [{ maxWarnings: -1 }, 'maxWarnings: expected a whole number'],
    [{ schemes: { ark: { needs: [] } } }, 'schemes.ark'],
    [{ version: 2 }, 'version: expected 1'],
    [[], 'expected an object'],
  ])('%j is refused by the command and by the schema', async (config, message) => {
    const cwd = folderWith({ 'iri-lint.config.json': JSON.stringify(config) });
    expect(await iriLint('a.txt', cwd)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`iri-lint.config.json: ${message}`),
    });
    expect(fitsSchema(config)).toBe(false);
  });

  test('that is not JSON is refused with the place', async () => {
    const cwd = folderWith({ 'iri-lint.config.json': '{\n  "rules": {}\n  "threads": 1\n}' });
    expect((await iriLint('a.txt', cwd)).stderr).toBe(
      'iri-lint: iri-lint.config.json:3:3: not valid JSON: expected "," or "}" but found a string\n',
    );
  });

  test('has the keys that its schema has', () => {
    expect(Object.keys(schema.properties).sort()).toEqual(Object.keys(CONFIG_KEYS).sort());
  });
});

test('a configuration and a baseline in format 1 open', async () => {
  const config = stored('config-1.json');
  expect(fitsSchema(JSON.parse(config))).toBe(true);
  const cwd = folderWith({
    'iri-lint.config.json': config,
    'baseline.json': stored('baseline-1.json'),
    'a.ttl': '<http://example.org/a b> a <ark:/1/x> .\n<http://example.org/> a .\n',
  });
  expect(await iriLint('a.ttl', cwd)).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(sh('echo \'{"version":1,"findings":[]}\' > baseline.json; iri-lint a.ttl | wc -l', cwd).stdout.trim()).toBe(
    '2',
  );
});

describe('a baseline', () => {
  const OLD = '<http://u:secret@example.org/> a <a b> .\n<s> <p> .\n';
  const USE = '--baseline base.json';

  test('excuses old findings wherever they move, and no new ones', async () => {
    const parent = folderWith({ 'one/a.ttl': OLD });
    expect((await iriLint(`${USE} --update-baseline .`, join(parent, 'one'))).status).toBe(0);
    const cwd = join(parent, 'two');
    renameSync(join(parent, 'one'), cwd);
    expect(readFileSync(join(cwd, 'base.json'), 'utf8')).not.toContain('secret');
    writeFileSync(join(cwd, 'a.ttl'), `\n\n${OLD}`);
    expect(await found('--baseline two/base.json two', parent)).toEqual([]);
    writeFileSync(join(cwd, 'a.ttl'), `${OLD}<c d> <p> .\n`);
    writeFileSync(join(cwd, 'b.ttl'), '<a b> a <c> .');
    expect(await found(`${USE} .`, cwd)).toEqual([
      'a.ttl error WHITESPACE',
      'a.ttl error FILE_SYNTAX',
      'b.ttl error WHITESPACE',
    ]);
  });

  test('holds no absolute path when it lies beside the data, and is not overwritten by mistake', async () => {
    const cwd = folderWith({ 'data/a.ttl': '<a b> a <c> .', 'data/b.txt': BAD, 'ci/.keep': '' });
    await iriLint('data --baseline ci/b.json --update-baseline', cwd);
    expect(sh('iri-lint fix --diff data --baseline ci/b.json --update-baseline', cwd).status).toBe(2);
    expect(sh('iri-lint filter data/b.txt --baseline ci/b.json --rejects ci/b.json', cwd).status).toBe(2);
    expect(JSON.parse(readFileSync(join(cwd, 'ci/b.json'), 'utf8')).findings[0].iri).toBe('../data/a b');
  });

  test('drops what is fixed, and keeps the entries of files that were not read', () => {
    const cwd = folderWith({ 'a.txt': BAD, 'b.txt': BAD, 'c.txt': BAD });
    sh(
      `iri-lint ${USE} --update-baseline . && iri-lint fix a.txt && rm b.txt; iri-lint ${USE} --update-baseline a.txt b.txt`,
      cwd,
    );
    expect(JSON.parse(readFileSync(join(cwd, 'base.json'), 'utf8')).findings.map(({ file }) => file)).toEqual([
      'b.txt',
      'c.txt',
    ]);
  });

  test('that is missing, or is some other file, is refused and left alone', async () => {
    const cwd = folderWith({ 'a.txt': BAD, 'other.json': '{"name": "x"}' });
    expect(await iriLint(`${USE} a.txt`, cwd)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--update-baseline'),
    });
    expect((await iriLint('--baseline other.json --update-baseline a.txt', cwd)).status).toBe(2);
    expect(readFileSync(join(cwd, 'other.json'), 'utf8')).toBe('{"name": "x"}');
  });
});
