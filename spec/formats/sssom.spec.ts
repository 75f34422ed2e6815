import { createTsvReader } from '../../src/formats/table';
import { fixText } from '../../src/text';
import { check } from '../commands/harness';
import { expectSameWhereverCut, read } from './harness';
import { expectToSurviveMutations } from './mutations';

const HEADER = `# curie_map:
#   EX: https://example.org/ex/
#   OT: "https://example.org/other_"
# mapping_set_title: One, two
# license: https://example.org/license
`;
const COLUMNS = 'subject_id\tsubject_label\tpredicate_id\tobject_id\tauthor_id\tsee_also\n';
const ROW = 'EX:1\tNote: one\tskos:exactMatch\tOT:1\tEX:ann|EX:bob\thttps://example.org/why\n';
const TABLE = HEADER + COLUMNS + ROW;
const IRIS = [
  'namespace https://example.org/ex/',
  'namespace https://example.org/other_',
  'term https://example.org/license',
  'term https://example.org/ex/1',
  'term http://www.w3.org/2004/02/skos/core#exactMatch',
  'term https://example.org/other_1',
  'term https://example.org/ex/ann',
  'term https://example.org/ex/bob',
  'term https://example.org/why',
];

const irisOf = (text) => read(createTsvReader, text).iris.map(({ role, iri }) => `${role} ${iri}`);
const placesOf = async (text) => (await check('a.sssom.tsv', text)).places;

/** A spreadsheet takes each comment for a cell: it pads the row, and quotes a cell that has a comma or a quote. */
const fromSpreadsheet = (text) =>
  text.replace(/^#.*/gm, (line) => `${/[",]/.test(line) ? `"${line.replaceAll('"', '""')}"` : line}\t\t\t\t\t`);

test.each([
  ['as the standard has it', TABLE],
  ['without a space after "#"', TABLE.replace(/^# /gm, '#')],
  ['with CR for line ends', TABLE.replaceAll('\n', '\r')],
  ['with every cell in quotes', HEADER + (COLUMNS + ROW).replace(/[^\t\n]+/g, '"$&"')],
  ['with commas', TABLE.replaceAll('\t', ',')],
  ['with padded names in capitals', HEADER + COLUMNS.toUpperCase().replaceAll('\t', ' \t') + ROW],
  ['with spaces around a bar', TABLE.replace('|', ' | ')],
  ['with a title', `Tea mappings\t\t\n${TABLE}`],
  ['with a title and a blank line below its header', `${HEADER}Tea: mappings\n\n${COLUMNS}${ROW}`],
  ['from a spreadsheet', fromSpreadsheet(TABLE)],
  ['from a spreadsheet, with semicolons', fromSpreadsheet(TABLE).replaceAll('\t', ';').replaceAll('\n', '\r\n')],
])('a table %s has its identifiers expanded', (_, text) => {
  expect(irisOf(text)).toEqual(IRIS);
});

test('a fault in a prefix is reported and fixed once, and one in an identifier at its place', async () => {
  const text = (TABLE + ROW.replace('EX:bob', 'EX:b%b')).replace('/ex/', '/e x/');
  expect(await placesOf(text)).toEqual(['2:30 WHITESPACE', '8:48 ILLEGAL_PERCENT_ENCODING']);
  expect(fixText(text, { name: 'a.sssom.tsv' })).toBe(text.replace('e x', 'e%20x').replace('b%b', 'b%25b'));
});

test('an undeclared prefix is reported once, and only in the columns of the mapping itself', async () => {
  const row = ROW.replace('OT:1', 'NO:1').replace('EX:ann', 'Name:Ann');
  expect(await placesOf(HEADER + COLUMNS + row + row)).toEqual(['7:32 FILE_UNDECLARED_PREFIX']);
});

test.each(['', '# Made by hand: see: the wiki\n'])(
  'with %j for a header, a note says why little is checked',
  async (header) => {
    const { places, notes, summary } = await check('a.sssom.tsv', header + COLUMNS + ROW);
    expect([places, summary.iris]).toEqual([[], 2]);
    expect(notes).toContainEqual(expect.stringContaining('no curie_map'));
  },
);

test('a comment in the header silences a finding, and leaves the prefixes declared', async () => {
  const text = TABLE.replace('/license', '/a b').replace('OT:1', 'OT:%');
  expect(await placesOf(text)).toEqual(['5:33 WHITESPACE', '7:35 ILLEGAL_PERCENT_ENCODING']);
  const silenced = text.replace('# license', '# iri-lint-disable-next-line\n$&');
  expect(await placesOf(silenced)).toEqual(['8:35 ILLEGAL_PERCENT_ENCODING']);
});

test('a bar separates values only in the columns that have several, and only if it is not escaped', async () => {
  const text = TABLE.replace('EX:ann', String.raw`EX:a\|n|EX:\\`).replace(
    '/why',
    String.raw`/w\|y|https://example.org/b`,
  );
  expect(irisOf(text).slice(6)).toEqual(
    ['ex/a|n', 'ex/\\', 'ex/bob', 'w|y', 'b'].map((path) => `term https://example.org/${path}`),
  );
  expect(fixText(text, { name: 'a.sssom.tsv' })).toContain('EX:a%7Cn|');
  const twoObjects = TABLE.replace('OT:1', 'OT:1|OT:2');
  expect(await placesOf(twoObjects)).toEqual([expect.stringMatching(/^7:36 /)]);
  expect((await check('a.tsv', twoObjects)).notes).toContainEqual(expect.stringContaining('one value in object_id'));
  expect(fixText(twoObjects, { name: 'a.sssom.tsv' })).toBe(twoObjects);
});

test.each(['mapping_source', 'curation_rule', 'issue_tracker_item', 'object_preprocessing', 'mapping_tool_id'])(
  'the column %s holds identifiers',
  (name) => expect(irisOf(TABLE.replace('author_id', name).replace('|EX:bob', ''))).toContain(IRIS[6]),
);

test('identifiers and namespaces are spell-checked, and the other addresses are not', async () => {
  const typo = 'http://www.w3.org/2004/02/skos/core#exactmatch';
  const row = ROW.replace('https://example.org/why', typo);
  const text =
    HEADER.replace('https://example.org/ex/', 'https://www.w3.org/ns/prov#') +
    COLUMNS +
    row +
    row.replace('Match', 'match');
  expect(await placesOf(text)).toEqual(['2:9 NAMESPACE_NEAR_MISS', '8:21 UNKNOWN_TERM']);
  expect((await check('a.tsv', text, { rules: { UNKNOWN_TERM: 'off' } })).places).toHaveLength(1);
});

test('a table without the three columns of a mapping is not SSSOM', () => {
  expect(irisOf(COLUMNS.replace('object_id', 'target') + ROW)).toEqual(['term https://example.org/why']);
});

test.each([TABLE, fromSpreadsheet(TABLE).replaceAll('\n', '\r\n')])(
  'cuts change nothing, and damage is survived',
  (text) => {
    const source = `${text}"EX:a""b"\t\tNO:p\thttps://example.org/o\n`;
    expectSameWhereverCut(createTsvReader, source);
    expectToSurviveMutations(createTsvReader, source, ['#', '"', '""', '\t', '|', ':', ': ', '&a ', '*a', '[', '---']);
  },
);
