import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Parser } from 'sparqljs';
import { lint, list } from '../../src/lint';
import { sh } from '../cli/harness';
import { all, folderWith } from '../commands/harness';
import { dataPath } from './shared';

function unpacked(name) {
  const folder = folderWith();
  expect(sh(`tar -xzf "${dataPath(`repositories/${name}.tar.gz`)}"`, folder)).toMatchObject({ status: 0 });
  return folder;
}

/** The parser makes these up for "a", lists and plain literals, so they count only where they are written. */
const IMPLIED =
  /^http:\/\/www\.w3\.org\/(?:1999\/02\/22-rdf-syntax-ns#(type|first|rest|nil|langString)|2001\/XMLSchema#(string|integer|decimal|double|boolean))$/;

function namedNodesIn(node) {
  if (node?.termType === 'NamedNode') return [node.value];
  return typeof node === 'object' && node !== null ? Object.values(node).flatMap(namedNodesIn) : [];
}

const distinct = (iris) => [...new Set(iris)].sort();

/** The benchmark's queries are templates, which only parse once their parameters have values. */
const filledIn = (text) => text.replace(/(:?)%[A-Z]+\d?%/g, (_, colon) => (colon ? ':value' : '"value"'));

/** This query is a draft that no parser accepts. */
const UNFINISHED = 'owldef-violation.sparql';

function irisByParser(text) {
  const code = text.replace(/^\s*#.*/gm, '');
  return namedNodesIn(new Parser({ skipUngroupedVariableCheck: true }).parse(text)).filter((iri) => {
    const name = IMPLIED.exec(iri)?.slice(1).join('');
    return name === undefined || new RegExp(`[:#]${name}\\b`).test(code);
  });
}

// The counts of findings are model-labelled: each kind was compared with its source. UNWISE_CHARACTER and
// LOWERCASE_PREFERRED are about cross-references such as "DOI:10.1002/…<846::AID-BIES10>…", which may be no IRIs.
describe.each([
  ['gtfs-bench', 113, { FILE_UNDECLARED_PREFIX: 1, UNDEFINED_TERM: 48 }],
  [
    'obo-relations',
    38,
    {
      BAD_IDENTIFIER: 9,
      INCONSISTENT_NAMESPACE: 21,
      UNDEFINED_TERM: 3,
      DOUBLE_WHITESPACE: 4,
      LOWERCASE_PREFERRED: 12,
      REQUIRED_COMPONENT_MISSING: 8,
      UNKNOWN_TERM: 54,
      UNWISE_CHARACTER: 20,
      WHITESPACE: 3,
    },
  ],
])('%s', (repository, queryCount, findingCounts) => {
  const folder = unpacked(repository);

  test('list agrees with sparqljs on every SPARQL file', async () => {
    const names = readdirSync(folder, { recursive: true }).filter((name) => /\.(?:rq|ru|sparql)$/.test(name));
    expect(names).toHaveLength(queryCount);
    for (const name of names.filter((each) => !each.endsWith(UNFINISHED))) {
      const text = filledIn(readFileSync(join(folder, name), 'utf8'));
      const listed = (await all(list({ name, stream: [text] }))).map(({ iri }) => iri);
      expect([name, distinct(listed)]).toEqual([name, distinct(irisByParser(text))]);
    }
  });

  test('is read without a refusal, and has the known findings', async () => {
    const counts = {};
    for await (const { code } of lint(folder)) counts[code] = (counts[code] ?? 0) + 1;
    expect(counts).toEqual(findingCounts);
  });
});
