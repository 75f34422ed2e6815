import catalogue from '../../violation-codes.json';
import { IRIFactory } from '../../src';
import { factoryOptionsOf } from '../../src/linter/settings';
import { visible } from '../../src/util/describe';
import { buildPlayground, open, page, texts, verdict } from './harness';

const type = (text: string) => page.getByLabel('IRI', { exact: true }).fill(text);
const codes = () => texts('#violations h3 code');

let buildOutput: string;
beforeAll(() => void (buildOutput = buildPlayground()));
beforeEach(() => open());

describe('the playground', () => {
  it('states the size of the core when it is built', () => {
    expect(buildOutput).toMatch(/^core: \d+ kB minified, \d+ kB gzipped$/m);
  });

  it('labels each component, in a colour of its own', async () => {
    await type('https://mira@example.org:8443/a/b?c=d#e');
    const pieces = page.locator('.piece:not(.delimiter)');
    expect(await pieces.locator('code').allTextContents()).toEqual([
      'https',
      'mira',
      'example.org',
      '8443',
      '/a/b',
      'c=d',
      'e',
    ]);
    expect((await pieces.locator('small').allTextContents()).join(' ')).toBe(
      'scheme userinfo host port path query fragment',
    );
    const colours = await pieces.evaluateAll((all) => all.map((piece) => getComputedStyle(piece).color));
    expect(new Set(colours).size).toBe(7);
  });

  it('underlines and explains violations, and applies their fixes', async () => {
    await type('http://example.org:80/a b');
    expect(await verdict()).toBe('1 error, 1 warning');
    expect(await codes()).toEqual(['DEFAULT_PORT_SHOULD_BE_OMITTED', 'WHITESPACE']);
    expect(await texts('mark.error')).toEqual([' ']);
    expect(await page.locator('#violations li.error').textContent()).toContain(
      catalogue.find(({ code }) => code === 'WHITESPACE').advice,
    );
    await page.getByRole('button', { name: 'Apply fix for WHITESPACE' }).click();
    await page.getByRole('button', { name: /Apply unsafe fix/ }).click();
    expect([await page.inputValue('#iri'), await verdict()]).toEqual(['http://example.org/a%20b', 'No violations']);
  });

  it('warns of what iri-lint show warns of', async () => {
    await type('https://example.org/people/undefined');
    expect(await codes()).toEqual(['PLACEHOLDER']);
  });

  it('undoes a fix and an example', async () => {
    await type('http://example.org/a b');
    await page.getByRole('button', { name: 'Apply fix for WHITESPACE' }).click();
    await page.getByRole('button', { name: 'URN' }).click();
    const undo = page.getByRole('button', { name: 'Undo' });
    await undo.click();
    expect(await page.inputValue('#iri')).toBe('http://example.org/a%20b');
    await undo.click();
    expect([await page.inputValue('#iri'), await undo.isDisabled()]).toEqual(['http://example.org/a b', true]);
  });

  it("drops an example's base when another IRI is typed, and keeps the user's", async () => {
    await page.getByRole('button', { name: 'Relative' }).click();
    await type('a');
    expect(await page.inputValue('#base')).toBe('');
    await page.fill('#base', 'http://example.org/');
    await type('b');
    expect(await page.inputValue('#base')).toBe('http://example.org/');
  });

  it('gives the repaired, normalised, ASCII and Unicode forms', async () => {
    await type('HTTP://bücher.example/%C3%A4/./b');
    expect(await texts('#forms dd')).toEqual([
      'HTTP://bücher.example/%C3%A4/./b',
      'http://bücher.example/ä/b',
      'HTTP://xn--bcher-kva.example/%C3%A4/./b',
      'HTTP://bücher.example/ä/./b',
    ]);
    await type('http://example.org/a b');
    expect((await texts('#forms dd'))[0]).toBe('http://example.org/a%20b');
  });

  it('resolves and relativizes against a base, and says when the base is wrong', async () => {
    const base = page.getByRole('textbox', { name: 'Base' });
    await type('/a/c/./d');
    await base.fill('http://example.org/a/b/');
    expect(await texts('#against-base dd')).toEqual(['http://example.org/a/c/d', '../c/d']);
    await base.fill('http://example.org/%');
    expect(await page.textContent('#base-problem')).toMatch(/^ILLEGAL_PERCENT_ENCODING/);
    await base.fill('');
    expect(await texts('#against-base dd')).toEqual([]);
  });

  it('works by keyboard alone', async () => {
    const { keyboard } = page;
    for (let stop = 0; stop <= (await page.locator('nav a').count()); stop++) await keyboard.press('Tab');
    await keyboard.press('ControlOrMeta+A');
    await keyboard.type('größe\n');
    expect([await page.inputValue('#iri'), await verdict()]).toEqual(['größe', 'No violations']);
    const examples = await page.locator('#examples button').count();
    for (let stop = 0; stop <= examples; stop++) await keyboard.press('Tab');
    await keyboard.press('ArrowRight');
    expect(await codes()).toEqual(['REQUIRED_COMPONENT_MISSING']);
    await keyboard.press('ArrowLeft');
    await keyboard.press('ArrowLeft');
    expect(await codes()).toEqual(['NON_URI_CHARACTER']);
    for (const key of ['Tab', 'Tab', 'Enter']) await keyboard.press(key);
    expect(await page.inputValue('#iri')).toBe('gr%C3%B6%C3%9Fe');
    expect(await page.locator(':focus').textContent()).toBe('Violations');
  });

  it('keeps input as text, and shows what is invisible', async () => {
    const markup = 'http://example.org/<img src=x><b>&amp;</b>';
    await type(`${markup}\u202E`);
    await page.fill('#base', markup);
    expect(await page.locator('main img, main b').count()).toBe(0);
    expect((await texts('.piece code')).join('')).toBe(`${markup}<U+202E>`);
  });

  it("agrees with Node on the catalogue's examples, and loses no character or number", async () => {
    const factory = new IRIFactory(factoryOptionsOf({ allowRelative: true }));
    // A text field cannot hold a carriage return.
    const examples = catalogue.flatMap(({ bad, good }) => [...bad, ...good]).filter((text) => !text.includes('\r'));
    const shown = await page.evaluate((inputs) => {
      const field = document.querySelector('textarea');
      const all = (selector: string) => [...document.querySelectorAll(selector)].map((each) => each.textContent);
      return inputs.map((input) => {
        field.value = input;
        field.dispatchEvent(new Event('input'));
        return [all('.piece code').join(''), all('#violations h3 code'), all('sup').length, all('#forms dd')[2]];
      });
    }, examples);
    const expected = examples.map((text) => {
      const iri = factory.create(text);
      const found = iri.violations().map(({ code }) => code);
      return [visible(text), found, found.length, visible(iri.toASCIIString())];
    });
    expect(shown).toEqual(expected);
  });

  it('fits a phone with every example, and with a long IRI', async () => {
    await open({ viewport: { width: 320, height: 640 }, hasTouch: true });
    const width = () => page.evaluate(() => document.documentElement.scrollWidth);
    const seen = new Set();
    for (const example of await page.locator('#examples button').all()) {
      await example.tap();
      seen.add(await page.inputValue('#iri'));
      expect(await width()).toBe(320);
    }
    expect(seen.size).toBe(await page.locator('#examples button').count());
    await type(`http://${'a'.repeat(300)}/%7e${'b'.repeat(2000)}`);
    expect(await width()).toBe(320);
  });

  it.each(['light', 'dark'] as const)('has text of enough contrast in the %s scheme', async (colorScheme) => {
    await open({ colorScheme });
    await type('https://mira@example.org:443/a b?c#d');
    const { card, inks } = await page.evaluate(() => ({
      card: getComputedStyle(document.querySelector('.card')).backgroundColor,
      inks: [...document.querySelectorAll('.piece, h2, h3, p, a, dd')].map((each) => getComputedStyle(each).color),
    }));
    expect(luminance(card) > 0.5).toBe(colorScheme === 'light');
    expect(inks.filter((ink) => contrast(ink, card) < 4.5)).toEqual([]);
  });
});

// https://www.w3.org/TR/WCAG22/#dfn-relative-luminance
function luminance(rgb: string): number {
  const [red, green, blue] = rgb
    .match(/\d+/g)
    .map((value) => Number(value) / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function contrast(a: string, b: string): number {
  const ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
  return Math.max(ratio, 1 / ratio);
}
