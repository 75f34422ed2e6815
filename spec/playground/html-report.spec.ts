import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { folderWith } from '../commands/harness';
import { repeated, report, reportOn, diagnosticsOf } from '../report/harness';
import { open, page, texts } from './harness';

const MARKUP = '</pre><b>bold</b>';
const LINES = [
  'http://example.org/red fox',
  `http://example.org/${'long'.repeat(90)} owl`,
  'http://example.org/%7Efox',
  `http://example.org/${MARKUP}`,
];

async function show(html: string, javaScriptEnabled = true): Promise<void> {
  const path = join(folderWith(), 'report.html');
  writeFileSync(path, html);
  await open({ viewport: { width: 360, height: 700 }, javaScriptEnabled }, pathToFileURL(path).href);
}

const showFiles = async (files: Parameters<typeof reportOn>[0]) =>
  show(await reportOn(files, {}, { outputFormat: 'html' }));
const spaced = (count: number, folder: string | number) =>
  repeated(count, (index) => `http://example.org/${folder}/a b${index}\n`).join('');

const visiblePlaces = (): Promise<string[]> => texts('details li:visible > :first-child');

test('a bar of the chart opens its group', async () => {
  await show(report('html', diagnosticsOf(LINES)));
  expect(await visiblePlaces()).toEqual([]);
  await page.getByRole('link', { name: 'WHITESPACE' }).click();
  expect(await visiblePlaces()).toEqual(['list.txt:1:23', 'list.txt:2:380']);
});

test('the search narrows the examples by every word', async () => {
  await show(report('html', diagnosticsOf(LINES)));
  await page.getByRole('searchbox').fill('FOX');
  expect(await visiblePlaces()).toEqual(['list.txt:1:23', 'list.txt:3:20']);
  await page.getByRole('searchbox').fill('fox warning');
  expect(await visiblePlaces()).toEqual(['list.txt:3:20']);
  expect(await page.locator('output').textContent()).toMatch(/: 1$/);
});

test('markup in the data shows as text, and nothing overflows a phone', async () => {
  await show(report('html', diagnosticsOf(LINES)));
  await page.getByRole('searchbox').fill('list.txt');
  expect(await page.getByText(MARKUP).count()).toBeGreaterThan(0);
  expect(await page.locator('b').count()).toBe(0);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360);
});

describe('a set whose last file is the worst', () => {
  const files = {
    ...Object.fromEntries(repeated(19, (index) => [`${index}-data.urls`, spaced(45, index)])),
    'data.urls': `http://example.org:99999/\n${spaced(500, 'last')}`,
  };

  test('has an example from every listed file', async () => {
    await showFiles(files);
    for (const name of Object.keys(files)) {
      await page.getByRole('searchbox').fill(name);
      expect((await visiblePlaces()).filter((place) => place.startsWith(name))).not.toEqual([]);
    }
  });

  test("leads from a file's row to just its examples, errors first", async () => {
    await showFiles(files);
    await page.locator('td a').first().click();
    expect(await visiblePlaces()).toEqual(['data.urls:2:26', 'data.urls:1:20']);
    expect((await page.locator('details li:visible').first().boundingBox())!.y).toBeLessThan(700);
  });

  test('leads to a group without the script', async () => {
    await show(await reportOn(files, {}, { outputFormat: 'html' }), false);
    await page.locator('td a').first().click();
    expect(await page.locator(':target').getAttribute('id')).toBe('error-WHITESPACE');
  });
});

test('a file with many warnings is listed among more than 50 that have an error', async () => {
  await showFiles({
    ...Object.fromEntries(repeated(60, (index) => [`${index}.urls`, spaced(1, index)])),
    'ports.urls': repeated(900, (index) => `http://example.org:99999/${index}\n`).join(''),
  });
  expect(await page.locator('td a').count()).toBe(50);
  expect(await texts('tr:has-text("ports.urls") td')).toEqual(['ports.urls', '0', '900']);
});

test('a file that could not be read is named, with the reason', async () => {
  await showFiles({ 'good.urls': 'http://example.org/\n', '<b>cut.nt.gz': Buffer.from([0x1f, 0x8b, 8, 0]) });
  expect(await texts('ul.error li:visible')).toEqual([expect.stringMatching(/^<b>cut\.nt\.gz: .*(?:cut off|damaged)/)]);
});

test('the fix that is shown is the whole fix', async () => {
  await showFiles({ 'a.ttl': '<Val de Loire> a <http://example.org/Region> .\n' });
  expect(await texts('pre.good')).toEqual(['safe fix: Val%20de%20Loire']);
});

test('on a phone a short name keeps to one line, and a long path wraps between its folders', async () => {
  const long = `${'folder-name/'.repeat(6)}${'x'.repeat(60)}.urls`;
  await showFiles({ 'places-2024-export.urls': spaced(1200, 1), [long]: spaced(1, 2) });
  const heights = await page.locator('td .name').evaluateAll((all) => all.map((each) => each.clientHeight));
  expect(new Set(heights.slice(0, -1)).size).toBe(1);
  expect(heights.at(-1)).toBeGreaterThan(heights[0]);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360);
});
