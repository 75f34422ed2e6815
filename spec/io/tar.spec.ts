import { join, relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import { SeekableBytes } from '../../src/io/seekable-bytes';
import { fix, lint } from '../../src/lint';
import { all, cutEvery, folderWith } from '../commands/harness';

const BAD = '<https://example.org/100%> <https://example.org/p> "a" .\n';
const END = Buffer.alloc(1024);

function member(name, content = '', { type = '0', size = Buffer.byteLength(content), folder = '' } = {}) {
  const header = Buffer.alloc(512);
  header.write(name, 0, 100);
  header.write(size.toString(8).padStart(11, '0'), 124);
  header.write(`        ${type}`, 148);
  header.write('ustar\x0000', 257);
  header.write(folder, 345);
  header.write(`${header.reduce((sum, byte) => sum + byte).toString(8)}\0`.padStart(7, '0'), 148);
  return Buffer.concat([header, Buffer.from(content), Buffer.alloc(-Buffer.byteLength(content) & 511)]);
}

const tar = (...members) => Buffer.concat([...members, END]);

async function run(content, { name = 'a.tar', isNamed = true, command = lint, ...options } = {}) {
  const folder = folderWith({ [name]: content });
  const [notes, failures] = [[], []];
  const findings = await all(
    command(isNamed ? join(folder, name) : folder, {
      onNote: ({ message }) => notes.push(message),
      onFailure: ({ file, message }) => failures.push(`${relative(folder, file)}: ${message}`),
      ...options,
    }),
  );
  return { found: findings.map(({ file, severity }) => `${relative(folder, file)} ${severity}`), notes, failures };
}

const MIXED = tar(
  member('./d/', '', { type: '5' }),
  member('./d/a.nt', BAD),
  member('d/._a.nt', BAD),
  member('d/b.nt.gz', gzipSync(BAD)),
  member('d/c.yaml', 'url: https://example.org/100%\n'),
  member('d/link.nt', '', { type: '2' }),
  member('README.md', BAD),
);

test.each([
  ['a.tar', MIXED],
  ['a.tar.gz', gzipSync(MIXED)],
  ['a.TGZ', gzipSync(MIXED)],
])('%s is read like a folder', async (name, content) => {
  expect(await run(content, { name })).toEqual({
    found: [`${name}/d/a.nt error`, `${name}/d/b.nt.gz error`, `${name}/d/c.yaml warning`],
    notes: expect.arrayContaining([expect.stringContaining('1 link'), expect.stringContaining('1 file without')]),
    failures: [],
  });
});

test('in a folder it gets only warnings, unless an override states the format of a member', async () => {
  const overrides = [{ files: '*.gz', inputFormat: 'ntriples' }];
  const { found } = await run(MIXED, { isNamed: false, overrides });
  expect(found).toEqual(['a.tar/d/a.nt warning', 'a.tar/d/b.nt.gz error', 'a.tar/d/c.yaml warning']);
});

test('its only member is read like a named file, and is not fixed', async () => {
  const content = tar(member('dump', BAD));
  expect((await run(content)).found).toEqual(['a.tar/dump error']);
  expect((await run(content, { command: fix })).failures).toEqual([expect.stringContaining('only read, not written')]);
});

test("its members count for the project's own terms", async () => {
  const prefixes = '@prefix : <https://example.org/ns#> . @prefix owl: <http://www.w3.org/2002/07/owl#> .\n';
  const ontology = `${prefixes}: a owl:Ontology . :Person a owl:Class . :Place a owl:Class . :Thing a owl:Class .`;
  const content = tar(member('data.ttl', `${prefixes}[] a :Persn, :Place, :Thing .`), member('ns.ttl', ontology));
  expect((await run(content)).found).toEqual(['a.tar/data.ttl warning']);
});

test('long names, and archives that were joined', async () => {
  const content = Buffer.concat([
    tar(member('a.nt', BAD, { folder: 'ustar' }), member('@', 'gnu/é.nt\0', { type: 'L' }), member('cut', BAD)),
    tar(member('@', '18 path=pax/é.nt\n', { type: 'x' }), member('cut', BAD), member('b.nt', BAD)),
  ]);
  const names = ['ustar/a.nt', 'gnu/é.nt', 'pax/é.nt', 'b.nt'];
  expect((await run(content)).found).toEqual(names.map((name) => `a.tar/${name} error`));
});

describe.each([
  ['cut in a header', member('b.nt', BAD).subarray(0, 100), 'a.tar: the tar data is cut off'],
  ['cut in a member', member('b.nt', BAD).subarray(0, 520), 'a.tar/b.nt: the tar data is cut off'],
  ['cut in an advisory member', member('b.geojson', BAD).subarray(0, 512), 'a.tar: the tar data is cut off'],
  ['cut between members', Buffer.alloc(0), 'a.tar: the tar data is cut off'],
  ['with a wrong header', tar(member('b.nt', BAD).fill('x', 0, 1)), 'a.tar: the tar data is damaged'],
  ['with wrong attributes', tar(member('@', '0 path=a\n', { type: 'x' })), 'a.tar: the tar data is damaged'],
  ['past the limit', tar(member('b.nt', '', { size: 2 ** 31 })), 'a.tar: this archive expands to more than 1 GB'],
])('an archive %s', (_, rest, failure) => {
  const content = Buffer.concat([member('a.nt', BAD), rest]);

  test('gives the findings before that place, and one failure', async () => {
    const failures = [expect.stringContaining(failure)];
    expect(await run(content)).toMatchObject({ found: ['a.tar/a.nt error'], failures });
  });

  test('fails nothing in a folder', async () => {
    expect(await run(content, { isNamed: false })).toEqual({
      found: ['a.tar/a.nt warning'],
      notes: expect.arrayContaining([expect.stringContaining('could not be checked in full')]),
      failures: [],
    });
  });
});

test.each([
  ['a web page', '<!DOCTYPE html>', 'or is none'],
  ['gzip data without its checksum', gzipSync(tar(member('a.nt'))).subarray(0, -8), 'gzip data'],
  ['no data', tar(member('a.md'), member('b.md')), 'holds no file'],
])('%s is one failure', async (_, content, cause) => {
  expect((await run(content)).failures).toEqual([expect.stringContaining(cause)]);
});

test('reading each range three times takes three passes', async () => {
  const whole = Buffer.from(Array.from({ length: 1000 }, (_, index) => index % 251));
  let passes = 0;
  const bytes = new SeekableBytes(async function* () {
    passes++;
    yield* cutEvery(7, whole);
  });
  for (let start = 0; start < whole.length; start += 50) {
    for (const end of [start + 20, start + 50, start + 50]) {
      expect(Buffer.concat(await all(bytes.range(start, end)))).toEqual(whole.subarray(start, end));
    }
  }
  expect(passes).toBe(3);
});
