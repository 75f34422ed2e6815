import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { fix, lint } from '../../src/lint';
import { all, folderWith } from './harness';

const FILES = {
  'a.geojson': '{"url": "https://example.org/100%"}\n',
  'a.shacl': '<https://example.org/100%> a <https://example.org/C> .\n',
  'a.yaml': 'url: https://example.org/100%\n',
};

async function run(command, input, options = {}) {
  const [notes, failures] = [[], []];
  const onNote = ({ message }) => notes.push(message);
  const findings = await all(command(input, { onNote, onFailure: (each) => failures.push(each), ...options }));
  return { found: findings.map(({ file, severity }) => `${basename(file)} ${severity}`), notes, failures };
}

describe('the newer kinds of file in a folder', () => {
  test.each(Object.entries(FILES))('%s gets a warning and no fix, until it is named', async (name, content) => {
    const folder = folderWith({ [name]: content });
    expect((await run(fix, folder)).found).toEqual([`${name} warning`]);
    expect(readFileSync(join(folder, name), 'utf8')).toBe(content);
    expect((await run(lint, join(folder, name))).found).toEqual([`${name} error`]);
  });

  test('a syntax error is a warning too', async () => {
    expect((await run(lint, folderWith({ 'a.geojson': '{"a": ]' }))).found).toEqual(['a.geojson warning']);
  });

  test('a damaged one is a note, and a failure once it is named', async () => {
    const folder = folderWith({ 'a.geojson.gz': gzipSync(FILES['a.geojson']).subarray(0, 20) });
    const { notes, failures } = await run(lint, folder);
    expect(failures).toEqual([]);
    expect(notes).toContainEqual(expect.stringMatching(/could not be checked in full.*cut off/));
    expect((await run(lint, join(folder, 'a.geojson.gz'))).failures).toHaveLength(1);
  });

  test('an override with a format brings a file in and enforces it, whatever its extension', async () => {
    const folder = folderWith({ 'a.yaml': FILES['a.yaml'], 'a.cff': FILES['a.yaml'] });
    const overrides = [{ files: ['*.yaml', '*.cff'], inputFormat: 'yaml' }];
    expect((await run(lint, folder, { overrides })).found).toEqual(['a.cff error', 'a.yaml error']);
  });

  test('a format for the whole run brings in only those that have it', async () => {
    const folder = folderWith({ 'a.geojson': FILES['a.geojson'], 'a.shacl': FILES['a.shacl'] });
    expect((await run(lint, folder, { inputFormat: 'turtle' })).found).toEqual(['a.shacl error']);
  });
});
