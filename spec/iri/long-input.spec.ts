// At these sizes linear work takes a moment, quadratic work would not end, and a deep stack would throw.
import { IRIFactory } from '../../src';
import { fixesOf } from '../../src/rules/inspect';
import { RuleSettings } from '../../src/rules/rule-settings';
import { failsIfStuck } from '../fails-if-stuck';

const factory = new IRIFactory();
const SITE = 'http://example.org/';
const codesOf = (text: string): string[] => [
  ...new Set(
    factory
      .create(text)
      .violations()
      .map(({ code }) => code),
  ),
];
const many = (unit: string, length = 400_000): string => unit.repeat(length / unit.length);

test.each([
  ['astral characters', SITE, '🍋', []],
  ['spaces', `${SITE}é`, ' ', ['WHITESPACE']],
  ['base64 data', 'data:;base64,', 'QUJD', []],
])(
  'ten million %s',
  failsIfStuck((_, start, unit, codes) => {
    const text = `${start}${many(unit, 10_000_000)}a`;
    expect([codesOf(text), factory.create(text).isWellFormed]).toEqual([codes, codes.length === 0]);
  }),
);

test(
  'combining marks out of order',
  failsIfStuck(() => {
    const text = `${SITE}a${many('\u0301\u0316', 2_000_000)}`;
    expect(codesOf(text)).toEqual(['NOT_NFC']);
    expect(factory.create(text).normalize().equals(text)).toBe(true);
  }),
);

test(
  'a label of many different letters',
  failsIfStuck(() => {
    const label = Array.from({ length: 200_000 }, (_, index) => String.fromCharCode(0x4e00 + (index % 20_000))).join(
      '',
    );
    const iri = factory.create(`http://${label}/`);
    expect(codesOf(String(iri))).toEqual(['BAD_IDN', 'DNS_LENGTH_LIMIT', 'DNS_LABEL_LENGTH_LIMIT']);
    expect([iri.asciiHost === encodeURIComponent(label), iri.toURL()]).toEqual([true, null]);
  }),
);

test(
  'a long Punycode label is not decoded',
  failsIfStuck(() => {
    const host = `xn--${many('a')}`;
    expect(factory.create(`//${host}`).host === host).toBe(true);
  }),
);

test(
  'dot segments',
  failsIfStuck(() => {
    const deep = factory.create(SITE + many('aa/', 1_500_000));
    expect(String(deep.resolve(`${many('../', 1_500_000)}x`))).toBe(`${SITE}x`);
    expect(deep.relativize(`${SITE}x`, 127).rawPath).toHaveLength(1_500_001);
  }),
);

test(
  'the fixes of many quoted escapes are found',
  failsIfStuck(() => {
    const text = SITE + many('a\\%20', 1_000_000);
    expect(fixesOf(text, new RuleSettings({}))).toHaveLength(200_000);
  }),
);

test(
  'every fault is repaired, though only ten are reported',
  failsIfStuck(() => {
    const iri = factory.create(SITE + many('a b/', 200_000));
    expect([iri.violations().length, iri.repair().hasViolation()]).toEqual([10, false]);
  }),
);

test(
  'a Windows path with many spaces and backslashes',
  failsIfStuck(() => {
    const text = `C:${many('\\ a', 300_000)}`;
    expect(factory.create(text).repair().equals(text)).toBe(true);
  }),
);

test.each([
  '{',
  '{{',
  '${',
  '<a',
  '<%',
  '%%a',
  '%AB',
  '[a',
  '"',
  '#a',
  ' a',
  'a.',
  '|a',
  ' ',
  'C#',
  '(a|',
  '\\%20',
  '\xA0',
])(
  'what text with many %j means is decided',
  failsIfStuck((unit: string) => {
    for (const text of [`${SITE}a b/${many(unit)}x`, `${many(unit)}/a b`, `http://${many(unit)}@h/a b`]) {
      expect(factory.create(text).hasViolation(false)).toBe(true);
    }
  }),
);
