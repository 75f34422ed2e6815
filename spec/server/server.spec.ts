import { once } from 'node:events';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CancellationTokenSource } from 'vscode-languageserver/node';
import { BIN, sh } from '../cli/harness';
import { samples } from '../commands/harness';
import { at, brief, connectEditor, startEditor } from './harness';

const CONFIG = 'iri-lint.config.json';
const RDFS = '@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .\n';
const SPACED = '<http://example.org/a b> a <http://example.org/C> .\n';
const CANCELLED = { code: -32800 };
const RESOLVING = { textDocument: { codeAction: { resolveSupport: { properties: ['edit'] } } } };

describe('the process', () => {
  test('says what it can do, and ends with status 0 when told to', async () => {
    const { initialized, connection, server, open } = await startEditor({}, {}, ['--stdio']);
    expect(initialized).toMatchObject({
      serverInfo: { name: 'iri-lint' },
      capabilities: {
        hoverProvider: true,
        codeActionProvider: { codeActionKinds: ['quickfix', 'source.fixAll.iri-lint'] },
      },
    });
    await open('a.ttl', SPACED);
    await connection.sendRequest('shutdown');
    void connection.sendNotification('exit');
    expect(await once(server, 'exit')).toEqual([0, null]);
  });

  test('refuses requests and drops notifications before initialize and after shutdown', async () => {
    const { connection, initialize, open, hover, published, uriOf } = connectEditor();
    void open('early.ttl', SPACED);
    await expect(hover('early.ttl', at(0, 0))).rejects.toMatchObject({ code: -32002 });
    await initialize();
    await expect(initialize()).rejects.toMatchObject({ code: -32600 });
    await open('a.ttl', SPACED);
    await connection.sendRequest('shutdown');
    await expect(hover('a.ttl', at(0, 0))).rejects.toMatchObject({ code: -32600 });
    expect(published.map(({ uri }) => uri)).toEqual([uriOf('a.ttl')]);
  });

  test('outlives notifications that lack their text', async () => {
    const { connection, open, uriOf } = await startEditor();
    await open('a.ttl', SPACED);
    const textDocument = { uri: uriOf('a.ttl'), version: 2 };
    await connection.sendNotification('textDocument/didOpen', { textDocument });
    await connection.sendNotification('textDocument/didChange', { textDocument, contentChanges: [{}] });
    await connection.sendNotification('textDocument/didOpen', {});
    expect((await open('b.ttl', SPACED)).map(brief)).toEqual(['0:21 WHITESPACE']);
  });

  test('ends when the editor goes away', async () => {
    const { server, open } = await startEditor();
    await open('a.ttl', SPACED);
    server.stdin.end();
    expect(await once(server, 'exit')).toEqual([1, null]);
  });

  test('is loaded by no other command', () => {
    const printLoaded = `process.on('exit', () => console.error(Object.keys(require.cache).join(' ')))`;
    const loadedBy = (args) =>
      sh(`node -e "${printLoaded}; process.argv = ['', '', ${args}]; require('${BIN}')"`).stderr;
    expect(loadedBy("'server'")).toMatch(/vscode-languageserver/);
    expect(loadedBy("'check', 'examples/clean.ttl'")).not.toMatch(/vscode-|dist\/\S*server/);
  });
});

describe('diagnostics', () => {
  test('have a code, a link, a severity and a range, and follow the typing', async () => {
    const { open, type, shut } = await startEditor();
    expect(await open('a.ttl', SPACED)).toEqual([
      {
        source: 'iri-lint',
        code: 'WHITESPACE',
        codeDescription: { href: expect.stringMatching(/^https:.*rfc3986/) },
        severity: 1,
        range: { start: at(0, 21), end: at(0, 22) },
        message: 'a space in the path; write %20',
      },
    ]);
    expect(await type('a.ttl', '-', at(0, 21), at(0, 22))).toEqual([]);
    expect(await type('a.ttl', 'HTTP', at(0, 1), at(0, 5))).toMatchObject([
      { code: 'LOWERCASE_PREFERRED', severity: 4 },
    ]);
    expect(await shut('a.ttl')).toEqual([]);
  });

  test('come for the last of several quick changes only', async () => {
    const { open, type, published } = await startEditor();
    await Promise.all([open('a.ttl', SPACED), type('a.ttl', '\n', at(0, 0)), type('a.ttl', '\n', at(0, 0))]);
    expect(published.map(({ version, diagnostics }) => [version, diagnostics.map(brief)])).toEqual([
      [3, ['2:21 WHITESPACE']],
    ]);
  });

  test('stand at the right place in every format, where their fix applies', async () => {
    const { open, actions, after } = await startEditor();
    for (const [name, text] of Object.entries(samples('a b'))) {
      const [{ range }] = await open(name, text);
      expect([name, range.start]).toEqual([name, at(1, text.split('\n')[1].indexOf('a b') + 1)]);
      expect(after(name, (await actions(name, range.start))[0])).toBe(samples('a%20b')[name]);
    }
  });

  test('count a BOM, a surrogate pair and each kind of line break as the protocol does', async () => {
    const { open, actions, after } = await startEditor();
    const text = '\uFEFFhttp://e.org/𝒜 a\r\nhttp://e.org/b b\rhttp://e.org/c c\n';
    const errors = (await open('a.list', text)).filter(({ severity }) => severity === 1);
    expect(errors.map(brief)).toEqual(['0:16 WHITESPACE', '1:14 WHITESPACE', '2:14 WHITESPACE']);
    expect(after('a.list', (await actions('a.list', at(0, 16))).at(-1))).toBe(text.replaceAll(' ', '%20'));
  });

  test('are given for an unsaved document, by its language', async () => {
    const { open } = await startEditor();
    expect((await open('untitled:1', 'name,url\na,http://example.org/a b\n', 'csv')).map(brief)).toEqual([
      '1:22 WHITESPACE',
    ]);
  });

  test('go by the name of a document that is no file', async () => {
    const { open } = await startEditor();
    for (const uri of ['untitled:a.tsv', 'git:/data/a%20b.tsv?{"ref":"x.ttl"}', 'vscode-vfs://github/me/data/a.tsv']) {
      expect((await open(uri, 'url\nhttp://example.org/a b\n', 'turtle')).map(brief)).toEqual(['1:20 WHITESPACE']);
    }
  });

  test("are not given for a tool's own file, and prose is no error", async () => {
    const { open } = await startEditor();
    const json = '{"url": "http://example.org/a b"}';
    expect(await open('data.json', json)).toHaveLength(1);
    expect(await open('package.json', json)).toEqual([]);
    expect(await open('settings.json', `// A comment\n${json}`)).toEqual([]);
    expect(await open('notes.md', '# Notes\n\nThese are some words about nothing.\n')).toMatchObject([
      { severity: 3, message: expect.stringMatching(/^Not checked: /) },
    ]);
  });

  test('say where a document can be read no further', async () => {
    const { open } = await startEditor();
    expect(await open('a.json', `\n${'['.repeat(2000)}`)).toMatchObject([
      { severity: 1, range: { start: { line: 1 } }, message: expect.stringMatching(/^Not checked: .*deep/) },
    ]);
  });

  test('are limited in number, with errors first and the rest counted', async () => {
    const { open } = await startEditor();
    const diagnostics = await open('a.list', `${'HTTP://example.org/\n'.repeat(1200)}http://example.org/a b\n`);
    expect(diagnostics).toHaveLength(1001);
    expect(diagnostics.slice(0, 2)).toMatchObject([
      { message: expect.stringContaining('201 more findings') },
      { code: 'WHITESPACE' },
    ]);
  });
});

describe('code actions', () => {
  const text = `${RDFS}<http://example.org/a b> rdfs:lable "x" .\n<http://example.org/c d> a rdfs:Class .\n`;

  test('mark an unsafe fix, and prefer only a safe one', async () => {
    const { open, actions, after } = await startEditor();
    await open('a.ttl', text);
    const offered = await actions('a.ttl', at(1, 0), at(1, 40), ['quickfix']);
    expect(offered).toMatchObject([
      {
        title: 'Fix WHITESPACE: write http://example.org/a%20b',
        isPreferred: true,
        diagnostics: [{ code: 'WHITESPACE' }],
      },
      { title: 'Fix UNKNOWN_TERM (unsafe): write http://www.w3.org/2000/01/rdf-schema#label', isPreferred: false },
    ]);
    expect(after('a.ttl', offered[1])).toBe(text.replace('lable', 'label'));
    expect(await actions('a.ttl', at(0, 3), at(0, 3), ['quickfix'])).toEqual([]);
  });

  test('name the version that they fit, if the editor takes versions', async () => {
    const { open, type, actions, uriOf } = await startEditor(
      {},
      { workspace: { workspaceEdit: { documentChanges: true } } },
    );
    await open('a.ttl', SPACED);
    await type('a.ttl', '\n', at(1, 0));
    const edit = {
      documentChanges: [{ textDocument: { uri: uriOf('a.ttl'), version: 2 }, edits: [{ newText: '%20' }] }],
    };
    expect(await actions('a.ttl', at(0, 21))).toMatchObject([{ edit }, { edit }]);
  });

  test('fix all that is safe, and nothing else', async () => {
    const { open, actions, after } = await startEditor({}, RESOLVING);
    await open('a.ttl', text);
    const [fixAll, ...others] = await actions('a.ttl', at(0, 0), at(3, 0), ['source.fixAll']);
    expect(others).toEqual([]);
    expect(after('a.ttl', fixAll)).toBe(text.replace('a b', 'a%20b').replace('c d', 'c%20d'));
    await open('b.ttl', `${RDFS}<http://example.org/a> rdfs:lable "x" .\n`);
    expect(await actions('b.ttl', at(0, 0))).toEqual([]);
  });

  test('work out fix-all only when it is chosen, and never for an older version', async () => {
    const { open, type, actions, resolve, after } = await startEditor({}, RESOLVING);
    await open('a.ttl', text);
    const [fixAll] = await actions('a.ttl', at(0, 0));
    expect(fixAll.edit).toBeUndefined();
    expect(after('a.ttl', await resolve(fixAll))).toContain('c%20d');
    await type('a.ttl', '\n', at(0, 0));
    expect((await resolve(fixAll)).edit).toBeUndefined();
  });

  test('fit the latest text, even before its diagnostics have come', async () => {
    const { open, type, actions, after } = await startEditor();
    await open('a.ttl', SPACED);
    void type('a.ttl', '# A comment\n', at(0, 0));
    expect(after('a.ttl', (await actions('a.ttl', at(1, 21)))[0])).toBe(
      `# A comment\n${SPACED.replace('a b', 'a%20b')}`,
    );
  });
});

describe('hover', () => {
  const text = `${RDFS}@base <http://example.org/x/y> .\n<../z> rdfs:lable <http://example.org/o> .\n`;

  test('gives the full IRI of a relative or prefixed name, and explains a finding', async () => {
    const { open, hover } = await startEditor();
    await open('a.ttl', text);
    expect(await hover('a.ttl', at(2, 2))).toEqual({
      contents: { kind: 'plaintext', value: 'http://example.org/z' },
      range: { start: at(2, 1), end: at(2, 5) },
    });
    expect((await hover('a.ttl', at(2, 14))).contents.value).toMatch(/^http:.*rdf-schema#lable\n\nUNKNOWN_TERM: \w/);
    expect(await hover('a.ttl', at(2, 25))).toBeNull();
    expect(await hover('a.ttl', at(1, 2))).toBeNull();
  });

  test.each([
    ['a.ttl', '@prefix ex: <http://example.org/> .\nex:name ex:name ex:name .\n'],
    ['a.rq', 'PREFIX ex: <http://example.org/> ASK {\nex:name ex:name ex:name }\n'],
    [
      'a.rdf',
      '<r:RDF xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:ex="http://example.org/"><r:Description>\n<ex:name>a</ex:name></r:Description></r:RDF>',
    ],
  ])('expands a name that has no finding, in %s', async (name, content) => {
    const { open, hover } = await startEditor();
    expect(await open(name, content)).toEqual([]);
    expect((await hover(name, at(1, 5))).contents.value).toBe('http://example.org/name');
  });

  test("resolves against the file's own URL, and through a context beside the file", async () => {
    const { open, hover, uriOf } = await startEditor({
      'data/a.jsonld': '',
      'context.jsonld': '{"@context": {"ex": "http://example.org/"}}',
    });
    expect(await open('data/a.jsonld', '{"@context": "../context.jsonld",\n"@id": "b", "ex:p": 1}')).toEqual([]);
    expect((await hover('data/a.jsonld', at(1, 8))).contents.value).toBe(uriOf('data/b'));
    expect((await hover('data/a.jsonld', at(1, 16))).contents.value).toBe('http://example.org/p');
  });
});

test('no message, title or hover shows a password or an invisible character', async () => {
  const { open, hover, actions } = await startEditor();
  const diagnostics = await open(
    'a.ttl',
    '@base <ftp://bob:secret@example.org/> .\n<a\u202Eb> a <FTP://bob:secret@EXAMPLE.org:21/c d> .\n',
  );
  const titles = (await actions('a.ttl', at(0, 0), at(2, 0))).map(({ title }) => title);
  const shown = JSON.stringify([diagnostics, titles, await hover('a.ttl', at(1, 1))]);
  expect(shown).toContain('ftp://bob:******@example.org/a<U+202E>b');
  expect(shown).not.toMatch(/secret|\u202E/);
});

describe('the configuration', () => {
  const graded = (severity) => JSON.stringify({ rules: { WHITESPACE: severity } });
  const severities = (diagnostics) => diagnostics.map(({ severity }) => severity);

  test('is the nearest one above the document, with its overrides and exclusions', async () => {
    const { open } = await startEditor({
      [CONFIG]: graded('warning'),
      [`sub/${CONFIG}`]: JSON.stringify({
        exclude: ['old'],
        overrides: [{ files: 'lax/*', rules: { WHITESPACE: 'off' } }],
      }),
    });
    expect(severities(await open('other/a.ttl', SPACED))).toEqual([2]);
    expect(severities(await open('sub/deep/a.ttl', SPACED))).toEqual([1]);
    expect(await open('sub/old/a.ttl', SPACED)).toEqual([]);
    expect((await open('sub/lax/a.ttl', SPACED)).map(({ code }) => code)).not.toContain('WHITESPACE');
  });

  test('makes a matter of style a warning by naming it', async () => {
    const { open } = await startEditor({ [CONFIG]: JSON.stringify({ rules: { LOWERCASE_PREFERRED: 'warning' } }) });
    expect(severities(await open('a.urls', 'HTTP://example.org/%7E\n'))).toEqual([2, 4]);
  });

  test('is noticed when it is made, broken, changed and removed', async () => {
    const { open, next, folder } = await startEditor();
    const path = join(folder, CONFIG);
    expect(severities(await open('data/a.ttl', SPACED))).toEqual([1]);
    writeFileSync(path, '{"rules": {"WHITESPACES": "off"}}');
    expect(await next('data/a.ttl')).toMatchObject([
      { severity: 1, message: expect.stringMatching(/config\.json: .*WHITESPACE/) },
    ]);
    writeFileSync(path, graded('warning'));
    expect(severities(await next('data/a.ttl'))).toEqual([2]);
    rmSync(path);
    expect(severities(await next('data/a.ttl'))).toEqual([1]);
  });

  test('brings in a vocabulary, whose changes are noticed too', async () => {
    const defining = (...terms) =>
      `${RDFS}${terms.map((term) => `<http://e.org/ns#${term}> a rdfs:Class .\n`).join('')}`;
    const { open, next, folder } = await startEditor({
      [CONFIG]: '{"vocabularies": ["ns.ttl"]}',
      'ns.ttl': defining('Person', 'Place'),
    });
    expect(await open('a.ttl', '<http://e.org/a> a <http://e.org/ns#Persons> .')).toMatchObject([
      { code: 'UNKNOWN_TERM' },
    ]);
    writeFileSync(join(folder, 'ns.ttl'), defining('Person', 'Place', 'Persons'));
    expect(await next('a.ttl')).toEqual([]);
  });

  test('has a baseline, which excuses what it does for the command', async () => {
    const text = `${SPACED}<é f> a <http://example.org/C> .\n`;
    const { open, folder } = await startEditor({ [CONFIG]: '{"baseline": "known.json"}', 'é/a.ttl': text });
    sh('iri-lint --update-baseline', folder);
    expect((await open('é/a.ttl', text + SPACED.replace('a b', 'c d'))).map(brief)).toEqual(['2:21 WHITESPACE']);
  });
});

test('a 10 MB document holds up no other, and is linted, expanded and fixed to its end', async () => {
  const { open, type, hover, actions, after } = await startEditor();
  const lines = 100_000;
  const statements = Array.from(
    { length: lines },
    (_, index) => `ex:s${index} rdfs:comment "${'word '.repeat(15)}" .\n`,
  );
  const large = `${RDFS}@prefix ex: <http://example.org/> .\n${statements.join('')}${SPACED}`;
  expect(large.length).toBeGreaterThan(10_000_000);
  await open('small.ttl', SPACED);

  // The request for actions starts the linting at once. A later request about the small document is answered first.
  const opened = open('large.ttl', large);
  const requests = [
    actions('large.ttl', at(0, 0)).then(() => 'large'),
    hover('small.ttl', at(0, 0)).then(() => 'small'),
  ];
  expect(await Promise.race(requests)).toBe('small');
  const [diagnostics] = await Promise.all([opened, ...requests]);
  expect(diagnostics.map(brief)).toEqual([`${lines + 2}:21 WHITESPACE`]);
  const cancellation = new CancellationTokenSource();
  const cancelled = hover('large.ttl', at(lines + 1, 1), cancellation.token);
  cancellation.cancel();
  await expect(cancelled).rejects.toMatchObject(CANCELLED);
  expect((await hover('large.ttl', at(lines + 1, 1))).contents.value).toBe(`http://example.org/s${lines - 1}`);

  // The request starts the linting of a version, which the next change interrupts.
  void type('large.ttl', '\n', at(0, 0));
  const outdated = actions('large.ttl', at(0, 0));
  expect((await type('large.ttl', '\n', at(0, 0))).map(brief)).toEqual([`${lines + 4}:21 WHITESPACE`]);
  expect(await outdated).toEqual([]);
  const unwanted = new CancellationTokenSource();
  const fixing = actions('large.ttl', at(0, 0), at(0, 0), ['source.fixAll'], unwanted.token);
  await hover('small.ttl', at(0, 0));
  unwanted.cancel();
  await expect(fixing).rejects.toMatchObject(CANCELLED);
  const [fixAll] = await actions('large.ttl', at(0, 0));
  expect(after('large.ttl', fixAll) === `\n\n${large.replace('a b', 'a%20b')}`).toBe(true);
});
