import fc from 'fast-check';
import { IRIFactory, type FactoryOptions } from '../../src';
import { FastPath } from '../../src/rules/fast-path';
import { inspect } from '../../src/rules/inspect';
import { RuleSettings } from '../../src/rules/rule-settings';
import { failsIfStuck } from '../fails-if-stuck';
import { anyText, damaged, everyday, holds, OPTIONS } from '../iri/arbitraries';

function validatorOf(options: FactoryOptions): { fastPath: FastPath; isWronglyPassed: (text: string) => boolean } {
  const settings = new RuleSettings(options);
  const fastPath = new FastPath(settings);
  // It widens its pattern once it has met enough text beyond ASCII.
  for (let count = 0; count < 100; count++) fastPath.provesClean('a:é');
  return { fastPath, isWronglyPassed: (text) => fastPath.provesClean(text) && inspect(text, settings).length > 0 };
}

const charactersUpTo = (last: number): string[] =>
  Array.from({ length: last + 1 }, (_, code) => String.fromCharCode(code));

const RARER = [
  '../items/1.json#part',
  './a?b',
  '/a/b',
  'a',
  'file:///srv/data/report.ttl',
  'ftp://ftp.example.org/pub/data.tar.gz',
  'did:example:123abc#key-1',
  'file:///home/ada/a',
  'www.example.org/a',
  'ark:/12345/x1np1wh8k',
  'doi:10.1000/182',
  'info:lccn/2002022641',
  'http://192.0.2.255:8080/items/1',
];

/** The text with any one character or short piece put in or replaced. */
const nearby = (text: string): string[] =>
  [...text, ''].flatMap((_, index) =>
    [...'./:;?#%@=0Aa_-~ ', '..', '//', '/.', '%2F'].flatMap((piece) =>
      [0, 1].map((length) => text.slice(0, index) + piece + text.slice(index + length)),
    ),
  );

describe('law 7: the fast path agrees with the full check', () => {
  const validators = [...OPTIONS, { categories: { suspicious: 'warning' } } as const].map(validatorOf);
  const byDefault = validatorOf({});

  test('under every kind of option', () => {
    holds(
      [fc.oneof(everyday, damaged(everyday), anyText)],
      (text) => expect(OPTIONS.filter((_, index) => validators[index]!.isWronglyPassed(text))).toEqual([]),
      4000,
    );
  });

  test('on the rarer forms with any one character put in or replaced', () => {
    const changed = RARER.flatMap(nearby);
    for (const { isWronglyPassed } of validators) expect(changed.filter(isWronglyPassed)).toEqual([]);
  });

  test('on which fixes are harmless', () => {
    const settings = new RuleSettings({});
    const provesClean = (text: string): boolean => byDefault.fastPath.provesClean(text);
    const texts = ['http://e.org/a\\%20b\\%20c', 'http://e.org/%7Ea%7E', 'http://e.org/a/./b/../c', 'did:a:%7Ea%7E'];
    for (const text of texts.flatMap(nearby)) {
      expect(inspect(text, settings, false, provesClean)).toEqual(inspect(text, settings));
    }
  });

  test.each([{}, { categories: { minting: 'warning' } }] as const)('on every single character, with %j', (options) => {
    const { isWronglyPassed } = validatorOf(options);
    expect(charactersUpTo(0xffff).filter((each) => isWronglyPassed(`http://example.org/${each}`))).toEqual([]);
  });

  test('on every escape of ASCII, and every Arabic letter with a vowel', () => {
    const escapes = charactersUpTo(0xff).map((each) => `%${each.charCodeAt(0).toString(16).padStart(2, '0')}20`);
    const arabic = charactersUpTo(0x6ff).slice(0x590);
    const vowelled = arabic.flatMap((letter) => [...'\u064B\u064E\u0651\u0652\u0653'].map((vowel) => letter + vowel));
    const paths = [...escapes, ...escapes.map((each) => each.toUpperCase()), ...vowelled];
    expect(paths.filter((path) => byDefault.isWronglyPassed(`http://example.org/${path}`))).toEqual([]);
  });

  test('on misread UTF-8, plain, escaped and mixed', () => {
    const spellings = ([first, ...rest]: string[]): string[] =>
      first ? spellings(rest).flatMap((tail) => [first + tail, encodeURIComponent(first) + tail]) : [''];
    const paths = ['Ã©', 'Å¡', 'Ãœ', 'â€™', 'æ—¥', 'ðŸ˜€'].flatMap((misread) => spellings([...misread]));
    expect(paths.filter((path) => byDefault.fastPath.provesClean(`http://example.org/${path}`))).toEqual([]);
  });
});

test.each([
  'http://example.org',
  'https://www.example.org:8443/a/.well-known/b.html?x=1&y=%2F#part?',
  'http://example.org/Köln/%E6%97%A5%E2%80%93/東京タワー/Москва/Αθήνα',
  'http://example.org/Tomášek_Těšín',
  'http://example.org/آب_و_تاب/کَشید۔/שלום.html',
  'urn:uuid:0f8fad5b-d9cb-469f-a165-70867728950e',
  'urn:example:a:b',
  'urn:example:a#b',
  'mailto:first.last+tag@example.org',
  ...RARER,
])('%s takes the fast path', (text) => {
  expect(validatorOf({}).fastPath.provesClean(text)).toBe(true);
});

test('very long text is left to the full check', () => {
  expect(validatorOf({}).fastPath.provesClean(`http://example.org/${'a'.repeat(8192)}`)).toBe(false);
});

// With two ways to match a piece, each of these would run for years.
test.each(['a%E6%97%A5', 'a%C3%A9', 'a.b', '/.a', 'aš', 'aé', 'aā', '/سل_م', '%20'])(
  'a near miss of many %s ends',
  failsIfStuck((piece: string) => {
    const [violation] = new IRIFactory().create(`http://example.org/${piece.repeat(200)}/|`).violations();
    expect(violation?.code).toBe('UNWISE_CHARACTER');
  }),
);

test.each(['http://example.org/', 'urn:ex:a', 'mailto:a@example.org', ...RARER.filter((text) => text.includes(':'))])(
  '%s is left to the full check once its scheme is redefined',
  (text) => {
    const { fastPath } = validatorOf({ schemes: { [text.split(':')[0]]: {} } });
    expect(fastPath.provesClean(text)).toBe(false);
  },
);
