import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { filter, fix, lint } from '../../src/lint';
import { all, collector, folderWith } from './harness';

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
    expect((await run(lint, [folder, join(folder, name)])).found).toEqual([`${name} error`]);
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

test('filter takes the one file of a folder that has advisory files too', async () => {
  const folder = folderWith({ 'a.geojson': FILES['a.geojson'], 'b.urls': 'https://example.org/\n' });
  const { stream: output, bytes } = collector();
  await all(filter(folder, { output, rejects: collector().stream }));
  expect(bytes().toString()).toBe('https://example.org/\n');
});

describe('YAML and XML in a folder', () => {
  const YAML = FILES['a.yaml'];
  const URL = '<url>https://example.org/100%</url>';

  test.each([
    ['chart/values-prod.yaml', YAML],
    ['roles/web/defaults/ports.yml', YAML],
    ['service.yaml', `apiVersion: v1\nkind: Service\n${YAML}`],
    ['site.yml', `- hosts: all\n  ${YAML}  tasks: []\n`],
    ['nightly.yml', `${YAML}jobs:\n  - script: make\n`],
    ['page.yaml', `${YAML}text: |\n  {% if a %}\n`],
    ['parent.xml', `<project xmlns="http://maven.apache.org/POM/4.0.0">${URL}</project>`],
    ['view.xml', `<View xmlns:android="http://schemas.android.com/apk/res/android">${URL}</View>`],
    ['logging.xml', `<configuration>${URL}</configuration>`],
    ['broken.xml', `<a>${URL}</b>`],
  ])('%s is passed over, with a note', async (name, content) => {
    expect(await run(lint, folderWith({ [name]: content }))).toEqual({
      found: [],
      notes: [expect.stringMatching(/^passed over/)],
      failures: [],
    });
  });

  test.each([
    ['roles/editor.yaml', YAML],
    ['recipe.yaml', `${YAML}steps:\n  - name: stir\n`],
    ['project.xml', `<project>${URL}</project>`],
    ['sitemap.xml', '<urlset><url><loc>https://example.org/?a&b</loc></url></urlset>'],
  ])('%s is data', async (name, content) => {
    expect((await run(lint, folderWith({ [name]: content }))).found).toEqual([`${basename(name)} warning`]);
  });

  test('the folders above the one that is named do not count', async () => {
    const folder = join(folderWith({ 'templates/data/a.yaml': YAML }), 'templates/data');
    expect((await run(lint, folder)).found).toEqual(['a.yaml warning']);
  });
});
