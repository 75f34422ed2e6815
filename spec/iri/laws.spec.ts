import fc from 'fast-check';
import { IRI, IRIFactory, Ladder } from '../../src';
import { IRI_REFERENCE, LEGACY_REFERENCE, URI_REFERENCE } from '../syntax/abnf';
import { absolute, anyCharacters, anyFactory, anyLevel, anyText, damaged, holds, ipLiteral } from './arbitraries';
import { LEVELS, neighbour, wellFormed } from './arbitraries';

const factory = new IRIFactory();
const RUNGS = Object.values(Ladder);
const GETTERS = Object.entries(Object.getOwnPropertyDescriptors(IRI.prototype)).flatMap(([, { get }]) => get ?? []);

describe('law 1: any string is kept, and nothing throws', () => {
  test('every member answers', () => {
    holds([anyFactory, anyText, anyText], (each, text, other) => {
      const iri = each.create(text);
      for (const getter of GETTERS) getter.call(iri);
      for (const method of ['resolve', 'relativize', 'ladderRung', 'isWithin', 'equals'] as const) iri[method](other);
      for (const method of ['normalize', 'repair', 'toURI', 'toURL', 'toUnicodeString', 'toDisplayString'] as const) {
        iri[method]();
      }
      expect([iri.toString(), iri.toJSON(), iri.with({}).rawFragment]).toEqual([text, text, iri.rawFragment]);
    });
  });

  test('hasViolation agrees with violations, though it is asked first', () => {
    const softened = fc
      .constantFrom({ categories: { syntax: 'warning' } }, { rules: { WHITESPACE: 'off' } }, { preset: 'jena' })
      .map((options) => new IRIFactory(options));
    holds(
      [fc.oneof(anyFactory, softened), anyText, fc.boolean()],
      (each, text, includesWarnings) => {
        const expected = each.create(text).violations(includesWarnings).length > 0;
        expect(each.create(text).hasViolation(includesWarnings)).toBe(expected);
      },
      3000,
    );
  });

  test('violations lie within the text, in order, at most 10 of a code', () => {
    holds([anyFactory, anyText], (each, text) => {
      const all = each.create(text).allViolations();
      const spans = all.flatMap((violation) => (violation.fix ? [violation, violation.fix] : [violation]));
      expect(spans.filter(({ start, end }) => !(0 <= start && start <= end && end <= text.length))).toEqual([]);
      expect(all.filter((violation, index) => index > 0 && all[index - 1]!.start > violation.start)).toEqual([]);
      expect(all.filter(({ code }) => all.filter((other) => other.code === code).length > 10)).toEqual([]);
      expect(all).toEqual(expect.arrayContaining([...each.create(text).violations()]));
    });
  });
});

describe('law 2: well-formed means the ABNF', () => {
  const GRAMMARS = { uri: URI_REFERENCE, iri: IRI_REFERENCE, rdf: IRI_REFERENCE } as Record<string, RegExp | undefined>;
  const texts = fc.oneof(
    { weight: 5, arbitrary: anyText },
    damaged(ipLiteral).map((host) => `//${host}`),
  );

  test.each(LEVELS)('at level %s', (conformance) => {
    const atLevel = new IRIFactory({ conformance });
    holds([texts], (text) => {
      const iri = atLevel.create(text);
      expect(iri.isWellFormed).toBe((GRAMMARS[conformance] ?? LEGACY_REFERENCE).test(text));
      const errors = iri.violations(false);
      if (iri.isWellFormed) expect(errors.filter(({ category }) => category === 'syntax')).toEqual([]);
      else expect(errors).not.toEqual([]);
    });
  });

  test('at each edge of each range, in each component', () => {
    const planes = Array.from({ length: 17 }, (_, plane) => [0, 0xfffd, 0xfffe].map((low) => plane * 0x10000 + low));
    const edges = [0xd7ff, 0xd800, 0xdfff, 0xe000, 0xf8ff, 0xf900, 0xfdcf, 0xfdd0, 0xfdef, 0xfdf0, 0xffef, 0xfff0];
    const codes = [...Array(0xa2).keys(), ...edges, ...planes.flat(), 0xe0fff, 0xe1000];
    const texts = codes.flatMap((code) =>
      ['s_s:', '//_@h', '//h_h', '//h:_', '//[v1._]', 'a_', '/_', '?_', '#_'].map((place) =>
        place.replace('_', () => String.fromCodePoint(code)),
      ),
    );
    for (const conformance of LEVELS) {
      const atLevel = new IRIFactory({ conformance });
      const isWrong = (iri: IRI): boolean =>
        (GRAMMARS[conformance] ?? LEGACY_REFERENCE).test(String(iri))
          ? !iri.isWellFormed
          : iri.isWellFormed || !iri.hasViolation(false);
      expect(texts.filter((text) => isWrong(atLevel.create(text)))).toEqual([]);
    }
  });
});

test('law 3: what is relativized resolves back', () => {
  const pair = fc.oneof({ weight: 3, arbitrary: fc.tuple(neighbour, neighbour) }, fc.tuple(absolute, absolute));
  holds([anyFactory, pair, fc.nat(127)], (each, [baseText, target], flags) => {
    const base = each.create(baseText);
    expect(String(base.resolve(base.relativize(target, flags)))).toBe(String(base.resolve(target)));
  });
});

describe('law 4: normalizing and repairing settle', () => {
  test('normalize is idempotent and stays on the top rung', () => {
    holds([anyFactory, anyText], (each, text) => {
      const iri = each.create(text);
      const normal = iri.normalize();
      expect(String(normal.normalize())).toBe(String(normal));
      expect(normal.ladderKey()).toBe(iri.ladderKey());
    });
  });

  test('normalize keeps an IRI well-formed, and adds no error', () => {
    holds([anyLevel, wellFormed], (each, text) => {
      const iri = each.create(text);
      if (iri.isWellFormed) expect(iri.normalize().isWellFormed).toBe(true);
      if (iri.scheme === 'http' && !iri.hasViolation(false)) expect(iri.normalize().violations(false)).toEqual([]);
    });
  });

  test('repair is idempotent, and leaves a valid IRI alone', () => {
    holds([anyFactory, anyText], (each, text) => {
      const repaired = each.create(text).repair();
      expect(String(repaired.repair())).toBe(String(repaired));
      if (IRI_REFERENCE.test(text)) expect(String(repaired)).toBe(text);
    });
  });

  test('each rung is equality of keys, whatever the level, and includes those below it', () => {
    holds([anyLevel, anyText], (each, text) => {
      const iri = each.create(text);
      RUNGS.forEach((rung) => {
        const key = iri.ladderKey(rung);
        expect(factory.create(text).ladderKey(rung)).toBe(key);
        expect(RUNGS.filter((higher) => higher >= rung && !iri.ladderEquals(key, higher))).toEqual([]);
      });
    });
  });
});

describe('law 5: an IRI maps to a URI', () => {
  test('that is well-formed', () => {
    holds([anyLevel, anyText], (each, text) => {
      const iri = each.create(text);
      if (iri.isWellFormed) expect(iri.toASCIIString()).toMatch(URI_REFERENCE);
      if (URI_REFERENCE.test(text)) expect(iri.toASCIIString()).toBe(text);
    });
  });

  test('and back to an equivalent IRI', () => {
    holds([wellFormed], (text) => {
      const back = factory.create(factory.create(text).toURI().toUnicodeString());
      expect([back.isWellFormed, back.ladderKey()]).toEqual([true, factory.create(text).ladderKey()]);
    });
  });
});

test('law 6: decoded components come back', () => {
  const text = anyCharacters.filter((each) => !/\p{Cs}/u.test(each));
  const optional = fc.option(text, { freq: 3 });
  const components = fc.record({
    scheme: fc.constantFrom(null, 'http', 'app'),
    user: optional,
    password: optional,
    host: optional,
    port: fc.oneof(fc.constant(IRI.NO_PORT), fc.nat(65535)),
    path: text,
    query: optional,
    fragment: optional,
  });
  holds([anyLevel, components], (each, drawn) => {
    const given = { ...drawn };
    if (given.host === null) Object.assign(given, { user: null, port: IRI.NO_PORT });
    if (given.user === null) given.password = null;
    const iri = each.create(given);
    const { scheme, user, password, host, port, path, query, fragment } = iri;
    const slash = given.host !== null && /^[^/]/.test(given.path) ? '/' : '';
    expect({ scheme, user, password, host, port, path, query, fragment }).toEqual({
      ...given,
      path: slash + given.path,
    });
    expect(iri.isWellFormed).toBe(true);
  });
});
