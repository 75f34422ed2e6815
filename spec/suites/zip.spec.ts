import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { lint } from '../../src/lint';
import { jsonLines, sh } from '../cli/harness';
import { all, folderWith } from '../commands/harness';

const GOOD = '<http://example.org/s> <http://example.org/p> <http://example.org/o> .\n'.repeat(20);
const BAD = '<http://example.org/s> <http://example.org/p> <http://example.org/a b> .\n';

/** A folder that holds only a.zip, made of these files by the command `zip`. */
function zipped(files, command = 'zip -qr - . > "$ARCHIVE"') {
  const cwd = folderWith();
  expect(sh(`ARCHIVE="${cwd}/a.zip"; ${command}`, folderWith(files)).status).toBe(0);
  return { cwd, path: join(cwd, 'a.zip') };
}

function run(args, cwd) {
  const { status, stdout, stderr } = sh(`iri-lint --output-format jsonl ${args}`, cwd);
  return { status, stderr, found: jsonLines(stdout).map(({ file, line }) => `${file}:${line}`) };
}

const FILES = {
  'b.nt': GOOD + BAD,
  'dé/c.nt.gz': gzipSync(BAD),
  'README.txt': 'Read this first.\n',
  'logo.png': '\x89PNG',
  '__MACOSX/._b.nt': '\0\x05\x16\x07',
};

test.each([
  ['deflated', 'zip -qr "$ARCHIVE" .'],
  ['stored', 'zip -qr0 "$ARCHIVE" .'],
  ['written to a pipe', 'zip -qr - . | cat > "$ARCHIVE"'],
  ['in Zip64', 'zip -qr -fz "$ARCHIVE" .'],
])('each member that is data is read by its name: %s', (_, command) => {
  const { cwd } = zipped(FILES, command);
  for (const args of ['a.zip', '.', '"*.zip"']) {
    expect(run(args, cwd)).toEqual({
      status: 1,
      found: ['a.zip/b.nt:21', 'a.zip/dé/c.nt.gz:1'],
      stderr: expect.stringMatching(/README.txt: passed over[^]*passed over 1 file/),
    });
  }
});

test('an only member is read whatever its name, and can be filtered', () => {
  const { cwd } = zipped({ dump: GOOD + BAD });
  expect(run('a.zip', cwd).found).toEqual(['a.zip/dump:21']);
  expect(sh('iri-lint filter a.zip --rejects bad.nt', cwd)).toMatchObject({ status: 1, stdout: GOOD });
  expect(readFileSync(join(cwd, 'bad.nt'), 'utf8')).toBe(BAD);
});

test('members can be excluded, and excused by a baseline', () => {
  const { cwd } = zipped(FILES);
  writeFileSync(join(cwd, 'config.json'), '{"exclude": ["*.gz"]}');
  expect(run('--config config.json a.zip', cwd).found).toEqual(['a.zip/b.nt:21']);
  run('--baseline baseline.json --update-baseline a.zip', cwd);
  expect(run('--baseline baseline.json a.zip', cwd)).toMatchObject({ status: 0, found: [] });
});

test.each([
  ['is encrypted', FILES, 'zip -qr -P secret "$ARCHIVE" .', 'encrypted'],
  ['has another method', { 'b.nt': GOOD }, 'zip -qr -Z bzip2 "$ARCHIVE" .', 'compression method 12'],
  ['is cut off', FILES, 'zip -qr - . | head -c -30 > "$ARCHIVE"', 'cut off'],
  ['is a web page', {}, 'echo "<!DOCTYPE html>" > "$ARCHIVE"', 'zip archive'],
  ['holds no data', { 'a.png': '', 'b.png': '' }, undefined, 'holds no file'],
])('an archive that %s gives status 2', (_, files, command, reason) => {
  expect(run('a.zip', zipped(files, command).cwd)).toEqual({
    status: 2,
    found: [],
    stderr: expect.stringContaining(reason),
  });
});

test.each(['-0', '-9'])('with %s, no damaged byte changes the findings without a failure', async (level) => {
  const { path } = zipped({ 'b.nt': GOOD.slice(0, 142) + BAD }, `zip -qX ${level} "$ARCHIVE" b.nt`);
  const archive = readFileSync(path);
  for (let at = 0; at < archive.length; at++) {
    writeFileSync(path, Buffer.from(archive).fill(archive[at] ^ 0x11, at, at + 1));
    const results = lint(path, { onFailure() {} });
    const found = (await all(results)).map(({ line, iri }) => `${line} ${iri}`);
    if (results.summary.failures === 0) expect([at, found]).toEqual([at, ['3 http://example.org/a b']]);
  }
});

test('the other members are read after one that is damaged', () => {
  const { cwd, path } = zipped({ 'a.nt': '# damage here\n', 'b.nt': BAD }, 'zip -qr0 "$ARCHIVE" .');
  writeFileSync(path, readFileSync(path, 'latin1').replace('damage', 'DAMAGE'), 'latin1');
  expect(run('a.zip', cwd)).toEqual({
    status: 2,
    found: ['a.zip/b.nt:1'],
    stderr: expect.stringContaining('a.zip/a.nt: the zip data is damaged (wrong checksum)'),
  });
});

test.each([
  ['an only member', { 'b.nt': BAD }, 2],
  ['several members', FILES, 1],
])('fix changes nothing in an archive of %s, and says why', (_, files, status) => {
  const { cwd, path } = zipped(files);
  const before = readFileSync(path);
  expect(sh('iri-lint fix --verbose a.zip', cwd)).toMatchObject({
    status,
    stderr: expect.stringContaining('only read, not written'),
  });
  expect(readFileSync(path)).toEqual(before);
});

test('neither the rejects nor the output may overwrite the archive', () => {
  const { cwd, path } = zipped({ 'b.nt': GOOD + BAD });
  const before = readFileSync(path);
  for (const args of ['--rejects a.zip', '--rejects bad.nt >> a.zip']) {
    expect(sh(`iri-lint filter a.zip ${args}`, cwd).status).toBe(2);
  }
  expect(readFileSync(path)).toEqual(before);
});
