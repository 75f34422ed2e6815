import { appendFileSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fix, lint, rename } from '../../src/lint';
import { runInProcess } from '../cli/in-process';
import { all, folderWith } from './harness';

const BAD = '<https://example.org/a b> a <https://example.org/C> .\n';
const folderOf = (...names) => folderWith(Object.fromEntries(names.map((name) => [name, BAD])));

async function run(folder, input = folder) {
  const notes = [];
  const findings = await all(lint(input, { onNote: ({ message }) => notes.push(message) }));
  return { files: findings.map(({ file }) => relative(folder, file)).sort(), notes: notes.join('\n') };
}

test('test data that is named as wrong has only warnings, until its folder is named', async () => {
  const folder = folderOf('bad/a.ttl', 'tests/badge.ttl', 'tests/invalid/a.ttl', 'tests/syntaxBad01.ttl');
  appendFileSync(join(folder, 'tests/syntaxBad01.ttl'), '] .');
  const severitiesIn = async (input) => (await all(lint(input))).map(({ severity }) => severity).join(' ');
  expect(await severitiesIn(folder)).toBe('error error warning warning warning');
  expect(await severitiesIn(join(folder, 'tests'))).toBe('error error error error');
});

describe('other test data in a folder', () => {
  const NAME = 'src/test/resources/a.ttl';
  const textIn = (folder) => readFileSync(join(folder, NAME), 'utf8');

  test('has its errors, but no safe fix', async () => {
    const folder = folderOf(NAME, 'latest/a.ttl');
    const results = fix(folder);
    expect(await all(results)).toMatchObject([{ severity: 'error', fix: { safe: false } }]);
    expect([textIn(folder), results.summary]).toMatchObject([BAD, { mendedFiles: 1, fixable: 0 }]);
  });

  test.each([
    ['if it is named', (folder) => fix(join(folder, NAME))],
    ['with unsafe', (folder) => fix(folder, { unsafe: true })],
  ])('is fixed %s', async (_, command) => {
    const folder = folderOf(NAME);
    await all(command(folder));
    expect(textIn(folder)).toContain('a%20b');
  });

  test('takes part in a renaming', async () => {
    const folder = folderOf(NAME);
    await all(rename('https://example.org/C', 'https://example.org/D', folder));
    expect(textIn(folder)).toContain('/D>');
  });
});

test.each([
  ['templates/card.ttl', '<{{webId}}> a <https://example.org/C> .'],
  ['OFFER_TEMPLATE.ttl', '<https://example.org/a> a ?Class .'],
  ['templates/group.jsonld', '{"@id": "%BASE%/%GROUP%"}'],
  ['card.json', '{"\\$schema": "https://example.org/a",\n"facts": [<% out << facts %>]}'],
])('the template %s is passed over in a folder, and read if it is named', async (name, text) => {
  const folder = folderWith({ [name]: text });
  expect(await run(folder)).toMatchObject({ files: [], notes: expect.stringMatching(/it is a template/) });
  expect((await run(folder, join(folder, name))).files).toContain(name);
});

test.each(['tests', 'archive', 'imports', 'third_party'])(
  'the text report only counts a warning in %s/a_import.ttl',
  async (name) => {
    const folder = folderWith({ [`${name}/a_import.ttl`]: `${BAD}[] a <http://www.w3.org/2002/07/owl#Clas> .` });
    const reportOn = async (...args) => (await runInProcess(args, folder)).stdout;
    expect(await reportOn('.')).toMatch(/^error\[WHITESPACE\][^]*\n1 {2}warning {2}UNKNOWN_TERM[^]*in test data/);
    expect(await reportOn('.')).not.toContain('warning[');
    for (const args of [[name], ['.', '--verbose']]) expect(await reportOn(...args)).toContain('warning[UNKNOWN_TERM]');
  },
);

test('a made-up URN is a warning in test data, unless the user names its code', async () => {
  const folder = folderWith({ 'a.urls': 'urn:a', 'tests/a.urls': 'urn:a' });
  const severitiesWith = async (rules) => (await all(lint(folder, { rules }))).map(({ severity }) => severity);
  expect(await severitiesWith({})).toEqual(['error', 'warning']);
  expect(await severitiesWith({ SCHEME_PATTERN_MATCH_FAILED: 'error' })).toEqual(['error', 'error']);
});

test('a file that is named as a template, and reads as it stands, is checked', async () => {
  expect((await run(folderOf('templates/a.ttl'))).files).toEqual(['templates/a.ttl']);
});
