import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith } from '../commands/harness';
import { jsonLines, sh } from './harness';
import { iriLint } from './in-process';

const statement = (iri) => `<https://example.org/s> <https://example.org/p> <${iri}> .\n`;
const found = async (args, cwd) =>
  jsonLines((await iriLint(`--output-format jsonl ${args}`, cwd)).stdout).map(({ file, code }) => `${file} ${code}`);
const linesOf = (text) => text.split('\n').filter(Boolean);

describe('a code that a suspicious one displaces', () => {
  const files = { 'a.nt': statement('xsd:float') };

  test('still excuses it in a baseline', async () => {
    const findings = [{ file: 'a.nt', code: 'UNREGISTERED_IANA_SCHEME', iri: 'xsd:float' }];
    const cwd = folderWith({ ...files, 'baseline.json': JSON.stringify({ version: 1, findings }) });
    expect(await found('a.nt', cwd)).toEqual(['a.nt UNEXPANDED_PREFIX']);
    expect(await found('--baseline baseline.json a.nt', cwd)).toEqual([]);
  });

  test('still fails the job if the user made it an error', async () => {
    const [cwd, args] = [folderWith(files), '--rule UNREGISTERED_IANA_SCHEME=error a.nt'];
    expect(await found(args, cwd)).toEqual(['a.nt UNREGISTERED_IANA_SCHEME']);
    expect((await iriLint(args, cwd)).status).toBe(1);
  });
});

test('a misspelling is shown once and counted', async () => {
  const text = statement('http://www.w3.org/2000/01/rdf-schema#lable').repeat(70);
  const cwd = folderWith({ 'a.nt': text, 'b.nt': text + statement('http://www.w3.org/2000/01/rdf-schema#coment') });
  const { stdout } = await iriLint('.', cwd);
  expect(stdout.match(/no term "\w+"/g)).toEqual(['no term "lable"', 'no term "coment"']);
  expect(stdout).toMatch(/140.*lable|lable.*140/);
  expect(await found('.', cwd)).toHaveLength(141);
});

test("a file's bad bytes are shown once and counted", async () => {
  const text = Buffer.from(['é', 'è', 'à'].map((letter) => `_:a <a:p> "${letter}" .\n`).join(''), 'latin1');
  const { stdout } = await iriLint('a.nt', folderWith({ 'a.nt': text }));
  expect(stdout.match(/error\[FILE_ENCODING\]/g)).toHaveLength(1);
  expect(stdout).toContain('3 × bad bytes in a.nt');
});

test("a program's own scheme is only counted, and a mistyped one is shown", async () => {
  const iris = [
    'zoomus://join',
    'internal:a1',
    'urn:x-cache:a',
    'htpos://example.org/',
    'ttps://example.org/',
    'flie:///a',
    'fpt://ftp.example.org/a',
  ];
  const { stdout } = await iriLint('a.urls', folderWith({ 'a.urls': iris.join('\n') }));
  expect(stdout.match(/(?<=: ")\w+(?=" is not a registered)/g)).toEqual(['htpos', 'ttps', 'flie', 'fpt']);
  expect(stdout).toMatch(/^2 {2}warning {2}UNREGISTERED_IANA_SCHEME[^]*Found 7 warnings/m);
  expect(stdout).not.toContain('warning[DISCOURAGED_BY_SCHEME]');
});

test('the setting vocabularies names a file, relative to the configuration', async () => {
  const cwd = folderWith({
    'iri-lint.config.json': '{"vocabularies": ["terms/own.ttl"]}',
    'terms/own.ttl': '<https://example.org/ns#birthPlace> a <http://www.w3.org/2002/07/owl#ObjectProperty> .',
    'data/a.nt': statement('https://example.org/ns#birthPlace') + statement('https://example.org/ns#birthPlase'),
  });
  const { stdout } = await iriLint('--output-format concise a.nt', join(cwd, 'data'));
  expect(linesOf(stdout)).toEqual([expect.stringMatching(/^a.nt:2:.*UNKNOWN_TERM.*did you mean birthPlace/)]);
});

test("a query on the file's own URL, and a table in a folder named for a host, are no findings", async () => {
  const references = ['data.csv?page=2', 'example.org/staff.csv', 'example.org/staff', 'www.example.org/staff.csv'];
  const cwd = folderWith(Object.fromEntries(references.map((each, index) => [`${index}.ttl`, statement(each)])));
  expect(await found('.', cwd)).toEqual(['2.ttl MISSING_SCHEME', '3.ttl MISSING_SCHEME']);
});

describe('in a folder', () => {
  const BROKEN = 'https://example.org/100%';
  const NOT_DATA = {
    'README.txt': `This is the home of the project.\nRead the manual first, please.\nIt is at ${BROKEN} for now.\n`,
    'build.txt': `12:00:01 INFO fetching ${BROKEN}\n`.repeat(5),
    'query.txt': `SELECT * { ?s ?p <${BROKEN}> FILTER(?n < 5 && ?n > 1) }\n`,
    'package.json': JSON.stringify({ homepage: BROKEN }),
    'settings.json': `{\n  // a comment\n  "url": "${BROKEN}"\n}\n`,
    'values.yml': `url: ${BROKEN}\n`,
    'pom.xml': `<?xml version="1.0"?>\n<project><url>${BROKEN}</url></project>\n`,
  };
  const files = { ...NOT_DATA, 'links.txt': `${BROKEN}\n` };

  test('what is not data is neither checked nor fixed', async () => {
    const cwd = folderWith(files);
    expect(await found('.', cwd)).toEqual(['links.txt ILLEGAL_PERCENT_ENCODING']);
    expect((await iriLint('fix --unsafe .', cwd)).status).toBe(0);
    const changed = Object.keys(files).filter((name) => readFileSync(join(cwd, name), 'utf8') !== files[name]);
    expect(changed).toEqual(['links.txt']);
  });

  test('the notes are a few lines, one a file with --verbose, and none with --quiet', () => {
    const cwd = folderWith(files);
    const notes = (flag) => linesOf(sh(`iri-lint ${flag} .`, cwd).stderr);
    expect(notes('')).toEqual([
      expect.stringContaining('passed over 7 files that may not be data'),
      expect.stringContaining('--verbose'),
    ]);
    const named = notes('--verbose').map((note) => /^note: (\S+): passed over/.exec(note)?.[1]);
    expect(named.sort()).toEqual(Object.keys(NOT_DATA).sort());
    expect(notes('--quiet')).toEqual([]);
  });

  test("a tool's own file that is named has warnings only, and is fixed only if its keys are named too", async () => {
    const cwd = folderWith(files);
    expect(await iriLint('package.json', cwd)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('1 warning'),
    });
    expect(sh('iri-lint fix --diff package.json', cwd).stdout).toBe('');
    expect(sh('iri-lint fix --diff --key homepage package.json', cwd).stdout).toContain('100%25');
  });
});

test.each([', ', ',\n'])('a list of objects for Turtle, joined by %j, fails no job and is not fixed', async (joint) => {
  const text = `${[...'abcdefghijkl'].map((name) => `<http://example.org/${name}>`).join(joint)}.`;
  const cwd = folderWith({ 'objects.txt': text, 'b.urls': 'https://example.org/\n' });
  expect((await iriLint('.', cwd)).status).toBe(0);
  sh('iri-lint fix .; iri-lint fix objects.txt', cwd);
  expect(sh('cat objects.txt', cwd).stdout).toBe(text);
});

test('an empty JSON file is passed over in a folder, and is an error if it is named', async () => {
  const cwd = folderWith({ 'a.json': '', 'b.urls': 'https://example.org/\n' });
  expect([(await iriLint('.', cwd)).status, (await iriLint('a.json', cwd)).status]).toEqual([0, 1]);
});

test('JSON-LD whose own identifier is a template tag is passed over in a folder, and has errors if it is named', async () => {
  const document = (...ids) => JSON.stringify({ '@graph': ids.map((id) => ({ '@id': id })) });
  const cwd = folderWith({
    'page.json': document('{{page.url}}', '{{page.url}}#a'),
    'data.json': document('https://example.org/a', '{{page.url}}'),
  });
  const filesOf = async (args) => [...new Set((await found(args, cwd)).map((finding) => finding.split(' ')[0]))];
  expect([await filesOf('.'), await filesOf('page.json')]).toEqual([['data.json'], ['page.json']]);
});

describe.each([
  // The second byte of this character is a backslash in ASCII.
  ['Shift_JIS', '\x95\x5C'],
  // In Windows-1252 these would be a control character and a no-break space.
  ['code page 850', '\x81\xA0'],
])('a table in %s, whose encoding is guessed,', (_, bytes) => {
  test('has only its ASCII fixed', async () => {
    const table = (last) =>
      `name,url\n${bytes},https://example.org/${bytes}\nb,${bytes.slice(1)}https://example.org/\nc,${last}\n`;
    const cwd = folderWith({ 'a.csv': Buffer.from(table('https://example.org/100%'), 'latin1') });
    await iriLint('fix --unsafe a.csv', cwd);
    expect(readFileSync(join(cwd, 'a.csv'), 'latin1')).toBe(table('https://example.org/100%25'));
  });
});
