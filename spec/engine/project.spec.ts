import { truncateSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import { Configuration } from '../../src/config/configuration';
import { preview } from '../../src/engine/project-preview';
import { readProject } from '../../src/engine/project-reader';
import { inputFileAt } from '../../src/io/input-file';
import type { Input } from '../../src/io/input-files';
import * as projectIndex from '../../src/linter/project/project-index';
import { lint } from '../../src/lint';
import { lintText } from '../../src/text';
import { all, folderWith, withoutShortcuts } from '../commands/harness';
import { ontology, PREFIXES } from '../linter/projects';

const MISSPELT = `${PREFIXES}<https://e.org/a> :sels 1 .\n`;
const comments = (length) => `#${'-'.repeat(1022)}\n`.repeat(length / 1024);

async function run(folder, options = {}, inputs: Input = folder) {
  const notes: string[] = [];
  const onNote = ({ message }) => notes.push(message);
  const findings = await all(lint(inputs, { config: false, onNote, onFailure: () => undefined, ...options }));
  const found = findings.map(({ file, line, code }) => `${relative(folder, file)}:${line} ${code}`);
  return { found, notes: notes.join('\n'), findings };
}

test("the shards' findings together are one run's", async () => {
  const folder = folderWith({ 'a.ttl': MISSPELT, 'b.ttl': MISSPELT, 'onto.ttl.gz': gzipSync(ontology()) });
  const shards = [await run(folder, { shard: '1/2' }), await run(folder, { shard: '2/2' })];
  expect(shards.map(({ found }) => found)).toEqual([['a.ttl:2 UNDEFINED_TERM'], ['b.ttl:2 UNDEFINED_TERM']]);
});

test('the findings are the same with the shortcuts as without', async () => {
  const padding = Array.from(
    { length: 900 },
    (_, index) => `<https://e.org/i${index}> a :Shop; :sells :Street .\n`,
  ).join('');
  const statements = [
    ':Shop rdfs:seeAlso :guide; :employs :Nobody .',
    ':loactedIn a owl:ObjectProperty .',
    ':Street rdfs:isDefinedBy <http://example.org/ns>; a <http://example.org/ns#Shop> .',
    '[] <http://www.w3.org/ns/shacl#namespace> "https://e.org/"^^<http://www.w3.org/2001/XMLSchema#anyURI> .',
    '[] <http://www.w3.org/ns/shacl#namespace> "https://example.org/ns/"^^<http://www.w3.org/2001/XMLSchema#anyURI> .',
  ];
  const folder = folderWith({ 'a.ttl': ontology() + statements.map((each) => `${padding}${each}\n`).join('') });
  const result = await run(folder);
  expect(result.findings.map(({ code }) => code)).toEqual([
    'UNDEFINED_TERM',
    'UNDEFINED_TERM',
    'INCONSISTENT_ONTOLOGY_IRI',
    'INCONSISTENT_NAMESPACE',
    'INCONSISTENT_NAMESPACE',
  ]);
  expect(result).toEqual(await withoutShortcuts(() => run(folder)));
});

test('the scanner knows the statement of an object as the reader does', async () => {
  const statements = [
    ':Shop rdfs:seeAlso [ :sells :Inner ], :guide; a :Typed .',
    ':Shop :sells [ rdfs:seeAlso :page ], :Outer; rdfs:seeAlso ( :Item ), :manual .',
  ];
  const terms = Array.from({ length: 30 }, (_, index) => `:c${index} a owl:Class; rdfs:label "" .\n`).join('');
  const folder = folderWith({ 'a.ttl': `${ontology()}${comments(32 * 1024)}${terms}${statements.join('\n')}\n` });
  const result = await run(folder);
  expect(result.findings.map(({ iri }) => iri.split('#')[1]).join(' ')).toBe('Inner Typed Outer Item');
  expect(result).toEqual(await withoutShortcuts(() => run(folder)));
});

test('large data is not indexed, so only its properties, misspelt classes and namespaces are reported', async () => {
  const data = `${PREFIXES}:ada :rent :bob;\na :Stret;\na <http://example.org/ns#Shop> .\n${comments(4 * 2 ** 20)}:bob a :Shop .`;
  const { found } = await run(folderWith({ 'data.ttl': data, 'onto.ttl': `${ontology()}:Shop :employs :bob .` }));
  expect(found).toEqual([
    'data.ttl:2 UNDEFINED_TERM',
    'data.ttl:3 UNDEFINED_TERM',
    'data.ttl:4 INCONSISTENT_NAMESPACE',
  ]);
});

test('a file that may define terms and cannot be read silences the rules, and a note says so', async () => {
  const damaged = gzipSync(ontology()).subarray(0, 12);
  const { found, notes } = await run(folderWith({ 'a.ttl': MISSPELT, 'more.ttl.gz': damaged, 'onto.ttl': ontology() }));
  expect(found).toEqual([]);
  expect(notes).toMatch(/may define terms and could not be read/);
});

test('an ontology past the limit silences the rules, and a note says so', async () => {
  const { found, notes } = await run(
    folderWith({ 'a.ttl': MISSPELT, 'onto.ttl': ontology() + comments(32 * 2 ** 20) }),
  );
  expect(found).toEqual([]);
  expect(notes).toMatch(/up to 32 MB/);
});

test('so do ontologies that pass the limit together', async () => {
  const names = ['b.ttl', 'c.ttl', 'd.ttl'];
  const folder = folderWith(Object.fromEntries(names.map((name) => [name, ontology() + MISSPELT])));
  for (const name of names) truncateSync(join(folder, name), 22 * 2 ** 20);
  const configuration = new Configuration({ config: false });
  const previews = await Promise.all(names.map((name) => preview(inputFileAt(join(folder, name)), configuration)));
  const { verdicts } = await readProject(previews, configuration);
  expect([verdicts.terms.size, verdicts.notes]).toMatchObject([0, [{ message: expect.stringMatching(/of 64 MB/) }]]);
});

test('so does a full index', async () => {
  const files = { 'a.ttl': MISSPELT, 'onto.ttl': ontology() };
  const limit = jest.replaceProperty(projectIndex, 'MAX_MENTIONS', 10);
  try {
    expect(await run(folderWith(files))).toMatchObject({ found: [], notes: expect.stringMatching(/full at 10 IRIs/) });
    const notes = [];
    expect(lintText(ontology() + MISSPELT, { name: 'a.ttl', onNote: (note) => notes.push(note) })).toEqual([]);
    expect(notes).toMatchObject([{ message: expect.stringMatching(/full at 10 IRIs/) }]);
  } finally {
    limit.restore();
  }
});

test('data that would fill the index is left out of it', async () => {
  const many = Array.from({ length: 30 }, (_, index) => `<https://e.org/${index}> a :Shop .`).join('');
  const limit = jest.replaceProperty(projectIndex, 'MAX_MENTIONS', 40);
  try {
    const { found, notes } = await run(folderWith({ 'a.ttl': MISSPELT + many, 'onto.ttl': ontology() }));
    expect([found, notes]).toEqual([['a.ttl:2 UNDEFINED_TERM'], expect.stringMatching(/not indexed/)]);
  } finally {
    limit.restore();
  }
});

test('a term of a sibling namespace is suggested, unless it is only a code', async () => {
  const sibling = `${ontology().replaceAll('/ns', '/other')}:Lease a owl:Class . :GA a owl:Class .`;
  const uses = `${ontology()}:Shop :sells :Street, :Building, :Lease, :GA .`;
  const { findings } = await run(folderWith({ 'a.ttl': uses, 'b.ttl': sibling }));
  expect(findings.map(({ message }) => /did you mean.*other#/.test(message))).toEqual([true, false]);
});

test('a stream is a project by itself', async () => {
  const stream = [ontology(), comments(100 * 1024), ':Shop :rent 1 .'];
  const { findings } = await run('.', {}, { name: 'a.ttl', stream });
  expect(findings).toMatchObject([{ code: 'UNDEFINED_TERM', iri: 'https://example.org/ns#rent' }]);
});

test('the mappings of a SSSOM table use terms, and do not define them', async () => {
  const header =
    '#curie_map:\n#  v: https://example.org/ns#\nsubject_id\tpredicate_id\tobject_id\tmapping_justification\n';
  const table = `${header}v:Stret\tskos:exactMatch\tv:Shop\tsemapv:ManualMappingCuration\n`;
  const { found } = await run(folderWith({ 'm.sssom.tsv': table, 'onto.ttl': ontology() }));
  expect(found).toEqual(['m.sssom.tsv:4 UNDEFINED_TERM']);
});

test('a migration may use retired terms, unless its folder holds the whole project', async () => {
  const files = { 'old/migration/a.ttl': MISSPELT, 'old/b.ttl': MISSPELT, 'old/onto.ttl': ontology() };
  expect((await run(folderWith(files))).found).toEqual(['old/b.ttl:2 UNDEFINED_TERM']);
});

test.each(['model', 'model/**/*.ttl'])('vocabularies takes %s, with a file that only imports', async (entry) => {
  const folder = folderWith({
    'a.ttl': `${MISSPELT}<https://e.org/a> :rent 1 .`,
    'model/all.ttl': `${PREFIXES}[] owl:imports <https://example.org/ns> .`,
    'model/core.ttl': ontology(),
    'model/more/rent.ttl': `${PREFIXES}:rent a owl:DatatypeProperty .`,
  });
  const { findings } = await run(folder, { vocabularies: [join(folder, entry)] }, join(folder, 'a.ttl'));
  expect(findings.map(({ message }) => message)).toEqual([
    expect.stringMatching(/example.org\/ns# in \S+core.ttl has no term "sels"/),
  ]);
});

test('a prefix for two unlike namespaces is reported only if the project owns the one that has the terms', async () => {
  const data = '@prefix v: <https://old.example.net/> . <https://e.org/a> a v:Shop .';
  const runWith = (text) =>
    run(folderWith({ 'a.ttl': data, 'b.ttl': `@prefix v: <https://example.org/ns#> .\n${text}` }));
  expect((await runWith(ontology())).found).toEqual(['a.ttl:1 INCONSISTENT_NAMESPACE']);
  expect((await runWith(ontology('<https://elsewhere.example/> a owl:Ontology .'))).found).toEqual([]);
});

test('data is indexed as far as there is room, and files that are no RDF take none', async () => {
  const folder = folderWith({ 'a.xml': '<a/>', 'b.ttl': MISSPELT, 'c.ttl': MISSPELT, 'd.ttl': ontology() });
  const configuration = new Configuration({ config: false });
  const previewOf = async ([name, megabytes]) => ({
    ...(await preview(inputFileAt(join(folder, name)), configuration)),
    length: megabytes * 2 ** 20,
  });
  const sizes = [
    ['a.xml', 3],
    ['b.ttl', 3],
    ['c.ttl', 3],
    ['d.ttl', 30],
    ['d.ttl', 30],
  ];
  const { verdicts } = await readProject(await Promise.all(sizes.map(previewOf)), configuration);
  expect([...verdicts.unindexed]).toEqual([join(folder, 'c.ttl')]);
});

describe('beside an ontology', () => {
  const foundIn = async (name, text, own = ontology()) => (await run(folderWith({ [name]: text, 'o.ttl': own }))).found;

  test("a query's links to documents are no terms", async () => {
    const query = 'PREFIX : <https://example.org/ns#> ASK { ?a rdfs:seeAlso :guide ;\n:sells :Stret }';
    expect(await foundIn('a.rq', query)).toEqual(['a.rq:2 UNDEFINED_TERM']);
  });

  test('JSON-LD whose context is not loaded may define a term', async () => {
    const text = JSON.stringify({ '@context': 'https://e.org/context', id: 'https://example.org/ns#sels' });
    expect(await foundIn('a.jsonld', text, ontology() + MISSPELT)).toEqual(['a.jsonld:1 CONTEXT_NOT_LOADED']);
  });

  test('a namespace with one more letter is a twin if it has two of the terms', async () => {
    const using = (terms) => foundIn('a.ttl', `@prefix q: <https://example.org/nss#> .\n[] a ${terms} .`);
    expect(await using('q:Shop, q:Street')).toEqual(['a.ttl:1 INCONSISTENT_NAMESPACE']);
    expect(await using('q:Shop')).toEqual([]);
  });

  test('a translation with the wrong scheme is reported, and an earlier edition is not', async () => {
    const own = `@prefix v: <https://example.org/ns#> .\n${ontology()}`;
    const stating = (rest) =>
      foundIn(
        'a.ttl',
        `@prefix v: <http://example.org/ns#> .\n${PREFIXES.replace(/@prefix :.*/, '')}v:Shop ${rest} .`,
        own,
      );
    expect(await stating('rdfs:label "Laden"@de')).toEqual(['a.ttl:1 INCONSISTENT_NAMESPACE']);
    expect(await stating('a owl:Class')).toEqual([]);
  });

  test("a shape's namespace needs its delimiter", async () => {
    const text = '[] <http://www.w3.org/ns/shacl#namespace> "https://example.org/ns" .';
    expect(await foundIn('a.ttl', text)).toEqual(['a.ttl:1 INCONSISTENT_NAMESPACE']);
  });
});

test("the run's own ontology adds to a vocabulary that the setting lists in part, and data does not", async () => {
  const folder = folderWith({
    'core/a.ttl': `${PREFIXES}:Stret rdfs:label "" .`,
    'core/onto.ttl': `${ontology()}:Shop rdfs:subClassOf :Firm .`,
    'more/firm.ttl': `${PREFIXES}:Firm a owl:Class .`,
  });
  const { found } = await run(folder, { vocabularies: [join(folder, 'more')] }, join(folder, 'core'));
  expect(found).toEqual(['core/a.ttl:2 UNKNOWN_TERM']);
});

test('a run without the ontology keeps the entries that a baseline has for its terms', async () => {
  const folder = folderWith({ 'a.ttl': MISSPELT, 'onto.ttl': ontology() });
  const baseline = join(folder, 'baseline.json');
  await run(folder, { baseline, updateBaseline: true });
  expect((await run(folder, { baseline }, join(folder, 'a.ttl'))).notes).not.toMatch(/excuses? nothing/);
  await run(folder, { baseline, updateBaseline: true }, join(folder, 'a.ttl'));
  expect((await run(folder, { baseline })).found).toEqual([]);
  writeFileSync(join(folder, 'a.ttl'), PREFIXES);
  expect((await run(folder, { baseline })).notes).toMatch(/excuses nothing/);
});
