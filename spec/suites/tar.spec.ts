import { jsonLines, sh } from '../cli/harness';
import { folderWith } from '../commands/harness';

const GOOD = '<http://example.org/s> <http://example.org/p> <http://example.org/o> .\n'.repeat(3000);
const BAD = '<http://example.org/s> <http://example.org/p> <http://example.org/a b> .\n';
const LONG = `d/${'é'.repeat(40)}/${'b'.repeat(90)}.nt`;
// A text file is read twice, first on trial.
const FILES = { 'd/a.txt': GOOD + BAD, [LONG]: BAD, 'd/z.txt': GOOD + BAD };

function run(command, name) {
  const cwd = folderWith(FILES);
  expect(sh(command, cwd).status).toBe(0);
  const { status, stdout, stderr } = sh(`iri-lint --quiet --output-format jsonl ${name}`, cwd);
  return { status, stderr, found: jsonLines(stdout).map(({ file, line }) => `${file.slice(name.length + 1)}:${line}`) };
}

const FOUND = ['d/a.txt:3001', 'd/z.txt:3001', `${LONG}:1`];

test.each([
  ['gnu', 'gzip', 'a.tgz'],
  ['ustar', 'bzip2', 'a.tar.bz2'],
  ['pax', 'xz', 'a.tar.xz'],
  ['oldgnu', 'zstd', 'a.tar.zst'],
])('the format %s with %s', (format, compressor, name) => {
  const pack = `tar --sort=name --format=${format} -cf - d | ${compressor}`;
  expect(run(`${pack} > ${name}`, name)).toEqual({ status: 1, stderr: '', found: FOUND });
  expect(run(`${pack} > whole; head -c -20 whole > ${name}`, name)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^[^\n]*cut off[^\n]*\n$/),
  });
});

test.each(['gnu', 'pax'])('in the format %s, a sparse member is refused and the others are read', (format) => {
  const holes = 'for i in $(seq 30); do truncate -s +1M d/b.nt; echo "#" >> d/b.nt; done';
  expect(run(`${holes}; tar --sort=name --sparse --format=${format} -cf a.tar d`, 'a.tar')).toEqual({
    status: 2,
    stderr: expect.stringContaining('a.tar/d/b.nt: this member is a sparse file'),
    found: FOUND,
  });
});
