import { linkSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { filter } from '../../src/lint';
import { all, collector, cutEvery, folderWith, samples } from './harness';

async function parted(name, content, size = 1, options = {}) {
  const [output, rejects] = [collector(), collector()];
  const results = filter(
    { name, stream: cutEvery(size, content) },
    { output: output.stream, rejects: rejects.stream, ...options },
  );
  await all(results);
  return { passed: output.bytes(), rejected: rejects.bytes(), summary: results.summary };
}

const statement = (object) => `_:a <http://e.org/p> ${object}`;

describe.each([
  ['a.txt', '', ['http://e.org/é\r\n', 'http://E.org/\r', '\r\n'], ['http://e.org/a b\r', 'relative\n', 'last']],
  [
    'a.nt',
    '',
    [statement('_:b .\n'), '# note\r\n', statement(`"${'long'.repeat(2000)}" .\n`)],
    [statement('_:b\n'), statement('<a b> .\r\n'), statement('_:b')],
  ],
  [
    'a.csv',
    'Title\nname,url\n',
    ['"a\nb",http://e.org/\n', 'c,\n', 'd,http://e.org/\n'],
    ['e,"http://e.org/a\nb"\n', 'f,http://e.org/ a\n', 'g,h'],
  ],
  [
    'a.jsonl',
    '',
    ['{"u":"http://e.org/"}\n', '{"u":null}\r\n', '\n'],
    ['{"u":"http://e.org/ a"}\n', '{"u":\n', '{"u"'],
  ],
])('%s', (name, header, good, bad) => {
  const text = header + good.map((record, index) => record + bad[index]).join('');

  test.each([1, 1e6])('is parted byte for byte in chunks of %d', async (size) => {
    const { passed, rejected, summary } = await parted(name, text, size);
    expect([passed.toString(), rejected.toString()]).toEqual([header + good.join(''), header + bad.join('')]);
    expect(summary.rejected).toBe(3);
  });

  test('gives both sides the mark of UTF-16', async () => {
    const { passed, rejected } = await parted(name, Buffer.from(`\uFEFF${text}`, 'utf16le'), 33);
    expect([passed, rejected].map((bytes) => bytes.toString('utf16le'))).toEqual(
      [good, bad].map((records) => `\uFEFF${header}${records.join('')}`),
    );
  });
});

test('keeps bad bytes and the mark of UTF-8 with their record', async () => {
  const [bad, good] = [`\xEF\xBB\xBF${statement('"\xE9" .\n')}`, statement('_:b .\n')].map((line) =>
    Buffer.from(line, 'latin1'),
  );
  expect(await parted('a.nt', Buffer.concat([bad, good]))).toMatchObject({ passed: good, rejected: bad });
});

test('rejects the unfinished record of an input that breaks off', async () => {
  const failures = [];
  const cut = gzipSync('http://e.org/a\nhttp://e.org/b').subarray(0, -8);
  const { passed, rejected } = await parted('a.txt', cut, 99, { onFailure: (failure) => failures.push(failure) });
  expect([passed.toString(), rejected.toString(), failures.length]).toEqual(['http://e.org/a\n', 'http://e.org/b', 1]);
});

test.each([
  ['a.ttl', samples('a b')['a.nt']],
  ['a.json', samples('a b')['a.jsonl']],
])('parts %s that has a record on each line', async (name, text) => {
  const { passed, rejected } = await parted(name, text);
  expect([passed.toString(), rejected.toString()]).toEqual(text.split(/(?<=\n)/));
});

test('refuses a format without records', async () => {
  await expect(parted('a.rq', 'ASK {}')).rejects.toThrow(/SPARQL has no records/);
  await expect(parted('a.n3', '<a> <b> <c> .')).rejects.toThrow(/--input-format turtle/);
});

test('refuses to overwrite its input under any name', async () => {
  const folder = folderWith({ 'a.txt': 'a b\n' });
  linkSync(join(folder, 'a.txt'), join(folder, 'b.txt'));
  const results = filter(join(folder, 'a.txt'), { output: collector().stream, rejects: join(folder, 'b.txt') });
  await expect(all(results)).rejects.toThrow(/would overwrite the input/);
  expect(readFileSync(join(folder, 'a.txt'), 'utf8')).toBe('a b\n');
});

test('replaces earlier rejects, but only if it can begin', async () => {
  const folder = folderWith({ 'a.csv': 'url\nhttp://e.org/\n', 'a.txt': '', rejects: 'earlier' });
  const rejects = join(folder, 'rejects');
  const run = async (name, columns) => {
    await all(filter(join(folder, name), { output: collector().stream, rejects, columns, onFailure() {} }));
    return readFileSync(rejects, 'utf8');
  };
  expect([await run('a.csv', ['uri']), await run('a.csv', ['url']), await run('a.txt', [])]).toEqual([
    'earlier',
    'url\n',
    '',
  ]);
});
