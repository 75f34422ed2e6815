// Runs the command over real repositories, so that every change in what it finds or fixes is seen. Read the findings
// behind a changed count before you update the snapshot.
import { jsonLines, sh } from '../cli/harness';
import { folderWith } from '../commands/harness';
import { dataPath } from './shared';

/** For each repository, what is known to be wrong in it: a code, and a part of the IRI or of the message. */
const KNOWN_MISTAKES = {
  'dcat-ap': [
    ['FILE_ENCODING', 'not valid UTF-8'],
    ['FILE_SYNTAX', 'a prefixed name cannot hold'],
    ['WHITESPACE', '#Property:data_service_serves_dataset '],
    ['NAMESPACE_NEAR_MISS', 'https://www.w3.org/ns/dcat#'],
    ['UNKNOWN_TERM', 'dcat#Catalogue'],
    ['UNKNOWN_TERM', 'terms/licence'],
    ['UNKNOWN_TERM', 'terms/acrualPeriodicity'],
    ['MISSING_SCHEME', 'data.europa.eu/r5r/'],
  ],
  dxwg: [
    ['FILE_SYNTAX', 'dcterms:Location'],
    ['FILE_SYNTAX', 'the file ends'],
    ['UNKNOWN_TERM', 'schema.org/:DataDownload'],
  ],
  'gtfs-bench': [['FILE_UNDECLARED_PREFIX', '"dc:"']],
  'obo-relations': [
    ['WHITESPACE', ' https://github.com/oborel/obo-relations/'],
    ['UNWISE_CHARACTER', '<846::AID-BIES10>'],
    ['UNKNOWN_TERM', 'foaf/0.1/image'],
    ['UNKNOWN_TERM', 'dc/elements/1.1/license'],
  ],
  'ro-crate': [
    ['FILE_SYNTAX', 'a template with front matter'],
    ['UNKNOWN_TERM', 'rdf-syntax-ns#Class'],
    ['UNKNOWN_TERM', 'rdf-syntax-ns#label'],
  ],
  schemaorg: [],
  'sparql-examples': [
    ['UNKNOWN_TERM', 'shacl#namesapce'],
    ['UNKNOWN_TERM', 'schema.org/keyowrd'],
  ],
  'stac-spec': [],
};

function countsOf(keys) {
  const counts = {};
  for (const key of keys) counts[key] = (counts[key] ?? 0) + 1;
  return counts;
}

describe.each(Object.entries(KNOWN_MISTAKES))('%s', (name, mistakes) => {
  let cwd, status, findings;

  beforeAll(() => {
    const parent = folderWith();
    expect(sh(`tar xzf "${dataPath(`repositories/${name}.tar.gz`)}"`, parent).status).toBe(0);
    cwd = `${parent}/${name}`;
    const checked = sh('iri-lint --output-format jsonl .', cwd);
    [status, findings] = [checked.status, jsonLines(checked.stdout)];
  });

  test('findings by code', () => {
    expect({ status, ...countsOf(findings.map(({ severity, code }) => `${severity} ${code}`)) }).toMatchSnapshot();
  });

  test('its tarball gives the same findings', () => {
    const tarball = dataPath(`repositories/${name}.tar.gz`);
    const checked = sh(`iri-lint --output-format jsonl "${tarball}"`, cwd);
    const placesOf = (list) =>
      list
        .map(({ file, line, column, code, severity }) => [
          file.split(`.gz/${name}/`).at(-1),
          line,
          column,
          code,
          severity,
        ])
        .sort();
    expect([checked.status, placesOf(jsonLines(checked.stdout))]).toEqual([status, placesOf(findings)]);
  });

  test('lines that fix changes, by file', () => {
    const diffs = sh('iri-lint fix --diff .', cwd)
      .stdout.split(/^\+\+\+ b\//m)
      .slice(1);
    const counts = diffs.map((diff) => [diff.slice(0, diff.indexOf('\n')), diff.match(/^\+/gm).length]);
    expect(Object.fromEntries(counts)).toMatchSnapshot();
  });

  if (mistakes.length === 0) {
    test('passes', () => expect(status).toBe(0));
  } else {
    test.each(mistakes)('has %s for %j', (code, part) => {
      const texts = findings.filter((each) => each.code === code).map(({ iri, message }) => `${iri} ${message}`);
      expect(texts).toContainEqual(expect.stringContaining(part));
    });
  }
});
