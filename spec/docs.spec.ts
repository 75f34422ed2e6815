import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT, sh } from './cli/harness';
import { expectAsShown, needsParallel, PAGES, project, snippetsIn } from './docs';

test.each(snippetsIn('js'))('the program at $place gives what it shows', ({ code }) => {
  const asserting = code.replace(/^(\s*)(.+); \/\/ => (.+)$/gm, '$1assert.deepStrictEqual($2, $3);');
  expect(asserting).not.toContain('// =>');
  const cwd = project({ 'snippet.mjs': `import assert from 'node:assert';\n${asserting}` });
  expect(sh('node snippet.mjs', cwd)).toMatchObject({ stderr: '', status: 0 });
});

test.each(snippetsIn('console').filter((each) => !needsParallel(each)))(
  'the commands at $place print what it shows',
  ({ code }) => {
    expectAsShown(code);
  },
);

test.each(snippetsIn('json'))('the configuration at $place is taken', ({ code }) => {
  expect(sh('iri-lint examples/clean.ttl', project({ 'iri-lint.config.json': code }))).toMatchObject({
    stderr: '',
    status: 0,
  });
});

test("the README's commands are the one that CI calls and one that passes", () => {
  const [run, check] = snippetsIn('sh')
    .map(({ code }) => code.trim())
    .filter((code) => code.startsWith('npm ci'));
  expect(sh(run.replace('npm ci && ', '')).status).toBe(0);
  expect(readFileSync(join(ROOT, '.ci/run'), 'utf8')).toContain(check);
});

test('every link leads to a page and a heading that exist', () => {
  const anchorsOf = (path) =>
    Array.from(readFileSync(path, 'utf8').matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const links = PAGES.flatMap(({ page, text }) =>
    Array.from(text.matchAll(/\]\((?!http)([\w./-]*)(?:#([\w-]+))?\)/g), ([, path, anchor]) => ({
      path: path ? join(ROOT, dirname(page), path) : join(ROOT, page),
      anchor,
    })),
  );
  expect(links.length).toBeGreaterThan(10);
  expect(
    links.filter(({ path, anchor }) => !existsSync(path) || (anchor && !anchorsOf(path).includes(anchor))),
  ).toEqual([]);
});
