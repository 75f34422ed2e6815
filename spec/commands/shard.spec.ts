import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { filter, fix, lint, list } from '../../src/lint';
import { all, collector, folderWith } from './harness';

const iriAt = (index) => `http://example.org/${index % 7 === 0 ? 'a b' : 'é'}/${index}`;
const linesOf = (count, write) => Array.from({ length: count }, (_, index) => write(iriAt(index), index)).join('');
const triple = (iri) => `<http://example.org/s> <http://example.org/p> <${iri}> .`;

async function outcomeOf(command, path, options) {
  const results = command(path, options);
  const items = await all(results);
  return { items, iris: results.summary.iris };
}

async function expectSharesToAddUp(command, path, count) {
  const shares = [];
  for (let number = 1; number <= count; number++)
    shares.push(await outcomeOf(command, path, { shard: `${number}/${count}` }));
  const whole = await outcomeOf(command, path, {});
  expect(whole.items.length).toBeGreaterThan(0);
  expect(shares.flatMap(({ items }) => items)).toEqual(whole.items);
  expect(shares.reduce((sum, { iris }) => sum + iris, 0)).toBe(whole.iris);
  return shares;
}

const FILES = {
  'small.nt': linesOf(30, (iri) => `${triple(iri)}\n`),
  'large.nt': linesOf(12_000, (iri) => `${triple(iri)}\n`),
  'line-ends.nq': `\uFEFF${linesOf(12_000, (iri, index) => triple(iri) + ['\r\n', '\r', '\n\n'][index % 3])}<cut`,
  'list.txt': linesOf(20_000, (iri) => `${iri}\r\n`),
  'records.jsonl': linesOf(3000, (iri, index) => `{"n": ${index}, "link": "${iri}"}\n`),
};

describe.each(Object.entries(FILES))('the shards of %s', (name, text) => {
  const path = join(folderWith({ [name]: text }), name);

  test('each have some of its findings, and together all, with true line numbers', async () => {
    const shares = await expectSharesToAddUp(lint, path, 3);
    expect(shares.map(({ items }) => items.length > 0)).toEqual([true, true, true]);
  });

  test('list its IRIs', () => expectSharesToAddUp(list, path, 2));

  test('are filtered into the pieces of one output', async () => {
    async function filtered(shard) {
      const [output, rejects] = [collector(), collector()];
      await all(filter(path, { shard, output: output.stream, rejects: rejects.stream }));
      return [output.bytes().toString(), rejects.bytes().toString()];
    }
    const [first, second] = [await filtered('1/2'), await filtered('2/2')];
    expect([first[0] + second[0], first[1] + second[1]]).toEqual(await filtered(undefined));
  });
});

test('more shards than lines leave some with nothing', async () => {
  await expectSharesToAddUp(lint, join(folderWith({ 'a.nt': `${triple('a b')}\n${triple('c d')}` }), 'a.nt'), 9);
});

test('a suppression comment holds in later shards, and its own fault is reported once', async () => {
  const text = `${FILES['small.nt']}# iri-lint-disable WHITESPACE NO_SUCH\n${FILES['large.nt']}${triple('a')}\n`;
  const shares = await expectSharesToAddUp(lint, join(folderWith({ 'a.nt': text }), 'a.nt'), 3);
  expect(shares[2].items).toMatchObject([{ code: 'REQUIRED_COMPONENT_MISSING' }]);
});

test('JSON Lines beyond the sample have their keys chosen alike by every shard', async () => {
  const padding = 'x'.repeat(2000);
  const text = linesOf(7000, (iri, index) => `{"text": "${padding}", "${index < 5000 ? 'a' : 'b'}": "${iri}"}\n`);
  await expectSharesToAddUp(lint, join(folderWith({ 'a.jsonl': text }), 'a.jsonl'), 4);
});

test.each([
  ['a.ttl', FILES['small.nt']],
  ['a.nt.gz', gzipSync(FILES['small.nt'])],
])('%s cannot be cut, so it goes to the first shard, and the others say so', async (name, content) => {
  const path = join(folderWith({ [name]: content }), name);
  await expectSharesToAddUp(lint, path, 2);
  const notes = [];
  expect(await all(lint(path, { shard: '2/2', onNote: ({ message }) => notes.push(message) }))).toEqual([]);
  expect(notes).toEqual([expect.stringContaining('left to shard 1')]);
});

test("a folder's files are dealt out in turn", async () => {
  const folder = folderWith(Object.fromEntries([...'abcde'].map((name) => [`${name}.nt`, triple('http://e.org/a b')])));
  const filesOf = async (shard) => (await all(lint(folder, { shard }))).map(({ file }) => file.at(-4)).join('');
  expect([await filesOf('1/2'), await filesOf('2/2')]).toEqual(['ace', 'bd']);
});

test('a file is fixed whole by one shard', async () => {
  const path = join(folderWith({ 'a.nt': FILES['small.nt'] }), 'a.nt');
  const countOf = async (shard) => {
    const results = fix(path, { shard });
    await all(results);
    return results.summary.mendedIris;
  };
  expect([await countOf('2/2'), await countOf('1/2')]).toEqual([0, 5]);
});

test('what needs the whole run is refused', async () => {
  const path = join(folderWith({ 'a.nt': FILES['small.nt'] }), 'a.nt');
  await expect(all(lint(path, { shard: '1/2', rules: { INCONSISTENT_SPELLING: 'warning' } }))).rejects.toThrow(
    '--shard',
  );
  expect(() => lint(path, { shard: '1/2', baseline: 'b.json', updateBaseline: true })).toThrow('cannot update');
  expect(() => lint(path, { shard: '3/2' })).toThrow('K/N');
});
