// Parquet and workbooks as other programs write them.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { openParquet } from '../../src/io/parquet';
import { randomAccessToBytes } from '../../src/io/random-access';
import { lint, list } from '../../src/lint';
import { jsonLines, sh } from '../cli/harness';
import { all, folderWith } from '../commands/harness';
import { dataPath, readData } from './shared';

const run = (cwd, program, ...args) =>
  execFileSync(program, args, { cwd, encoding: 'utf8', maxBuffer: 2 ** 28, stdio: 'pipe' });
const duckdb = (cwd, sql) => run(cwd, 'duckdb', '-jsonlines', '-c', sql);
// Debian installs openpyxl for its own Python, which need not be the first on the path.
const openpyxl = (cwd, code) => run(cwd, '/usr/bin/python3', '-c', `import csv, openpyxl\n${code}`);
const libreOffice = (cwd, file, format, ...args) =>
  run(
    cwd,
    'soffice',
    `-env:UserInstallation=${pathToFileURL(join(cwd, 'profile'))}`,
    '--headless',
    ...args,
    '--convert-to',
    format,
    '--outdir',
    'saved',
    file,
  );

describe('the web corpus gives the same findings as in CSV', () => {
  const addresses = readData('corpora/web-urls.txt').slice(1).trimEnd().split(/\r?\n/);
  const rows = addresses.map((address, index) => `${index},"${address.replaceAll('"', '""')}"\n`);
  const cwd = folderWith({ 'web.csv': `id,url\n${rows.join('')}` });

  /** The header takes a line of CSV and a row of a sheet, but none of Parquet. */
  async function outcomeOf(name, options) {
    const results = lint(join(cwd, name), options);
    const shift = name.endsWith('.parquet') ? 1 : 0;
    const findings = (await all(results)).map(({ line, code, severity, start, end, iri, message }) =>
      [line + shift, code, severity, start, end, iri, message].join(' '),
    );
    return { findings, iris: results.summary.iris };
  }

  const OPTIONS = [{}, { columns: ['url'] }];
  const expected = [];
  beforeAll(async () => {
    for (const options of OPTIONS) expected.push(await outcomeOf('web.csv', options));
    expect(expected[0].findings.length).toBeGreaterThan(1000);
  });

  async function expectSame(name) {
    for (const [index, options] of OPTIONS.entries()) expect(await outcomeOf(name, options)).toEqual(expected[index]);
  }

  test.each([
    ...['uncompressed', 'snappy', 'gzip', 'zstd', 'brotli', 'lz4_raw'].map((codec) => `COMPRESSION ${codec}`),
    'PARQUET_VERSION v2, ROW_GROUP_SIZE 4096',
    'DICTIONARY_SIZE_LIMIT 100000, STRING_DICTIONARY_PAGE_SIZE_LIMIT 100000000',
  ])('in Parquet from DuckDB with %s', async (options) => {
    duckdb(cwd, `COPY (FROM read_csv('web.csv', quote = '"', escape = '"')) TO 'web.parquet' (${options})`);
    await expectSame('web.parquet');
  });

  test('in a workbook from openpyxl', async () => {
    openpyxl(
      cwd,
      `book = openpyxl.Workbook(write_only=True)
sheet = book.create_sheet()
for row in csv.reader(open('web.csv', encoding='utf-8', newline='')): sheet.append(row)
book.save('web.xlsx')`,
    );
    await expectSame('web.xlsx');
  });

  test('in a workbook from LibreOffice', async () => {
    // The numbers stand for the comma, the double quote and UTF-8.
    libreOffice(cwd, 'web.csv', 'xlsx', '--infilter=CSV:44,34,76');
    await expectSame('saved/web.xlsx');
  });
});

describe('a workbook with a title, links and formulas', () => {
  const cwd = folderWith();
  beforeAll(() => {
    openpyxl(
      cwd,
      `book = openpyxl.Workbook()
sheet = book.active
sheet.title = 'Staff'
for row in [['Our staff'], [], ['name', 'homepage'], ['Ada', 'https://example.org/a'], ['Bo', 'Home page'],
    ['Cy', '=HYPERLINK("https://example.org/c","Open")'], ['Di', '="https://example.org/"&"d"']]: sheet.append(row)
sheet['B5'].hyperlink = 'https://example.org/b#top'
hidden = book.create_sheet('Hidden')
hidden.sheet_state = 'hidden'
hidden['C2'] = 'https://example.org/é\\nhttps://example.org/f'
book.save('a.xlsx')`,
    );
    for (const format of ['xlsx', 'xls', 'ods']) libreOffice(cwd, 'a.xlsx', format);
  });
  const listed = async (name) =>
    (await all(list(join(cwd, name)))).map(
      ({ file, line, column, iri }) => `${file.split('/').at(-1)}:${line}:${column} ${iri}`,
    );
  const STAFF = [
    'Staff:4:2 https://example.org/a',
    'Staff:5:2 https://example.org/b#top',
    'Staff:6:2 https://example.org/c',
  ];
  const HIDDEN = ['Hidden:2:3 https://example.org/é', 'Hidden:2:3 https://example.org/f'];

  test('from openpyxl, which stores no value for a formula', async () => {
    expect(await listed('a.xlsx')).toEqual([...STAFF, ...HIDDEN]);
  });

  test('from LibreOffice', async () => {
    expect(await listed('saved/a.xlsx')).toEqual([...STAFF, 'Staff:7:2 https://example.org/d', ...HIDDEN]);
  });

  test.each(['xls', 'ods'])('saved as .%s is refused with advice', async (extension) => {
    await expect(listed(`saved/a.${extension}`)).rejects.toThrow('save it as .xlsx or CSV');
  });
});

test('the built command reads a folder of parts alike on workers, without WebAssembly, and from a tar archive', () => {
  const cwd = folderWith();
  const url = `'https://example.org/' || md5(i::VARCHAR) || if(i % 50000 = 0, ' x', '')`;
  duckdb(
    cwd,
    `COPY (SELECT i % 7 AS part, ${url} AS url FROM range(450000) AS numbers(i)) TO 'a.parquet' (PARTITION_BY part)`,
  );
  const found = (command) =>
    jsonLines(sh(`${command} --output-format jsonl`, cwd).stdout)
      .map(({ file, line }) => `${file.replace('a.tgz/', '')}:${line}`)
      .sort();
  const expected = found('iri-lint a.parquet --threads 1');
  expect(expected).toHaveLength(9);
  expect(found('iri-lint a.parquet --threads 3')).toEqual(expected);
  expect(found('NODE_OPTIONS=--jitless iri-lint a.parquet/part=0')).toEqual(
    expected.filter((each) => each.includes('part=0')),
  );
  expect(found('tar -czf a.tgz a.parquet && iri-lint a.tgz')).toEqual(expected);
});

const SAMPLES = process.env.PARQUET_TESTING ?? dataPath('suites/parquet-testing');

(existsSync(SAMPLES) ? describe : describe.skip)('apache/parquet-testing', () => {
  const folder = join(SAMPLES, 'data');
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith('.parquet')) : [];
  const REFUSED = {
    'large_string_map.brotli.parquet': 'more than 512 MB',
    'rle-dict-uncompressed-corrupt-checksum.parquet': 'wrong checksum',
  };

  /** The strings in a value. Those that are keys of a map cannot be told from the names of a struct. */
  const stringsIn = (value) => (typeof value === 'string' ? [value] : Object.values(value ?? {}).flatMap(stringsIn));

  test('gives the text that DuckDB reads', async () => {
    let [comparedFiles, comparedValues] = [0, 0];
    for (const name of names) {
      const table = openParquet(randomAccessToBytes(readFileSync(join(folder, name))));
      const { schema } = table;
      const reading = all(table.cells([...schema.keys()].filter((index) => schema[index].type !== 'other')));
      if (name in REFUSED) {
        await expect(reading).rejects.toThrow(REFUSED[name]);
        continue;
      }
      const cells = (await reading).flat();
      if (cells.length === 0) continue;
      let rows;
      try {
        rows = jsonLines(
          duckdb(folder, `SELECT to_json(COLUMNS(*)) FROM read_parquet('${name}', binary_as_string = true)`),
        );
      } catch {
        // DuckDB lacks the older LZ4, and refuses bytes that are not UTF-8.
        continue;
      }
      const columns = rows.map((row) => Object.values(row));
      const ours = cells.filter(({ index }) => !schema[index].name.endsWith('.key'));
      const textColumns = [...new Set(ours.map(({ index }) => schema[index].column))].sort((a, b) => a - b);
      const theirs = columns.flatMap((values, at) =>
        textColumns.flatMap((column) =>
          stringsIn(values[column - 1])
            .filter(Boolean)
            .map((text) => `${at + 1}:${column} ${text}`),
        ),
      );
      expect([name, ours.map(({ row, index, text }) => `${row}:${schema[index].column} ${text}`).sort()]).toEqual([
        name,
        theirs.sort(),
      ]);
      comparedFiles++;
      comparedValues += theirs.length;
    }
    expect(comparedFiles).toBeGreaterThan(20);
    expect(comparedValues).toBeGreaterThan(10_000);
  });
});
