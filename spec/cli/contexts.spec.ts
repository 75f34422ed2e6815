import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith } from '../commands/harness';
import { jsonLines, sh } from './harness';
import { iriLint } from './in-process';

const CONTEXT = JSON.stringify({ '@context': { page: { '@id': 'http://example.org/page', '@type': '@id' } } });

/** Only a context can tell that "a b" is an IRI. */
const documentWith = (context) => JSON.stringify({ '@context': context, page: 'a b' });

const found = async (args, cwd) =>
  jsonLines((await iriLint(`--output-format jsonl ${args}`, cwd)).stdout).map(({ file, code }) => `${file} ${code}`);

describe('a context that is named by a relative path', () => {
  const root = folderWith({
    'outside.jsonld': CONTEXT,
    'project/my contexts/c.jsonld': `\uFEFF${CONTEXT}`,
    'project/data/c.jsonld': CONTEXT,
    'project/data/beside.jsonld': documentWith('c.jsonld?v=2'),
    'project/data/beside.html': `<script type="application/ld+json">${documentWith('./c.jsonld')}</script>`,
    'project/data/beside.yamlld': '"@context": c.jsonld\npage: a b\n',
    'project/data/above.jsonld': documentWith('../my%20contexts/c.jsonld'),
    'project/data/outside.jsonld': documentWith('../../outside.jsonld'),
    'project/data/linked.jsonld': documentWith('.link'),
    'elsewhere/.keep': '',
  });
  const [project, elsewhere] = [join(root, 'project'), join(root, 'elsewhere')];
  symlinkSync('../../outside.jsonld', join(project, 'data/.link'));

  test.each(['beside.jsonld', 'beside.html', 'beside.yamlld', 'above.jsonld'])(
    'is read for %s within the working folder',
    async (name) => {
      expect(await found(`data/${name}`, project)).toEqual([`data/${name} WHITESPACE`]);
    },
  );

  test('is read within the folder being checked, wherever the working folder is', async () => {
    expect(await found('../project', elsewhere)).toContain('../project/data/above.jsonld WHITESPACE');
    expect(await found('../project/data', elsewhere)).toContain('../project/data/above.jsonld CONTEXT_NOT_LOADED');
  });

  test.each(['outside.jsonld', 'linked.jsonld'])('is not read for %s, as it lies outside both', async (name) => {
    expect(await found(`data/${name}`, project)).toEqual([`data/${name} CONTEXT_NOT_LOADED`]);
  });

  test('is not read for standard input, which has no folder', () => {
    const { stdout } = sh('iri-lint --output-format jsonl - < beside.jsonld', join(project, 'data'));
    expect(jsonLines(stdout)).toMatchObject([{ file: '<stdin>', code: 'CONTEXT_NOT_LOADED' }]);
  });
});

test('a run warns once of each context that is not loaded', async () => {
  const cwd = folderWith({
    'a.jsonld': documentWith('https://example.org/one'),
    'b.jsonld': documentWith('https://example.org/one/'),
    'c.jsonld': documentWith(['https://example.org/one', 'https://example.org/two']),
    'd/e.jsonld': documentWith('missing.jsonld'),
    'd/f.jsonld': documentWith('./missing.jsonld'),
    'g.jsonld': documentWith('missing.jsonld'),
  });
  const warned = ['a.jsonld', 'c.jsonld', 'd/e.jsonld', 'g.jsonld'];
  expect(await found('.', cwd)).toEqual(warned.map((name) => `${name} CONTEXT_NOT_LOADED`));
});

describe('--key in JSON-LD', () => {
  const document =
    '{"@context": {"@vocab": "http://example.org/"}, "@id": "http://example.org/%", "page": "http://example.org/a b"}';
  const cwd = folderWith({
    'a.jsonld': document,
    'a.yamlld': document,
    'a.html': `<script type="application/ld+json">${document}</script>`,
  });

  test.each(['a.jsonld', 'a.yamlld', 'a.html'])("adds that key's literals to the IRIs of %s", async (name) => {
    expect(await found(name, cwd)).toEqual([`${name} ILLEGAL_PERCENT_ENCODING`]);
    expect(await found(`--key page ${name}`, cwd)).toEqual([`${name} ILLEGAL_PERCENT_ENCODING`, `${name} WHITESPACE`]);
  });

  test('reports nothing twice', async () => {
    expect(await found('--key @id a.jsonld', cwd)).toEqual(['a.jsonld ILLEGAL_PERCENT_ENCODING']);
  });

  test('is said to match nothing', async () => {
    expect(await iriLint('--key pgae a.jsonld', cwd)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('there is no key "pgae"'),
    });
  });
});
