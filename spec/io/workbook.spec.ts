import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { filter, fix, lint, list } from '../../src/lint';
import { all, brief, check, collector, folderWith } from '../commands/harness';
import { zipOf } from './zip-writer';

const BAD = 'https://example.org/a b';
const TYPES = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

const relationships = (pairs) =>
  `<Relationships>${pairs.map(([type, target], id) => `<Relationship Id="r${id}" Type="${TYPES}/${type}" Target="${target}"/>`).join('')}</Relationships>`;

/** The parts of a workbook. A sheet is the XML of its rows, or `{ rows, links, targets }`. */
function partsOf(sheets, strings = '') {
  const names = Object.keys(sheets);
  const parts = {
    '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook><sheets>${names.map((name, id) => `<sheet name="${name}" r:id="r${id}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships([
      ...names.map((_, id) => ['worksheet', `sheets/${id}.xml`]),
      ['sharedStrings', '/xl/strings.xml'],
    ]),
    'xl/strings.xml': `<sst>${strings}</sst>`,
  };
  Object.values(sheets).forEach((sheet, id) => {
    const { rows = sheet, links = '', targets = [] } = sheet;
    parts[`xl/sheets/${id}.xml`] =
      `<worksheet><sheetData>${rows}</sheetData><hyperlinks>${links}</hyperlinks></worksheet>`;
    parts[`xl/sheets/_rels/${id}.xml.rels`] = relationships(targets.map((target) => ['hyperlink', target]));
  });
  return parts;
}

const bookOf = (...args) => zipOf(partsOf(...args));
const cell = (text) => (text.startsWith('<c') ? text : `<c t="inlineStr"><is><t>${text}</t></is></c>`);
const rowsOf = (...rows) => rows.map((cells) => `<row>${cells.map(cell).join('')}</row>`).join('');
const listed = async (book) =>
  (await all(list({ name: 'a.xlsx', stream: [book] }))).map(({ line, column, iri }) => `${line}:${column} ${iri}`);
const inSheets = (findings) => findings.map((finding) => `${basename(finding.file)}:${brief(finding)}`);

const TWO_SHEETS = bookOf({
  Z: rowsOf(['url'], [BAD]),
  'A &amp; B.csv': rowsOf(['id', 'link'], ['1', BAD]),
  Empty: '',
});
const FOUND = ['Z:2:1 WHITESPACE', 'A & B.csv:2:2 WHITESPACE'];

test('each sheet is a file, in the order of the tabs', async () => {
  const { findings, summary } = await check('a.xlsx', TWO_SHEETS);
  expect(findings.map(({ file }) => file)).toEqual(['a.xlsx/Z', 'a.xlsx/A & B.csv']);
  expect(summary).toMatchObject({ files: 3, errors: 2, fixable: 0 });
});

test.each([
  ['a.xlsx', TWO_SHEETS, {}],
  ['a.xlsm.gz', gzipSync(TWO_SHEETS), {}],
  ['a.zip', zipOf({ 'a.xlsx': TWO_SHEETS }), {}],
  ['download', TWO_SHEETS, { inputFormat: 'xlsx' }],
])('it is read from %s', async (name, content, options) => {
  expect(inSheets(await all(lint(join(folderWith({ [name]: content }), name), options)))).toEqual(FOUND);
});

test('every kind of cell gives its text', async () => {
  const strings = `<si/><si><r><t>https://example.org/</t></r><r><rPr><b/></rPr><t>rich</t></r><rPh><t>よみ</t></rPh></si>
    <si><t>https://example.org/a_x005F_x0020_b?c&amp;d_x0021_</t></si>`;
  const rows = `${rowsOf(['n', 'url'])}
    <row r="4"><c r="B4" t="s"><v>1</v></c></row>
    <row><c><v>2</v></c><c t="s"><v>2</v></c></row>
    <row><c/><c t="str"><f>A1&amp;A2</f><v>https://example.org/formula</v></c></row>
    <row><c/><c t="e"><v>#REF!</v></c></row>
    <x:row><x:c r="AB8" t="inlineStr"><x:is><x:t><![CDATA[https://example.org/far]]></x:t></x:is></x:c></x:row>`;
  expect(await listed(bookOf({ S: rows }, strings))).toEqual([
    '4:2 https://example.org/rich',
    '5:2 https://example.org/a_x0020_b?c&d!',
    '6:2 https://example.org/formula',
    '8:28 https://example.org/far',
  ]);
});

test("a hyperlink's target is read, and its text only if that is another address", async () => {
  const formula = (source) => `<c t="str"><f>${source}</f><v>Open</v></c>`;
  const rows = rowsOf(
    ...['link', 'Home', 'https://a.example', 'https://b.example/shown', 'Top', 'Report', 'Filled down'].map((text) => [
      text,
    ]),
    [formula('HYPERLINK("https://e.example/""q""","Open")')],
    [formula('HYPERLINK(B9,"Open")')],
  );
  const links = `<hyperlink ref="A2" r:id="r0" location="part"/><hyperlink ref="A3" r:id="r1"/><hyperlink ref="A4" r:id="r2"/>
    <hyperlink ref="A5" location="S!A1"/><hyperlink ref="A6:A7" r:id="r3"/><hyperlink ref="C20" r:id="r0"/>`;
  const targets = ['https://home.example/', 'https://a.example/', 'https://b.example/real', 'file:///C:\\a b.docx'];
  const book = bookOf({ S: { rows, links, targets } });
  expect(await listed(book)).toEqual([
    '2:1 https://home.example/#part',
    '3:1 https://a.example',
    '4:1 https://b.example/shown',
    '4:1 https://b.example/real',
    '8:1 https://e.example/"q"',
    '20:3 https://home.example/',
  ]);
  expect((await check('a.xlsx', book)).notes).toContain('hyperlinks to local files are not checked');
});

test.each([{}, { columns: ['Homepage'] }, { columns: ['2'] }, { separator: '+' }])(
  'titles, headings, empty rows and lists are as in CSV, with %j',
  async (options) => {
    const rows = [
      ['Staff', '', ''],
      ['', '', ''],
      ['name', 'homepage', 'note'],
      ['Ada', `https://example.org/1 | ${BAD}`, `see ${BAD} and more of it`],
      ['', 'Former staff', ''],
      ['Bo', 'n/a', 'https://example.org/^'],
      ['Cy', 'example.org/c', ''],
      ['Di', 'https://example.org/2+https://example.org/3', ''],
    ];
    const outcomeOf = async (name, content) => {
      const { findings, notes, summary } = await check(name, content, options);
      return { found: findings.map(({ line, code, iri }) => [line, code, iri]), notes, iris: summary.iris };
    };
    const ofCsv = await outcomeOf('a.csv', rows.join('\n'));
    expect(ofCsv.found.length).toBeGreaterThan(1);
    expect(await outcomeOf('a.xlsx', bookOf({ S: rowsOf(...rows) }))).toEqual(ofCsv);
  },
);

test('a column that is named must be in some sheet', async () => {
  const some = await check('a.xlsx', TWO_SHEETS, { columns: ['url'] });
  expect([inSheets(some.findings), some.failures]).toEqual([['Z:2:1 WHITESPACE'], []]);
  expect(some.notes).toContain('there is no column "url"; the sheet\'s header has columns "id", "link"');
  const none = await check('a.xlsx', TWO_SHEETS, { columns: ['uri'] });
  expect(none.failures.map(({ message }) => message)).toEqual(['there is no column "uri" in any sheet']);
});

test('in a folder it gets warnings and cannot fail the run, and a sheet can be excluded', async () => {
  const folder = folderWith({
    'a.xlsx': TWO_SHEETS,
    'b.xlsx': TWO_SHEETS.subarray(0, 99),
    '~$a.xlsx': '\x03Ada \0\0\0',
  });
  expect((await all(lint(folder))).map(({ severity }) => severity)).toEqual(['warning', 'warning']);
  expect(inSheets(await all(lint(folder, { exclude: ['Z'] })))).toEqual(FOUND.slice(1));
});

test('fix and filter say once that they cannot write it', async () => {
  const path = join(folderWith({ 'a.xlsx': TWO_SHEETS }), 'a.xlsx');
  const { stream: output, bytes } = collector();
  for (const run of [
    (options) => fix(path, options),
    (options) => filter(path, { output, rejects: output, ...options }),
  ]) {
    const failures = [];
    await all(run({ onFailure: ({ message }) => failures.push(message) }));
    expect(failures).toEqual([expect.stringContaining('a workbook is only read, not written')]);
  }
  expect(readFileSync(path)).toEqual(TWO_SHEETS);
  expect(bytes()).toHaveLength(0);
});

const PARTS = partsOf({ S: rowsOf(['url'], [BAD]) });
const withSheet = (xml) => zipOf({ ...PARTS, 'xl/sheets/0.xml': xml });

test('a part may be in UTF-16, and CSV may be named like a workbook', async () => {
  const utf16 = withSheet(Buffer.from(`\uFEFF${PARTS['xl/sheets/0.xml']}`, 'utf16le'));
  expect((await check('a.xlsx', utf16)).places).toEqual(['2:1 WHITESPACE']);
  expect((await check('a.xlsx', `id,url\n1,https://example.org/\n2,${BAD}\n`)).places).toEqual(['3:24 WHITESPACE']);
});

test.each([
  ['a.xls', Buffer.from('d0cf11e0a1b11ae1', 'hex'), /such as \.xls .* save it as \.xlsx or CSV/],
  ['a.xlsx', Buffer.from('d0cf11e0a1b11ae1', 'hex'), /a workbook with a password/],
  [
    'a.ods',
    `PK\x03\x04${'\0'.repeat(26)}mimetypeapplication/vnd.oasis.opendocument.spreadsheet`,
    /\(\.ods\); save it as \.xlsx or CSV/,
  ],
  ['a.xlsx', '', /^this is not a workbook/],
  ['a.xlsx', zipOf({ 'a.txt': 'a' }), /^this is not a workbook/],
  ['a.xlsx', zipOf({ ...PARTS, 'xl/workbook.xml': '<document/>' }), /is not a workbook/],
  ['a.xlsx', TWO_SHEETS.subarray(0, -30), /cut off or damaged/],
  [
    'a.xlsx',
    withSheet('<worksheet><sheetData>'),
    /^the workbook is damaged \(xl\/sheets\/0\.xml is not well-formed XML\)$/,
  ],
  ['a.xlsx', bookOf({ S: '<row><c t="s"><v>7</v></c></row>' }), /a string that is missing/],
  ['a.xlsx', bookOf({ S: '<row><c r="ZZZ1"/></row>' }), /no valid address/],
  ['a.xlsx', zipOf(PARTS, { 'xl/strings.xml': 2 ** 28 + 1 }), /strings are held whole, up to 256 MB/],
  ['a.xlsx', zipOf(PARTS, { 'xl/sheets/0.xml': 2 ** 31 }), /expands to more than 1 GB/],
])('%s that cannot be read has one message (%#)', async (name, content, message) => {
  expect((await check(name, content)).failures.map((each) => each.message)).toEqual([expect.stringMatching(message)]);
});
