import fc from 'fast-check';
import { IRIFactory, type FactoryOptions } from '../../src';
import { IRI_REFERENCE } from '../syntax/abnf';

/** Runs a law. LAW_RUNS and LAW_SEED change the search. */
export function holds<T extends [unknown, ...unknown[]]>(
  arbitraries: { [K in keyof T]: fc.Arbitrary<T[K]> },
  law: (...values: T) => void,
  runs = 700,
): void {
  fc.assert(fc.property<T>(...arbitraries, law), {
    seed: Number(process.env.LAW_SEED ?? 3987),
    numRuns: Number(process.env.LAW_RUNS ?? runs),
  });
}

const words = (list: string): fc.Arbitrary<string> => fc.constantFrom(...list.trim().split(/\s+/));
const run = (unit: fc.Arbitrary<string>, maxLength: number): fc.Arbitrary<string> => fc.string({ unit, maxLength });
const maybe = (text: fc.Arbitrary<string>): fc.Arbitrary<string> => fc.oneof(fc.constant(''), text);
const joined = (...parts: (fc.Arbitrary<string> | string)[]): fc.Arbitrary<string> =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((all) => all.join(''));

const plain = words("a b e Z 0 25 41 - . .. _ ~ ! $ & ' ( + , ; = name");
const escapes = words(`%20 %2F %2f %41 %61 %7E %2E %2e %25 %2520 %3A %00 %C3%A9 %c3%a9 %C3%83 %C2%A9 %C3%A2 %E2%82%AC
  %CC%81 %E2%80%8F %C2%A0 %D7%90 %E9 %C3 %80 %EF%BF%BD %EF%AC%81 %F0%9F%8D%8B %ED%A0%80 %EE%80%80 %E2%84%AB`);
const beyondAscii = fc.constantFrom(
  ...'éÉßÃÅâáð©š€ºﬁＡ。／日本가\u11A8яαאבسلم\u064E\u0651\u0653۔\u0301\u0323\u212B\u0378\xA0\xAD\u200B\u200D\u200F\u2066🍋',
);
const faults = fc.constantFrom(...' \t\n\0\x7F\x85"<>\\^`{|}[]%#?/:@\uFFFD\uFFFE\uFDD0\uE000\u{E0001}\uFEFF', '\uD83C');

const unit = fc.oneof({ weight: 3, arbitrary: plain }, escapes, beyondAscii);
const text = run(fc.oneof({ weight: 8, arbitrary: unit }, words(': @')), 3);

const group = words('0 0 1 a FF 0db8 ffff 12345 g 1.2.3.4 1.2.3.04 256.0.0.1');
export const ipLiteral = fc.oneof(
  fc
    .array(fc.oneof({ weight: 5, arbitrary: group }, fc.constant('')), { maxLength: 9 })
    .map((all) => `[${all.join(':')}]`),
  fc
    .tuple(
      fc.array(words('0 0 a FF'), { maxLength: 7 }),
      fc.array(words('0 1 0db8'), { maxLength: 4 }),
      maybe(words(':1.2.3.4')),
    )
    .map(([head, tail, ipv4]) => `[${head.join(':')}::${tail.join(':')}${ipv4}]`),
  words('[v1.a] [VF.a:b] [v.a] [v1.] [1:2:3:4:5:6:7:8] [1:2:3:4:5:6:1.2.3.4] [::ffff:102:304] [::1%25eth0]'),
);

const host = fc.oneof(
  words(
    'example.org example.org Example.ORG a_b.example. xn--kln-sna.example XN--0.example köln.example 192.0.2.1 1.2.3.400',
  ),
  joined(run(unit, 3), maybe(words('.example'))),
  ipLiteral,
);
const authority = joined(
  '//',
  fc.oneof({ weight: 4, arbitrary: fc.constant('') }, joined(run(unit, 2), maybe(joined(':', run(unit, 2))), '@')),
  host,
  fc.oneof({ weight: 2, arbitrary: fc.constant('') }, words(': :80 :080 :443 :25 :0 :8080 :65536')),
);
const path = run(joined('/', fc.oneof(text, words('a b c . .. k:v'))), 4);
const ending = joined(maybe(joined('?', text, maybe(words('/ ? \uE000')))), maybe(joined('#', text)));

const anyAbsolute = fc.oneof(
  {
    weight: 4,
    arbitrary: joined(words('http: http: https: HTTP: ftp: file: ws: ldap: news: app:'), authority, path, ending),
  },
  joined(
    words('urn: URN:Ex: urn:uuid: urn:oid: mailto: mailto:a@ did:a: data:, tel:+1 geo:1,1 tag: file: app: C:'),
    text,
    path,
    ending,
  ),
);
const anyRelative = joined(fc.oneof(authority, text, words('. .. ../.. ./')), path, ending);

const isWellFormed = (candidate: string): boolean => IRI_REFERENCE.test(candidate);
export const absolute = anyAbsolute.filter(isWellFormed);
export const wellFormed = fc.oneof({ weight: 3, arbitrary: anyAbsolute }, anyRelative).filter(isWellFormed);

/** Texts with up to three small mistakes, such as one that cuts a surrogate pair. */
export function damaged(source: fc.Arbitrary<string>): fc.Arbitrary<string> {
  const edit = fc.tuple(fc.nat(), fc.nat(1), fc.oneof(faults, unit, fc.constant('')));
  return fc.tuple(source, fc.array(edit, { maxLength: 3 })).map(([original, edits]) =>
    edits.reduce((current, [place, removed, inserted]) => {
      const index = place % (current.length + 1);
      return current.slice(0, index) + inserted + current.slice(index + removed);
    }, original),
  );
}

export const anyCharacters = fc.oneof(run(fc.oneof(unit, faults), 10), fc.string({ unit: 'binary', maxLength: 12 }));

/** Well-formed, nearly well-formed and arbitrary strings. */
export const anyText = fc.oneof(wellFormed, damaged(fc.oneof(anyAbsolute, anyRelative)), anyCharacters);

/** Pairs on one host with few names, so that the relative forms come into play. */
export const neighbour = joined(
  words('http://h http://h http://h http://g file:// app:'),
  run(joined('/', fc.constantFrom('a', 'a', 'b', 'ab', '', 'k:v', '.', '..')), 5),
  maybe(words('? ?q')),
  maybe(words('# #f')),
);

/** Mostly what the fast path accepts. */
export const everyday = fc.oneof(
  {
    weight: 4,
    arbitrary: joined(
      words('http:// https://'),
      words(`example.org a-b.c_d.example 1.example a.${'b'.repeat(61)} a.${'b'.repeat(64)} xn--0.example 1.2.3.400`),
      maybe(words(':8080 :2000 :1023 :59999 :65536 :443')),
      path,
      ending,
    ),
  },
  joined('http://example.org/', run(fc.oneof(beyondAscii, escapes, words('/ _ a')), 5)),
  joined(
    words('urn:ex: urn:x: urn:isbn: urn:issn: urn:oid: urn:uuid: urn:uuid:0f8fad5b-d9cb-469f-a165-70867728950e'),
    text,
  ),
  joined('mailto:', run(plain, 3), '@', words('example.org a..b')),
);

export const LEVELS = ['uri', 'iri', 'rdf', 'xlink', 'xml-schema', 'xml-system-id'] as const;

const EVERYTHING_ON = { minting: 'warning', security: 'warning', should: 'warning' } as const;
export const OPTIONS: readonly FactoryOptions[] = [
  ...LEVELS.map((conformance) => ({ conformance })),
  { conformance: ['rdf', 'uri'] },
  { conformance: ['rdf', 'xml-schema', 'xml-system-id'], categories: EVERYTHING_ON },
  { categories: EVERYTHING_ON },
  { preset: 'iri' },
  { preset: 'jena', sameSchemeRelative: ['file', 'http'] },
  { rules: { NON_URI_CHARACTER: 'warning', EMPTY_PATH_SHOULD_BE_SLASH: 'error' } },
  { schemes: { https: { prohibited: ['query'] }, urn: { required: ['fragment'] }, mailto: false } },
];

const named = (options: FactoryOptions): IRIFactory =>
  Object.assign(new IRIFactory(options), { [fc.toStringMethod]: () => JSON.stringify(options) });
export const anyFactory = fc.constantFrom(...OPTIONS.map(named));
export const anyLevel = fc.constantFrom(...LEVELS.map((conformance) => named({ conformance })));
