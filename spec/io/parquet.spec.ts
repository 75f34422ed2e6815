import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { filter, fix, lint, list, rename } from '../../src/lint';
import { all, brief, check, collector, folderWith } from '../commands/harness';
import { zipOf } from './zip-writer';

const NESTED = readFileSync(join(__dirname, 'fixtures/nested.parquet'));
const GROUPS = readFileSync(join(__dirname, 'fixtures/groups.parquet'));
const FOUND = ['1:2 WHITESPACE', '1:3 UNWISE_CHARACTER', '1:4 ILLEGAL_PERCENT_ENCODING', '3:2 UNWISE_CHARACTER'];

const listed = async (columns) =>
  (await all(list({ name: 'a.parquet', stream: [NESTED] }, { columns }))).map(
    ({ line, column, iri }) => `${line}:${column} ${iri}`,
  );
const failureOf = async (...args) => (await check(...args)).failures.map(({ message }) => message).join('\n');

test('a finding has its row and column, and nested fields go by their dotted paths', async () => {
  const { places, notes, summary } = await check('a.parquet', NESTED);
  expect(places).toEqual(FOUND);
  expect(summary).toMatchObject({ files: 1, iris: 8, errors: 4, fixable: 0 });
  expect(notes).toEqual([
    'not reading the bytes in column "raw"; --column reads them as text',
    'taking IRIs from columns "url", "links", "meta.home.url", "byKind.value"; choose others with --column',
  ]);
});

test.each([
  ['LINKS', ['1:3 https://example.org/1', '1:3 https://example.org/x|y', '3:3 https://example.org/2']],
  ['meta.home.url', ['1:4 https://example.org/100%']],
  ['meta', ['1:4 https://example.org/100%']],
  ['5', ['1:5 doc', '1:5 https://example.org/m']],
  ['raw', ['1:6 https://example.org/raw']],
])('the column %s can be named', async (column, expected) => expect(await listed([column])).toEqual(expected));

test('a column that is missing, or holds no text, is a failure', async () => {
  expect(await failureOf('a.parquet', NESTED, { columns: ['met'] })).toMatch(/no column "met"; .* "id", "url", /);
  expect(await failureOf('a.parquet', NESTED, { columns: ['id'] })).toBe('the column "id" is not one of text');
});

test('rows are counted on through the row groups', async () => {
  const { places, summary } = await check('a.parquet', GROUPS);
  expect(places).toEqual(['1:1 WHITESPACE', '2049:1 WHITESPACE', '4200:1 WHITESPACE']);
  expect(summary.iris).toBe(8400);
});

test.each([
  ['a.parquet', NESTED],
  ['part-00000', NESTED],
  ['a.parquet.gz', gzipSync(NESTED)],
  ['a.zip', zipOf({ 'a.parquet': NESTED })],
])('it is read from %s', async (name, content) => {
  expect((await all(lint(join(folderWith({ [name]: content }), name)))).map(brief)).toEqual(FOUND);
});

test('in a folder it gets warnings and cannot fail the run, until its format is stated', async () => {
  const folder = folderWith({ 'a.parquet': NESTED, 'b.parquet': NESTED.subarray(0, 100), _SUCCESS: '' });
  const summaryOf = async (options) => {
    const results = lint(folder, { onFailure() {}, ...options });
    await all(results);
    return results.summary;
  };
  expect(await summaryOf({})).toMatchObject({ errors: 0, warnings: 4, failures: 0 });
  expect(await summaryOf({ inputFormat: 'parquet' })).toMatchObject({ errors: 4, warnings: 0, failures: 1 });
});

test('a folder of parts that is named like one file counts as named', async () => {
  const parts = { 'a.parquet/year=1/0.parquet': NESTED, 'a.parquet/year=2/0.parquet': NESTED };
  const severities = async (path) => (await all(lint(join(folderWith(parts), path)))).map(({ severity }) => severity);
  expect(await severities('a.parquet/')).toEqual(Array(8).fill('error'));
  expect(await severities('.')).toEqual(Array(8).fill('warning'));
});

test('fix and filter say that they cannot write it', async () => {
  const path = join(folderWith({ 'a.parquet': NESTED }), 'a.parquet');
  const { stream: output, bytes } = collector();
  for (const run of [
    () => fix(path),
    () => fix(path, { diff: true, output }),
    () => filter(path, { output, rejects: output }),
  ]) {
    await expect(all(run())).rejects.toThrow('Parquet is only read, not written');
  }
  expect(readFileSync(path)).toEqual(NESTED);
  expect(bytes()).toHaveLength(0);
});

test('an IRI that it holds is renamed in no other file either', async () => {
  const folder = folderWith({ 'a.parquet': NESTED, 'b.list': 'https://example.org/1\n' });
  const obstacles = await all(rename('https://example.org/1', 'https://example.org/9', folder));
  expect(obstacles).toMatchObject([{ file: join(folder, 'a.parquet'), line: 1, column: 3 }]);
  expect(JSON.stringify(obstacles)).toContain('Parquet is only read, not written');
  expect(readFileSync(join(folder, 'b.list'), 'utf8')).toBe('https://example.org/1\n');
});

test.each([
  ['cut off', NESTED.subarray(0, -1), 'the Parquet data is cut off; the file is incomplete'],
  ['empty', '', 'this is not Parquet, or its beginning is damaged'],
  ['a word', 'nothing\n', 'this is not Parquet, or its beginning is damaged'],
  ['headless', NESTED.subarray(4), 'this is not Parquet, or its beginning is damaged'],
  ['encrypted', 'PARE\x04\0\0\0\0\0\0\0PARE', 'this Parquet file is encrypted; decrypt it first'],
])('a file that is %s has one message', async (_, content, message) => {
  expect(await failureOf('a.parquet', content)).toBe(message);
});

test('text that only begins with the same letters is read as text', async () => {
  expect((await check('a.csv', 'PAR1,url\n1,http://a/ b\n')).places).toEqual(['2:12 WHITESPACE']);
});

test('a page that claims more than the limit is refused before it is read', async () => {
  // The header of the first page has its type, and then its size as a zigzag number. This one is 2 ** 30.
  const content = Buffer.from(GROUPS);
  const header = content.subarray(4, 60).toString('latin1');
  const longer = header.replace(/^(\x15\0\x15)[\x80-\xFF]*[^]/, '$1\xFE\xFF\xFF\xFF\x07');
  content.write(longer, 4, 'latin1');
  expect(await failureOf('a.parquet', content)).toMatch(/^a row group needs more than 512 MB at once/);
});

test('damage anywhere gives findings or a message of our own', async () => {
  const damage = fc.tuple(fc.integer({ min: 5, max: NESTED.length - 1 }), fc.integer({ min: 0, max: 255 }));
  let failed = 0;
  for (const [at, byte] of fc.sample(damage, { seed: 1, numRuns: Number(process.env.MUTATIONS ?? 200) })) {
    const message = await failureOf('a.parquet', Buffer.from(NESTED).fill(byte, at, at + 1));
    expect(message).toMatch(/^(?:$|the Parquet data is |a row |Parquet with the codec|.* is encrypted|this file only)/);
    if (message) failed++;
  }
  expect(failed).toBeGreaterThan(0);
});
