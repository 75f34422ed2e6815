import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { lint, type LintOptions } from '../../src/lint';
import { all, folderWith } from './harness';

const SPACED = 'http://example.org/a b\n';
const PORT = 'http://example.org:99999/\n';

async function project() {
  const folder = folderWith({ 'data/a.urls': SPACED + PORT, 'data/old/b.urls': SPACED, 'data2/c.urls': SPACED });
  const baseline = join(folder, 'baseline.json');
  async function notesOf(path: string, options: LintOptions = {}): Promise<string[]> {
    const notes: string[] = [];
    const onNote = ({ topic, message }) => void (topic === 'baseline' && notes.push(message));
    await all(lint(join(folder, path), { baseline, onNote, ...options }));
    return notes;
  }
  await notesOf('.', { updateBaseline: true });
  const files = () => [...new Set(JSON.parse(readFileSync(baseline, 'utf8')).findings.map(({ file }) => file))];
  return { folder, baseline, notesOf, files };
}

test.each([
  ['.', {}],
  ['data/a.urls', {}],
  ['.', { errorsOnly: true }],
  ['.', { exclude: ['old'] }],
  ['data/a.urls', { shard: '1/2' }],
])('a check of %s with %j finds no unused entry', async (path, options) => {
  expect(await (await project()).notesOf(path, options)).toEqual([]);
});

test('a check counts the entries of findings and of files that are gone, where it has looked', async () => {
  const { folder, notesOf } = await project();
  writeFileSync(join(folder, 'data/a.urls'), PORT);
  rmSync(join(folder, 'data/old'), { recursive: true });
  expect(await notesOf('data')).toEqual([expect.stringMatching(/^2 entries excuse nothing .*data\/a\.urls/)]);
  expect(await notesOf('data/a.urls')).toEqual([expect.stringMatching(/^an entry for data\/a\.urls/)]);
  expect(await notesOf('data2')).toEqual([]);
  expect(await notesOf('data', { updateBaseline: true })).toEqual([]);
  expect(await notesOf('.')).toEqual([]);
});

test('an update drops the files that are gone from its folder, and from no other', async () => {
  const { folder, notesOf, files } = await project();
  rmSync(join(folder, 'data/old/b.urls'));
  rmSync(join(folder, 'data2/c.urls'));
  await notesOf('data', { updateBaseline: true });
  expect(files()).toEqual(['data/a.urls', 'data2/c.urls']);
});

test('an update keeps the entries of standard input, of excluded files and of an archive that it did not read', async () => {
  const { folder, baseline, notesOf, files } = await project();
  const kept = ['<stdin>', 'data/all.zip/in/a.urls', 'data/old/b.urls'];
  writeFileSync(join(folder, 'data/all.zip'), '');
  const findings = [...kept, 'data/gone.zip/a.urls'].map((file) => ({ file, code: 'FILE_SYNTAX', count: 1 }));
  writeFileSync(baseline, JSON.stringify({ version: 1, findings }));
  await notesOf('.', { updateBaseline: true, exclude: ['*.zip', 'old'] });
  expect(files()).toEqual([...kept, 'data/a.urls', 'data2/c.urls'].sort());
});
