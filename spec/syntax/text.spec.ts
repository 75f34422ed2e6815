import { maskOf, maskOfPattern } from '../../src/syntax/character-mask';
import { maskPasswords } from '../../src/syntax/password';
import { COMPONENTS, componentAt, join, split, startOf, textOf } from '../../src/syntax/split';
import { nameCharacter, nameRun, plural, quote, shorten, visible } from '../../src/util/describe';
import { applyEdits, difference, overlaps } from '../../src/util/edits';
import { detached } from '../../src/util/strings';
import { anyText, holds } from '../iri/arbitraries';

describe('a mask of characters', () => {
  test.each([/ /, /[#@]/, /[\t-\r]/, /[\0-\x1F\x7F-\x9F]/, /\s/, /[A-Z]/, /\p{Co}/gu])('never misses %s', (pattern) => {
    holds([anyText], (text) => {
      expect(text.search(pattern) < 0 || (maskOf(text) & maskOfPattern(pattern)) !== 0).toBe(true);
    });
  });

  test('tells marks apart', () => {
    expect(maskOf('http://a/b c') & maskOfPattern(/[{%\t]/)).toBe(0);
  });
});

describe('split', () => {
  test('agrees with the expression of RFC 3986 Appendix B, and joins back', () => {
    holds([anyText], (text) => {
      const match = /^(?:([^:/?#]+):)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?/s.exec(text)!;
      const parts = split(text);
      const five = (['scheme', 'authority', 'path', 'query', 'fragment'] as const).map((name) => textOf(parts, name));
      expect(five).toEqual(match.slice(1).map((group) => group ?? null));
      expect(join(parts)).toBe(text);
      expect(COMPONENTS.filter((name) => !text.startsWith(textOf(parts, name) ?? '', startOf(parts, name)))).toEqual(
        [],
      );
    });
  });

  test('each character belongs to a component, and a delimiter to the one before it', () => {
    const text = 's://u@h:1/p?q#f';
    expect(componentAt(split('abc'), 3)).toBe('path');
    expect([...text].map((_, index) => componentAt(split(text), index)).join(' ')).toBe(
      'scheme scheme scheme scheme userinfo userinfo host host port path path path query query fragment',
    );
  });
});

describe('edits', () => {
  test('apply in text order, without any that overlaps an earlier one', () => {
    const edits = [
      [3, 4, 'D'],
      [0, 2, 'AB'],
      [1, 3, 'lost'],
      [2, 2, '+'],
    ] as const;
    expect(
      applyEdits(
        'abcde',
        edits.map(([start, end, text]) => ({ start, end, text })),
      ),
    ).toBe('AB+cDe');
  });

  test.each([
    [0, 2, false],
    [0, 3, true],
    [3, 6, true],
    [4, 6, false],
  ])('the span from %i to %i overlaps that from 2 to 4: %s', (start, end, expected) => {
    expect(overlaps({ start, end }, { start: 2, end: 4 })).toBe(expected);
  });

  test('a difference turns one text into the other', () => {
    holds(
      [anyText, anyText],
      (before, after) => expect(applyEdits(before, [difference(before, after)])).toBe(after),
      300,
    );
  });

  test.each([
    ['abc', 'aXc', { start: 1, end: 2, text: 'X' }],
    ['aa', 'aaa', { start: 2, end: 2, text: 'a' }],
    ['\uFFFFa', '\uFFFFb', { start: 1, end: 2, text: 'b' }],
    ['\u{1F34B}', '\u{1F34C}', { start: 0, end: 2, text: '\u{1F34C}' }],
    ['\u{1F34B}a', '\u{2074B}a', { start: 0, end: 2, text: '\u{2074B}' }],
  ])('the difference of %s and %s is small, and parts no pair', (before, after, edit) => {
    expect(difference(before, after)).toEqual(edit);
  });
});

test('text for people is short and visible', () => {
  expect(visible('a é\x1B\u202E\xA0##[x] [')).toBe('a é<U+001B><U+202E><U+00A0>##<U+005B>x] [');
  expect(visible('##[x]')).toBe('##<U+005B>x]');
  expect([shorten('abc', 3), shorten('abcd', 3), shorten('ab🍋', 3)]).toEqual(['abc', 'abc…', 'ab…']);
  expect(quote('a'.repeat(49))).toBe(`"${'a'.repeat(48)}…"`);
  expect([...'|é\u0301\t\n"\xAD'].map(nameCharacter)).toEqual([
    '"|"',
    '"é" (U+00E9)',
    'U+0301',
    'a tab',
    'a line feed',
    'a double quote',
    'a soft hyphen (U+00AD)',
  ]);
  expect(['🍋', '🍋🍋', '  '].map(nameRun)).toEqual(['"🍋" (U+1F34B)', '"🍋" (U+1F34B) and 1 more', '2 spaces']);
  expect([1, 0, 1234567].map((count) => plural(count, 'line'))).toEqual(['1 line', '0 lines', '1,234,567 lines']);
});

test.each([
  ['ftp://ann:p@s s@h/a@b', 'ftp://ann:*****@h/a@b'],
  ['ftp://ann:a/b?c@h/', 'ftp://ann:*****@h/'],
  ['see <ftp://ann:pw@h> and "ftp:\\/\\/bob:pass@g"', 'see <ftp://ann:**@h> and "ftp:\\/\\/bob:****@g"'],
  ['ftp://ann@h:21/a:b@c', 'ftp://ann@h:21/a:b@c'],
  ['ftp://h:21/a@c', 'ftp://h:21/a@c'],
  ['ftp://h:port/a', 'ftp://h:port/a'],
  ['mailto:ann@h', 'mailto:ann@h'],
])('%s is masked as %s', (text, expected) => {
  expect(maskPasswords(text)).toBe(expected);
});

test.each(['', ' a '])('a detached copy of %j equals it', (text) => {
  expect(detached(text)).toBe(text);
});
