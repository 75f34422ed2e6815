import { readFileSync } from 'node:fs';
import { check, samples } from '../commands/harness';
import { buildPlayground, open, page, texts, verdict } from './harness';

const TURTLE = `@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
<http://example.org/a b> rdfs:lable <http://example.org/c d> .
`;

const press = (name: string) => page.getByRole('button', { name, exact: true }).first().click();
const showFileView = () => page.getByRole('link', { name: 'A file' }).click();
const awaitVerdict = (words: string) => page.getByRole('status').getByText(words, { exact: true }).waitFor();
const awaitProblem = (words: RegExp) => page.getByRole('alert').getByText(words).waitFor();
const write = (text: string) => page.getByLabel('Text', { exact: true }).fill(text);

async function choose(name: string, content: string | Buffer) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press('Open a file…')]);
  await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
}

async function drop(name: string, text: string) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, content]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], fileName));
      return transfer;
    },
    [name, text],
  );
  await page.dispatchEvent('header', 'drop', { dataTransfer });
  await page.waitForFunction((wanted) => document.querySelector('#name').value === wanted, name);
}

async function save(encoding = 'utf8') {
  const [download] = await Promise.all([page.waitForEvent('download'), press('Save')]);
  return [download.suggestedFilename(), readFileSync(await download.path(), encoding)];
}

beforeAll(() => void buildPlayground());
beforeEach(async () => {
  await open();
  await showFileView();
});

test('pasted text has its findings marked and listed, and is fixed step by step', async () => {
  await write(TURTLE);
  await awaitVerdict('2 errors, 1 warning');
  expect(await texts('#listing mark')).toEqual([' ', 'lable', ' ']);
  expect((await texts('#findings h3'))[2]).toBe('UNKNOWN_TERM warning at line 2, column 31');

  await press('Apply fix for WHITESPACE');
  expect(await page.inputValue('#text')).toBe(TURTLE.replace('a b', 'a%20b'));
  await press('Apply safe fixes');
  expect([await verdict(), await page.isDisabled('#fix-safe')]).toEqual(['1 warning', true]);
  await press('Apply unsafe fixes too');
  expect(await verdict()).toBe('No findings');
  await press('Undo');
  expect(await save()).toEqual(['text.ttl', TURTLE.replace('a b', 'a%20b').replace('c d', 'c%20d')]);
});

test('a file that is dropped on the other view is opened, and saved with its BOM and line breaks', async () => {
  const text = '\uFEFFhttp://example.org/𝒜 b\r\nhttp://example.org/c\nhttp://example.org/d e\r\n';
  await page.getByRole('link', { name: 'One IRI' }).click();
  await drop('links.urls', text);
  expect(await texts('#listing mark.error')).toEqual([' ', ' ']);
  await press('Apply safe fixes');
  expect(await save()).toEqual(['links.urls', text.replaceAll(' ', '%20')]);
});

test("typing keeps a file's kind of line break", async () => {
  await choose('a.csv', 'name,url\r\na,http://example.org/a b\r\n');
  await awaitVerdict('1 error');
  await press('at line 2, column 23');
  await page.focus('#text');
  await page.keyboard.type('-');
  await awaitVerdict('No findings');
  expect(await save()).toEqual(['a.csv', 'name,url\r\na,http://example.org/a-b\r\n']);
});

test('every format is read and fixed', async () => {
  for (const [name, text] of Object.entries(samples('a b'))) {
    await drop(name, text);
    expect([name, await texts('#listing mark')]).toEqual([name, [' ']]);
    await press('Apply safe fixes');
    expect(await page.inputValue('#text')).toBe(samples('a%20b')[name]);
  }
});

test('text whose format is a guess is fixed only once the format is chosen', async () => {
  await write('name\turl\na\thttp://example.org/a b\nb\thttp://example.org/b\tmore\n');
  await page.getByText('the format is only a guess').waitFor();
  expect(await page.isDisabled('#fix-safe')).toBe(true);
  await page.getByLabel('Format').selectOption('tsv');
  await press('Apply safe fixes');
  expect(await page.inputValue('#text')).toContain('a%20b');
});

test('it says how many IRIs were checked, and never calls a file clean if none was', async () => {
  await choose('a.csv', 'name,note\nAda,see example.org\nBo,x\n');
  await awaitVerdict('Nothing was checked');
  await page.getByLabel('Columns').fill('nome');
  await awaitProblem(/nome/);
  await page.getByLabel('Columns').fill('name, note');
  await page.getByText('Checked 4 IRIs.').waitFor();
  expect(await verdict()).toMatch(/error/);
  await choose('a.json', '{"a": "x", "b": "http://example.org/"}');
  await page.getByText('Checked 1 IRI.').waitFor();
  await page.getByLabel('Keys').fill('a');
  await awaitVerdict('1 error');
  await choose('empty.csv', '');
  await page.getByText('the file is empty').waitFor();
});

test('a file in another encoding has the findings of the command, and is saved as it was stored', async () => {
  const text = 'name,url\nZoë,http://example.org/a b\nBo,http://example.org/\xA0\n';
  const files = { 'wide.csv': Buffer.from(text, 'utf16le'), 'legacy.csv': Buffer.from(text, 'latin1') };
  for (const [name, bytes] of Object.entries(files)) {
    await choose(name, bytes);
    await page.getByText(name === 'wide.csv' ? 'read as UTF-16LE' : 'read as Windows-1252').waitFor();
    const { findings } = await check(name, bytes);
    const expected = findings.map(
      (each) => `${each.code} ${each.severity} at line ${each.line}, column ${each.column}`,
    );
    expect((await texts('#findings h3')).sort()).toEqual(expected.sort());
  }
  await press('Apply safe fixes');
  expect(await save('latin1')).toEqual(['legacy.csv', text.replace('a b', 'a%20b')]);
  await page.locator('#text').pressSequentially('語');
  await press('Save');
  await awaitProblem(/cannot be written in Windows-1252/);
});

test('other text does not inherit the format of an example, and Undo brings back what an example replaced', async () => {
  await write(TURTLE);
  await press('CSV');
  await write('');
  await write(`${TURTLE}<http://example.org/g> { }`);
  await awaitVerdict('2 errors, 1 warning');
  expect([await page.inputValue('#name'), await texts('#format :checked')]).toEqual(['', ['Detected: TriG']]);
  await press('Undo');
  expect(await page.inputValue('#name')).toBe('people.csv');
  await press('Undo');
  expect([await page.inputValue('#text'), await texts('#format :checked')]).toEqual([TURTLE, ['Detected: Turtle']]);
});

test('an error is shown before any number of warnings, and a click leads to its line', async () => {
  await drop('a.urls', `${'http://example.org/undefined\n'.repeat(300)}http://example.org/a b\n`);
  expect((await texts('#findings h3'))[0]).toBe('WHITESPACE error at line 301, column 21');
  await page.locator('#findings li p').first().click();
  const line = await page.locator(':focus').evaluate((focused) => {
    const { top, bottom } = focused.getBoundingClientRect();
    return [focused.dataset.line, top >= 0 && bottom <= innerHeight];
  });
  expect(line).toEqual(['301', true]);
});

test('what cannot be read is refused with a reason, without the results of the text before it', async () => {
  await write(TURTLE);
  await awaitVerdict('2 errors, 1 warning');
  await choose('zeros.csv', Buffer.alloc(2000));
  await awaitProblem(/^zeros\.csv was not opened: this is a binary file/);
  expect(await page.isHidden('#results')).toBe(true);
  await press('Undo');
  expect(await page.inputValue('#text')).toBe(TURTLE);
  await choose('large.nt', '#'.repeat(6 * 2 ** 20));
  await awaitProblem(/larger than 5 MB/);
  await choose('a.xlsx', 'PK\x03\x04');
  await awaitProblem(/This page reads only text/);
  await choose('deep.json', '['.repeat(2000));
  await awaitProblem(/cannot be read from line 1 on/);
  expect(await page.isHidden('#results')).toBe(true);
});

test('a long file shows the lines around its first findings, and is fixed whole', async () => {
  const text = `${'http://example.org/a\n'.repeat(9)}http://example.org/a b\n`.repeat(300);
  await drop('a.urls', text);
  expect([await verdict(), await page.textContent('#findings-remark')]).toEqual([
    '300 errors',
    'And 100 more findings.',
  ]);
  const numbers = await page.locator('.line').evaluateAll((lines) => lines.map(({ dataset }) => Number(dataset.line)));
  expect([...numbers.slice(0, 9), numbers.at(-1)]).toEqual([1, 2, 3, 8, 9, 10, 11, 12, 18, 2002]);
  await press('Apply safe fixes');
  expect(await verdict()).toBe('No findings');
});

test('text stays text, what is invisible shows, and a password is masked', async () => {
  await drop('<b>.urls', 'http://example.org/<img src=x>&amp;\u202E\nftp://bob:secret@example.org/');
  expect(await page.locator('main img, main b').count()).toBe(0);
  expect(await texts('#listing code')).toEqual([
    'http://example.org/<img src=x>&amp;<U+202E>',
    'ftp://bob:******@example.org/',
  ]);
  expect(await page.textContent('#results')).not.toContain('secret');
});

test('it fits a phone with every example, and with a minified file', async () => {
  await open({ viewport: { width: 320, height: 640 } });
  await showFileView();
  const width = () => page.evaluate(() => document.documentElement.scrollWidth);
  for (const example of ['Turtle', 'CSV', 'JSON-LD']) {
    await press(example);
    expect([await verdict(), await width()]).toEqual([expect.stringMatching(/error.*warning/), 320]);
  }
  await drop(
    'a.json',
    JSON.stringify([...Array(2000).fill('a'), 'a b'].map((path) => ({ url: `http://example.org/${path}` }))),
  );
  expect([await texts('#listing mark'), await width()]).toEqual([[' '], 320]);
  expect((await page.textContent('#listing')).length).toBeLessThan(400);
});
