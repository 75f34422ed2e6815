import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Writable } from 'node:stream';
import { Scanner } from '../../src/engine/scanner/scanner';
import { RecordPattern } from '../../src/formats/fields/record-pattern';
import { lint } from '../../src/lint';
import { FastPath } from '../../src/rules/fast-path';
import { Triggers } from '../../src/rules/triggers';

const folders = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** A temporary folder that holds these files. */
export function folderWith(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'iri-lint-')));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export async function all(items) {
  const list = [];
  for await (const item of items) list.push(item);
  return list;
}

export const brief = ({ line, column, code }) => `${line}:${column} ${code}`;

/** Lints content under a name; a list is taken for its chunks. */
export async function check(name, content, options = {}) {
  const [notes, failures] = [[], []];
  const results = lint(
    { name, stream: Array.isArray(content) ? content : [content] },
    { onNote: ({ message }) => notes.push(message), onFailure: (failure) => failures.push(failure), ...options },
  );
  const findings = await all(results);
  return { findings, places: findings.map(brief), notes, failures, summary: results.summary };
}

/** Does the work with one more rule in a table of rules. */
export async function withRule(table, rule, work) {
  table.push(rule);
  try {
    return await work();
  } finally {
    table.pop();
  }
}

/** Does the work with every rule run on every occurrence, whatever its trigger, and with the readers parsing everything. */
export async function withoutShortcuts(work) {
  // A spy would keep every call's arguments.
  const replaced = [
    [Triggers.prototype, 'test', () => true],
    [FastPath.prototype, 'provesClean', () => false],
    [FastPath.prototype, 'hasCommonForm', () => false],
    [jest.requireActual('../../src/syntax/character-mask'), 'maskOf', () => ~0],
    [RecordPattern.prototype, 'read', () => undefined],
    [Scanner, 'open', () => undefined],
  ].map(([owner, name, replacement]) => {
    const original = owner[name];
    owner[name] = replacement;
    return () => (owner[name] = original);
  });
  try {
    return await work();
  } finally {
    for (const restore of replaced) restore();
  }
}

export function collector() {
  const chunks = [];
  const stream = new Writable({
    write(chunk, _, done) {
      chunks.push(chunk);
      done();
    },
  });
  return { stream, bytes: () => Buffer.concat(chunks) };
}

export function cutEvery(size, content) {
  const bytes = Buffer.from(content);
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
    bytes.subarray(index * size, (index + 1) * size),
  );
}

const RDF = 'xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"';

/** For each format, a file whose second line holds the one IRI that `path` ends. */
export const samples = (path) => ({
  'a.txt': `http://example.org/é\nhttp://example.org/${path}\n`,
  'a.nt': `_:é <http://example.org/p> "𝒜" .\n_:a <http://example.org/p> <http://example.org/${path}> .\n`,
  'a.nq': `# é\n_:a <http://example.org/p> _:b <http://example.org/${path}> .\n`,
  'a.ttl': `@base <http://example.org/> . # é\n<s> a <${path}> .\n`,
  'a.trig': `@prefix é: <http://example.org/> .\né:g { é:s a <http://example.org/${path}> }\n`,
  'a.rdf': `<rdf:RDF ${RDF}><!-- é𝒜 -->\n<rdf:Description rdf:about="http://example.org/${path}"/></rdf:RDF>\n`,
  'a.rq': `PREFIX é: <http://example.org/> # 𝒜\nASK { ?s é:p <http://example.org/${path}> FILTER (?s < 1) }\n`,
  'a.n3': `@prefix é: <http://example.org/> .\n{ ?s a <http://example.org/${path}> } <= { ?s a é:C } .\n`,
  'a.ofn': `Prefix(é:=<http://example.org/>)\nOntology(SubClassOf(é:A <http://example.org/${path}>))\n`,
  'a.omn': `Prefix: é: <http://example.org/>\nOntology: Class: é:A SubClassOf: <http://example.org/${path}>\n`,
  'a.owx': `<Ontology xmlns="http://www.w3.org/2002/07/owl#"><!-- é𝒜 -->\n<Import>http://example.org/${path}</Import></Ontology>\n`,
  'a.jsonld': `{"http://example.org/p": "é",\n"@id": "http://example.org/${path}"}\n`,
  'a.html': `<title>é</title><script type="application/ld+json">\n{"@id": "http://example.org/${path}"}</script>\n`,
  'a.yamlld': `http://example.org/p: é\n"@id": "http://example.org/${path}"\n`,
  'a.xml': `<a><name>é</name>\n<url>http://example.org/${path}</url></a>\n`,
  'a.yaml': `name: é\nurl: "http://example.org/${path}"\n`,
  'a.csv': `né,url\n"a,b",http://example.org/${path}\n`,
  'a.tsv': `né\turl\na\thttp://example.org/${path}\n`,
  'a.sssom.tsv': `# curie_map:\n#   EX: http://example.org/${path}/\nsubject_id\tpredicate_id\tobject_id\nEX:é\towl:sameAs\tEX:b\n`,
  'a.json': `[{"name": "é",\n"url": "http://example.org/${path}"}]\n`,
  'a.jsonl': `{"url": "http://example.org/é"}\n{"url": "http://example.org/${path}"}\n`,
});
