import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { folderWith } from '../commands/harness';
import { BIN, jsonLines, sh } from './harness';
import { iriLint } from './in-process';

const BAD = 'http://example.org/a b\n';
const folder = folderWith({
  'good.txt': 'http://example.org/é\n',
  'warn.txt': 'http://Example.org/\n',
  'bad.txt': BAD,
  'many.txt': BAD.repeat(50_000),
  'a.csv': 'name,url\nA,http://example.org/a b\n',
  'a.jsonld': '{"@context": "https://example.org/c?v=1", "home": "a b"}',
  'c.json': '{"@context": {"home": {"@id": "http://example.org/home", "@type": "@id"}}}',
});

/** Only a line that needs the shell gets a process. */
const run = (args) => (/[<>$]/.test(args) ? sh(`iri-lint ${args}`, folder) : iriLint(args, folder));

test.each([
  ['good.txt', 0],
  ['check warn.txt', 0],
  ['bad.txt', 1],
  ['bad.txt --exit-zero', 0],
  ['bad.txt --rule WHITESPACE=warning', 0],
  ['bad.txt --conformance xlink', 0],
  ['good.txt --conformance iri,uri', 1],
  ['warn.txt --max-warnings 0', 1],
  ['warn.txt --max-warnings 1', 0],
  ['warn.txt --max-warnings 0 --errors-only', 0],
  ['a.csv --column URL', 1],
  ['a.jsonld', 0],
  ['a.jsonld --context "https://example.org/c?v=1=c.json"', 1],
  ['--no-config list bad.txt', 0],
  ['--input-format list list bad.txt', 0],
  ['- < bad.txt', 1],
  ['<(cat bad.txt)', 1],
  ['"ba*.txt"', 1],
  ['none.txt --exit-zero', 2],
  ['list bad.txt', 0],
  ['show http://example.org/', 0],
  ['show "a b" --base http://example.org/', 1],
  ['explain', 0],
  ['explain whitespace', 0],
  ['--version', 0],
])('iri-lint %s exits with %d', async (args, status) => {
  expect((await run(args)).status).toBe(status);
});

test.each([
  ['--shard 3/2 bad.txt', '--shard: expected K/N'],
  ['--exit-zer bad.txt', 'Did you mean --exit-zero'],
  ['--rule WHITESPACES=off bad.txt', 'did you mean "WHITESPACE"'],
  ['--rule WHITESPACE bad.txt', 'HAS_PASSWORD=error'],
  ['--output-format json bad.txt', 'did you mean "jsonl"'],
  ['--threads 0 bad.txt', '--threads: expected a whole number'],
  ['--encoding utf-9 bad.txt', 'unknown encoding'],
  ['--update-baseline bad.txt', '--baseline'],
  ['--statistics --output-format html bad.txt', '--statistics'],
  ['--column link a.csv', '"url"'],
  ['--context a:b=none.json a.jsonld', 'none.json: no such file'],
  ["$'none\\ec\\n.txt'", 'none<U+001B>c<U+000A>.txt: no such file'],
  ['http://u:secret@example.org/', 'u:******@'],
  ['explain WHITESPAC', 'did you mean "WHITESPACE"'],
  ['filter bad.txt', '--rejects'],
  ['filter bad.txt --rejects none/r.txt', 'none/r.txt: no such file'],
  ['filter - --rejects bad.txt < bad.txt', 'would overwrite'],
  ['filter bad.txt --rejects r.txt >> bad.txt', 'the input itself'],
  ['bad.txt > /dev/full', 'no space left'],
])('iri-lint %s fails in one line: %s', async (args, cause) => {
  const { status, stderr } = await run(args);
  expect(stderr.split('\n').filter((line) => /^iri-lint: /.test(line))).toEqual([expect.stringContaining(cause)]);
  expect(stderr).not.toMatch(/\n\s+at /);
  expect(status).toBe(2);
});

test('the other files are checked after one fails, and notes stay out of the report', () => {
  const { status, stdout, stderr } = sh('iri-lint none.txt a.csv --output-format jsonl', folder);
  expect(jsonLines(stdout)).toMatchObject([
    { file: 'a.csv', line: 2, column: 23, code: 'WHITESPACE', iri: BAD.trim(), fix: { safe: true } },
  ]);
  expect(stderr).toMatch(/^iri-lint: none.txt: no such file or directory\nnote: a.csv: .*url/);
  expect(status).toBe(2);
});

test('colour follows FORCE_COLOR and NO_COLOR', () => {
  const isColoured = (variables) => sh(`${variables} iri-lint bad.txt`, folder).stdout.includes('\x1B[');
  expect(['', 'FORCE_COLOR=1', 'FORCE_COLOR=1 NO_COLOR=1'].map(isColoured)).toEqual([false, true, false]);
});

test('list keeps passwords, and one IRI to a line', () => {
  expect(sh('iri-lint list -', folder, '<http://u:p@e.org/> <a:\\u000A> "x" .').stdout).toBe(
    'http://u:p@e.org/\na:%0A\n',
  );
});

describe('a pipe', () => {
  test.each(['--output-format concise', 'list'])('that closes ends %s quietly', (args) => {
    const { stdout, stderr } = sh(`yes "${BAD.trim()}" | iri-lint ${args} - | head -1`, folder);
    expect([stdout.split('\n').length, stderr]).toEqual([2, '']);
  });

  test('that is slow loses nothing', () => {
    expect(sh('iri-lint --output-format jsonl many.txt | (sleep 1; wc -l)', folder).stdout.trim()).toBe('50000');
  });

  test('that stays open gets its findings as they come', async () => {
    const child = spawn(process.execPath, [BIN, '--output-format', 'concise', '-']);
    for (const line of [1, 2]) {
      child.stdin.write(BAD);
      expect(String(await once(child.stdout, 'data'))).toMatch(`<stdin>:${line}:21: error WHITESPACE`);
    }
    child.stdin.end();
    expect(await once(child, 'exit')).toEqual([1, null]);
  });

  test('that stays open does not keep a refusal waiting', async () => {
    const child = spawn(process.execPath, [BIN, '-']);
    child.stdin.write('<!DOCTYPE html>\n');
    expect(await once(child, 'exit')).toEqual([2, null]);
  });
});

describe('fix', () => {
  test('says what it fixed and what is left, with the status of a check', () => {
    const cwd = folderWith({ 'a.txt': `${BAD}relative\n` });
    const { status, stdout, stderr } = sh('iri-lint fix a.txt --output-format concise', cwd);
    expect([status, stderr]).toEqual([1, 'Fixed 1 IRI in 1 file, leaving 1 error and 0 warnings.\n']);
    expect(stdout).toMatch(/^a.txt:2:1: error REQUIRED/);
  });

  test('writes standard input to standard output', () => {
    expect(sh('iri-lint fix -', folder, BAD)).toMatchObject({ status: 0, stdout: BAD.replace(' ', '%20') });
  });

  test('--diff changes nothing, and git applies it', () => {
    const files = { 'd/a b.txt': `\uFEFF${BAD}`, 'd/c.csv': Buffer.from('url\r\nhttp://example.org/\xE9 b', 'latin1') };
    const [patched, fixed] = [folderWith(files), folderWith(files)];
    expect(sh('iri-lint fix --diff d > patch', patched).status).toBe(0);
    expect(readFileSync(join(patched, 'd/a b.txt'), 'utf8')).toBe(files['d/a b.txt']);
    expect(sh(`git apply patch && iri-lint fix ${fixed} && diff -r d ${fixed}/d`, patched).status).toBe(0);
  });

  test('leaves the original whole when there is no room to write', () => {
    const content = BAD.repeat(20_000);
    const cwd = folderWith({ 'a.txt': content });
    const { status, stderr } = sh('ulimit -f 100; iri-lint fix a.txt', cwd);
    expect([status, stderr]).toEqual([2, expect.stringContaining('a.txt: left as it was: file too large')]);
    expect([readdirSync(cwd), readFileSync(join(cwd, 'a.txt'), 'utf8') === content]).toEqual([['a.txt'], true]);
  });

  test.each([
    ['SIGKILL', 2],
    ['SIGINT', 1],
  ])('leaves the original whole after %s', async (signal, filesLeft) => {
    const content = BAD.repeat(1_000_000);
    const cwd = folderWith({ 'a.txt': content });
    const child = spawn(process.execPath, [BIN, 'fix', 'a.txt'], { cwd });
    while (readdirSync(cwd).length < 2) await pause(5);
    child.kill(signal);
    await once(child, 'exit');
    expect([readdirSync(cwd).length, readFileSync(join(cwd, 'a.txt'), 'utf8') === content]).toEqual([filesLeft, true]);
  });
});

test('filter keeps its report off the data', () => {
  const cwd = folderWith({ 'a.txt': `${BAD}http://example.org/\n` });
  const { status, stdout, stderr } = sh('iri-lint filter a.txt --rejects r.txt', cwd);
  expect([status, stdout, readFileSync(join(cwd, 'r.txt'), 'utf8')]).toEqual([1, 'http://example.org/\n', BAD]);
  expect(stderr).toMatch(/WHITESPACE[^]*Passed 1 record; wrote 1 record to r.txt/);
});

test('the summary and --statistics agree that a bare "&" in RDF/XML is fixable', () => {
  const text =
    '<rdf:Description xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" rdf:about="http://e.org/?a&b"/>';
  const cwd = folderWith({ 'a.rdf': text });
  expect(sh('iri-lint a.rdf', cwd).stdout).toMatch(/1 .*can be fixed/);
  expect(JSON.parse(sh('iri-lint a.rdf --statistics --output-format jsonl', cwd).stdout)).toMatchObject({ fixable: 1 });
});
