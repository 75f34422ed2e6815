import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FORMATS } from '../../src/formats';
import { formatOfName } from '../../src/formats/detect';
import { filter, fix } from '../../src/lint';
import { fixText, lintText } from '../../src/text';
import { jsonLines, sh } from '../cli/harness';
import { all, check, collector, cutEvery, folderWith } from './harness';

const hash = (text) => `# ${text}`;
// An XML comment cannot hold two dashes, so a reason follows a "#" there.
const angled = (text) => `<!-- ${text.replace(' -- ', ' # ')} -->`;
const triple = (iri) => `<${iri}> <http://example.org/p> <http://example.org/o> .`;

/** For each format with comments: a line that holds one IRI, a comment, and the lines that begin and end a file. */
const LAYOUTS = {
  'a.list': { line: (iri) => iri },
  'a.nt': { line: triple },
  'a.nq': { line: triple },
  'a.ttl': { line: triple },
  'a.trig': { line: triple, head: '<http://example.org/g> {', foot: '}' },
  'a.n3': { line: triple },
  'a.rq': { line: triple, head: 'ASK {', foot: '}' },
  'a.ofn': { line: (iri) => `Declaration(Class(<${iri}>))`, head: 'Ontology(', foot: ')' },
  'a.omn': { line: (iri) => `Class: <${iri}>`, head: 'Ontology:' },
  'a.yaml': { line: (iri) => `- url: "${iri}"` },
  'a.yamlld': { line: (iri) => `- "@id": "${iri}"`, head: '"@graph":' },
  'a.rdf': {
    line: (iri) => `<rdf:Description rdf:about="${iri}"/>`,
    comment: angled,
    head: '<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">',
    foot: '</rdf:RDF>',
  },
  'a.owx': {
    line: (iri) => `<Import>${iri}</Import>`,
    comment: angled,
    head: '<Ontology xmlns="http://www.w3.org/2002/07/owl#">',
    foot: '</Ontology>',
  },
  'a.xml': { line: (iri) => `<link href="${iri}"/>`, comment: angled, head: '<links>', foot: '</links>' },
  'a.html': {
    line: (iri) => `<script type="application/ld+json">{"@id": "${iri}"}</script>`,
    comment: angled,
    head: '<!doctype html>',
  },
};

/** A file with a comment for each item that begins "iri-lint-", and an IRI with that path for each other item. */
function fileOf(name, items, lineBreak = '\n') {
  const { line, comment = hash, head = comment('A first line'), foot = '' } = LAYOUTS[name];
  const lines = items.map((item) =>
    item.startsWith('iri-lint-') ? comment(item) : line(`http://example.org/${item}`),
  );
  return [head, ...lines, foot].join(lineBreak);
}

const briefly = (findings) => findings.map(({ line, code }) => `${line} ${code}`);

const ITEMS = [
  'iri-lint-disable-next-line',
  'a b|',
  'reported one',
  'iri-lint-disable-next-line UNWISE_CHARACTER, WHITESPACE -- as published',
  'c d|',
  'iri-lint-disable-next-line UNWISE_CHARACTER',
  'reported two',
  'iri-lint-disable WHITESPACE',
  'e f',
  'reported% g',
  'iri-lint-disable',
  'h% i',
];
const REPORTED = ['4 WHITESPACE', '8 WHITESPACE', '11 ILLEGAL_PERCENT_ENCODING'];
const FIXED = ITEMS.map((item) => item.replace('reported ', 'reported%20').replace('reported% ', 'reported%25 '));

test('every format is tested here, unless it has no comments', () => {
  const tested = Object.keys(LAYOUTS).map(formatOfName);
  expect(
    Object.keys(FORMATS)
      .filter((format) => !tested.includes(format))
      .sort(),
  ).toEqual(['csv', 'json', 'jsonl', 'jsonld', 'parquet', 'tsv', 'xlsx']);
});

describe.each(Object.keys(LAYOUTS))('in %s', (name) => {
  const text = fileOf(name, ITEMS);

  test('check and lintText report only what no comment silences', async () => {
    for (const content of [text, cutEvery(1, text), cutEvery(7, fileOf(name, ITEMS, '\r\n'))]) {
      const { findings, summary } = await check(name, content);
      expect([briefly(findings), summary.errors, summary.fixable]).toEqual([REPORTED, 3, 3]);
    }
    expect(briefly(lintText(text, { name }))).toEqual(REPORTED);
  });

  test.each([false, true])('fix and fixText change only that, with unsafe: %s', async (unsafe) => {
    const path = join(folderWith({ [name]: text }), name);
    expect(await all(fix(path, { unsafe }))).toEqual([]);
    expect(readFileSync(path, 'utf8')).toBe(fileOf(name, FIXED));
    expect(fixText(text, { name, unsafe })).toBe(fileOf(name, FIXED));
  });

  test('an unknown code is reported at its place, and silences nothing', async () => {
    const misspelt = fileOf(name, ['iri-lint-disable-next-line WHITESPACES', 'a b']);
    const column = misspelt.split('\n')[1].indexOf('WHITESPACES') + 1;
    const expected = [
      { code: 'BAD_SUPPRESSION', line: 2, column, message: expect.stringContaining('did you mean WHITESPACE?') },
      { code: 'WHITESPACE', line: 3 },
    ];
    expect((await check(name, misspelt)).findings).toMatchObject(expected);
    expect(lintText(misspelt, { name })).toMatchObject(expected);
  });
});

test.each(['a.list', 'a.nt', 'a.nq'])('filter passes the silenced records of %s, with their comments', async (name) => {
  const lines = fileOf(name, ITEMS).split(/(?<=\n)/);
  const [output, rejects] = [collector(), collector()];
  await all(filter({ name, stream: cutEvery(5, lines.join('')) }, { output: output.stream, rejects: rejects.stream }));
  expect(String(output.bytes())).toBe(lines.filter((line) => !line.includes('reported')).join(''));
  expect(String(rejects.bytes())).toBe(lines.filter((line) => line.includes('reported')).join(''));
});

test.each([
  ['an unknown directive', '# iri-lint-enable\n', ['1 BAD_SUPPRESSION', '2 WHITESPACE']],
  ['a reason without its dashes', '# iri-lint-disable WHITESPACE because\n', ['1 BAD_SUPPRESSION']],
  ['prose that mentions a directive', '# Do not use iri-lint-disable\n', ['2 WHITESPACE']],
  ['a directive in a literal', '[] <http://example.org/p> "# iri-lint-disable" .\n', ['2 WHITESPACE']],
  ['a blank line after the comment', '# iri-lint-disable-next-line\n\n', ['3 WHITESPACE']],
  ['a comment after a statement', '[] a [] . # iri-lint-disable-next-line\n', []],
])('%s', (_, before, expected) => {
  expect(briefly(lintText(before + triple('http://example.org/a b'), { name: 'a.ttl' }))).toEqual(expected);
});

test('a comment holds for its own file only', () => {
  const folder = folderWith({
    'a.nt': fileOf('a.nt', ['iri-lint-disable', 'a b']),
    'b.nt': fileOf('a.nt', ['a', 'a b']),
  });
  expect(jsonLines(sh('iri-lint --output-format jsonl a.nt b.nt', folder).stdout)).toMatchObject([
    { file: 'b.nt', line: 3 },
  ]);
});

describe.each(['a.list', 'a.nt'])('in a large %s', (name) => {
  // Each block is about 1 MB, or two chunks. Its last comment silences a clean line, which the scanner could skip.
  const clean = Array.from({ length: 2000 }, (_, index) => `${'segment/'.repeat(60)}${index}`);
  const block = [...clean, 'iri-lint-disable-next-line', 'a b', 'iri-lint-disable-next-line', 'clean', 'reported one'];
  const blocks = (count) => Array.from({ length: count }, () => block).flat();
  const items = [...blocks(3), 'iri-lint-disable WHITESPACE', ...blocks(3), 'reported% g'];
  const reportedLines = [...Array.from({ length: 3 }, (_, index) => 1 + (index + 1) * block.length), 1 + items.length];
  const run = (command) => {
    const folder = folderWith({ [name]: fileOf(name, items) });
    const { stdout } = sh(`iri-lint ${command} --output-format jsonl ${name}`, folder);
    return { stdout, lines: (file) => readFileSync(join(folder, file), 'utf8').split('\n') };
  };
  const written = fileOf(name, items).split('\n');

  test('check reports only what no comment silences', () => {
    expect(jsonLines(run('check').stdout).map(({ line }) => line)).toEqual(reportedLines);
  });

  test('fix changes only those lines', () => {
    const changed = run('fix')
      .lines(name)
      .flatMap((line, index) => (line === written[index] ? [] : index + 1));
    expect(changed).toEqual(reportedLines);
  });

  test('filter rejects only those lines', () => {
    expect(run('filter --rejects bad').lines('bad')).toEqual([...reportedLines.map((line) => written[line - 1]), '']);
  });
});

test('silencing one finding of an IRI does not let a plain fix make an unsafe one', () => {
  const text = '# iri-lint-disable-next-line ILLEGAL_CHARACTER\nhttps://example.org/?a[]&amp;b=2\n';
  expect(fixText(text, { name: 'a.list' })).toBe(text);
});
