import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { at, brief, startEditor } from './harness';

const NS = 'http://zoo.test/ns#';
const PREFIX = `@prefix z: <${NS}> .\n`;
const TERMS = ['Animal', 'eats', 'keeper', 'lives', 'name', 'weight'];
const ONTOLOGY = `${PREFIX}@prefix owl: <http://www.w3.org/2002/07/owl#> .
<http://zoo.test/ns> a owl:Ontology .
${TERMS.map((term) => `z:${term} a owl:${term === 'Animal' ? 'Class' : 'ObjectProperty'} .\n`).join('')}`;
const DATA = `${PREFIX}_:a a z:Animal ; z:eats _:b ; z:keeper _:c ; z:lives _:d ; z:name _:e .\n_:a z:height 2 .\n`;
const QUERY = `SELECT * { ?a <${NS}eats> ?b }\n`;
const FILES = { 'zoo.ttl': ONTOLOGY, 'data.ttl': DATA, 'q.rq': QUERY };
const EATS = at(1, 20);

const applied = (text, edits) => TextDocument.applyEdits(TextDocument.create('', '', 1, text), edits);
const places = (locations) =>
  locations.map(({ uri, range: { start } }) => `${uri.split('/').at(-1)} ${start.line}:${start.character}`);

test('a term is undefined until any document defines it, typed or saved', async () => {
  const { open, type, next, shut, folder } = await startEditor(FILES);
  expect((await open('data.ttl', DATA)).map(brief)).toEqual(['2:6 UNDEFINED_TERM']);
  await open('zoo.ttl', ONTOLOGY);
  const definition = 'z:height a <http://www.w3.org/2002/07/owl#DatatypeProperty> .\n';
  void type('zoo.ttl', definition, at(3, 0));
  expect(await next('data.ttl')).toEqual([]);
  void shut('zoo.ttl');
  expect((await next('data.ttl')).map(brief)).toEqual(['2:6 UNDEFINED_TERM']);
  writeFileSync(join(folder, 'more.ttl'), PREFIX + definition);
  expect(await next('data.ttl')).toEqual([]);
});

test('a name leads to its definition and its references, in files that are not open too', async () => {
  const { open, type, ask } = await startEditor({ ...FILES, 'links.csv': `url\n${NS}eats\n` });
  await open('data.ttl', DATA);
  expect(places(await ask('data.ttl', 'definition', { position: EATS }))).toEqual(['zoo.ttl 4:0']);
  expect(await ask('data.ttl', 'definition', { position: at(2, 13) })).toEqual([]);
  await type('data.ttl', '\n', at(2, 0), at(2, 0));
  const references = async (includeDeclaration) =>
    places(await ask('data.ttl', 'references', { position: EATS, context: { includeDeclaration } }));
  expect(await references(false)).toEqual(['data.ttl 1:17', 'links.csv 1:0', 'q.rq 0:15']);
  expect(await references(true)).toContain('zoo.ttl 4:0');
});

test('a file that cannot be read is named, and the others are still looked up', async () => {
  const { open, ask, connection } = await startEditor({ ...FILES, 'a.ttl.gz': gzipSync(ONTOLOGY).subarray(0, 12) });
  const messages = [];
  connection.onNotification('window/showMessage', ({ message }) => messages.push(message));
  expect(await open('data.ttl', DATA)).toEqual([]);
  expect(messages).toEqual([expect.stringMatching(/a\.ttl\.gz.*could not be read/)]);
  expect(places(await ask('data.ttl', 'definition', { position: EATS }))).toEqual(['zoo.ttl 4:0']);
});

test("references include an unsaved document, and a query's subject", async () => {
  const { open, ask } = await startEditor({ 'data.ttl': DATA, 'q.rq': `ASK { <${NS}eats> ?a ?b }` });
  await open('new.ttl', `${PREFIX}_:a z:eats _:b .`);
  await open('data.ttl', DATA);
  const found = await ask('data.ttl', 'references', { position: EATS, context: { includeDeclaration: false } });
  expect(places(found)).toEqual(['data.ttl 1:17', 'q.rq 0:7', 'new.ttl 1:4']);
});

test("a prefix is completed with the workspace's terms and with well-known ones", async () => {
  const { open, ask } = await startEditor(FILES);
  const complete = async (name, text) => {
    await open(name, text);
    const position = TextDocument.create('', '', 1, text).positionAt(text.length);
    return (await ask(name, 'completion', { position }))?.items;
  };
  expect((await complete('a.rq', `PREFIX y: <${NS}>\nSELECT * { ?a y:eats/y:`)).map(({ label }) => label)).toEqual(
    TERMS,
  );
  const text = `${PREFIX}z:ea`;
  const items = await complete('new.ttl', text);
  expect(items.map(({ label }) => label)).toEqual(TERMS);
  expect(applied(text, [items[1].textEdit])).toBe(`${PREFIX}z:eats`);
  expect((await complete('untitled:a.ttl', '_:a skos:')).map(({ label }) => label)).toContain('prefLabel');
  expect(await complete('b.ttl', '_:a <http:')).toBeUndefined();
});

describe('rename', () => {
  const capabilities = {
    workspace: { workspaceEdit: { documentChanges: true } },
    textDocument: { rename: { prepareSupport: true } },
  };
  const results = (files, { documentChanges }) =>
    Object.fromEntries(
      documentChanges.map(({ textDocument: { uri }, edits }) => {
        const name = uri.split('/').at(-1);
        return [name, applied(files[name], edits)];
      }),
    );
  const replaced = (files, from, to) =>
    Object.fromEntries(Object.entries(files).map(([name, text]) => [name, text.replaceAll(from, to)]));

  test('changes a term or a namespace in every file, as the open documents stand', async () => {
    const { open, ask } = await startEditor(FILES, capabilities);
    const files = { ...FILES, 'data.ttl': `\uFEFF${DATA}_:b z:eats _:a .\r\n` };
    await open('data.ttl', files['data.ttl']);
    expect(await ask('data.ttl', 'prepareRename', { position: EATS })).toMatchObject({ placeholder: 'eats' });
    for (const newName of ['devours', 'z:devours', `${NS}devours`, `<${NS}devours>`]) {
      const edit = await ask('data.ttl', 'rename', { position: EATS, newName });
      expect(results(files, edit)).toEqual(replaced(files, 'eats', 'devours'));
      expect(edit.documentChanges.map(({ textDocument }) => textDocument.version)).toEqual([1, null, null]);
    }
    const moved = await ask('data.ttl', 'rename', { position: at(0, 20), newName: 'http://park.test/' });
    expect(results(files, moved)).toEqual(replaced(files, NS, 'http://park.test/'));
  });

  test('changes nothing if the name is wrong, or one occurrence cannot be written', async () => {
    const { open, ask } = await startEditor({ ...FILES, 'dump.nt.gz': gzipSync(`_:a <${NS}eats> _:b .\n`) });
    await open('data.ttl', DATA);
    const rename = (newName) => ask('data.ttl', 'rename', { position: EATS, newName });
    await expect(rename('a b')).rejects.toThrow(/not a well-formed IRI/);
    await expect(rename('')).rejects.toThrow(/is empty/);
    await expect(rename('y:eats')).rejects.toThrow(/prefix that is not declared/);
    await expect(rename('devours')).rejects.toThrow(/dump\.nt\.gz.*compressed/);
  });
});

test('a quick fix declares a well-known prefix, in the manner of the document', async () => {
  const FOAF = 'http://xmlns.com/foaf/0.1/';
  const RDF = 'xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"';
  const expected = {
    'a.ttl': [`@prefix z: <${NS}> . # Ours\r\n`, `@prefix foaf: <${FOAF}> .\r\n`, '_:a foaf:name 1 .\r\n'],
    'b.ttl': [`PREFIX z: <${NS}>\n`, `PREFIX foaf: <${FOAF}>\n`, '_:a foaf:name 1 .\n'],
    'c.ttl': ['', `@prefix foaf: <${FOAF}> .\n`, `${PREFIX.trim()} _:a foaf:name 1 .\n`],
    'a.sssom.tsv': [
      `#curie_map:\n#  z: ${NS}\n`,
      `#  foaf: ${FOAF}\n`,
      'subject_id\tpredicate_id\tobject_id\nz:a\tz:b\tfoaf:Person\n',
    ],
    'a.rdf': [`<rdf:RDF ${RDF}`, ` xmlns:foaf="${FOAF}"`, '><foaf:Person/></rdf:RDF>'],
    'a.ofn': [`Prefix(z:=<${NS}>)\n`, `Prefix(foaf:=<${FOAF}>)\n`, 'Ontology(Declaration(Class(foaf:Person)))\n'],
  };
  const { open, actions, after } = await startEditor();
  for (const [name, [before, added, rest]] of Object.entries(expected)) {
    const [{ range }] = await open(name, before + rest);
    const [action] = await actions(name, range.start);
    expect([action?.title, action && after(name, action)]).toEqual([
      `Declare foaf: as <${FOAF}>`,
      before + added + rest,
    ]);
  }
  const [{ range }] = await open('d.ttl', '_:a mine:note 1 .\n');
  expect(await actions('d.ttl', range.start)).toEqual([]);
});
