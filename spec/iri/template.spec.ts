import fc from 'fast-check';
import { IRI, IRIError, IRIFactory } from '../../src';
import { anyCharacters, anyFactory, anyLevel, anyText, holds } from './arbitraries';

const factory = new IRIFactory();
const mint = (template: string, values: object, each = factory) => each.template(template)(values as never).value;

describe('a template', () => {
  it('gives an IRI of its factory', () => {
    const person = factory.template('https://example.org/person/{name}?tag={tag}')({ name: 'AC/DC', tag: 'R&B' });
    expect(person).toBeInstanceOf(IRI);
    expect(person.value).toBe('https://example.org/person/AC%2FDC?tag=R%26B');
  });

  it.each([
    ['Hello World!', 'Hello%20World%21'],
    ['100%', '100%25'],
    ['%2E%2E', '%252E%252E'],
    ['../x?y#z', '..%2Fx%3Fy%23z'],
    ['...', '...'],
    ['{x}$&', '%7Bx%7D%24%26'],
    ['Björk', 'Björk'],
    ['a\u200Bb\xA0', 'a%E2%80%8Bb%C2%A0'],
    ['\u0338a', '%CC%B8a'],
    [0, '0'],
    [-1.5, '-1.5'],
    [2n ** 64n, '18446744073709551616'],
  ])('writes %p as %s', (x, written) => {
    expect(mint('http://example.org/{x}', { x })).toBe(`http://example.org/${written}`);
  });

  it.each([
    ['http://example.org/', {}, 'http://example.org/'],
    ['http://example.org/{a}/{a}{b.c}', { a: 1, 'b.c': 2, unused: null }, 'http://example.org/1/12'],
    ['http://example.org/{a}.ttl?{a}#{a}', { a: '..' }, 'http://example.org/...ttl?..#..'],
    ['{s}://{h}.example:{p}/', { s: 'git+ssh', h: 'köln', p: 2222 }, 'git+ssh://köln.example:2222/'],
    ['{a}/b', { a: 'http:' }, 'http%3A/b'],
    ['urn:isbn:{n}', { n: '9780306406157' }, 'urn:isbn:9780306406157'],
  ])('fills %s with %j', (template, values, expected) => {
    expect(mint(template, values)).toBe(expected);
  });

  it('writes ASCII at level uri', () => {
    const uri = factory.with({ conformance: 'uri' });
    expect(mint('http://{h}.example/é/{x}', { h: 'köln', x: 'ö' }, uri)).toBe(
      'http://xn--kln-sna.example/%C3%A9/%C3%B6',
    );
  });

  it('escapes letters that the factory refuses', () => {
    const strict = factory.with({ rules: { NOT_NFC: 'error' } });
    expect(mint('http://h/{a}/{b}', { a: 'e\u0301', b: 'é' }, strict)).toBe('http://h/e%CC%81/é');
  });

  it.each([
    ['http://h/{x}', {}, '{x} is missing'],
    ['http://h/{x}', undefined, '{x} is missing'],
    ['http://h/{x}', { x: null }, '{x} is missing'],
    ['http://h/{constructor}', {}, '{constructor} is missing'],
    ['http://h/{x}', { x: '' }, '{x} is empty'],
    ['http://h/{x}', { x: NaN }, '{x} is NaN'],
    ['http://h/{x}', { x: ['a'] }, '{x} is an Array'],
    ['http://h/{x}', { x: '\uD83C' }, '{x} has a lone surrogate'],
    ['http://h/{y}/{x}', { x: '..', y: 'a' }, 'of {x} would make a dot segment'],
    ['http://h/{x}/a', { x: '.' }, '{x} would make a dot segment'],
    ['http://h/%2e{x}', { x: '.' }, '{x} would make a dot segment'],
    ['http://h/{x}{y}', { x: '.', y: '.' }, '{x} or {y} would make a dot segment'],
    ['http://h:{x}/{y}', { x: 'eighty', y: 'a' }, 'of {x} gives an IRI with an error'],
    ['{x}://h/', { x: 'a/b' }, '{x} gives an IRI with an error'],
    ['urn:uuid:{x}', { x: 'none' }, '{x} gives an IRI with an error'],
  ])('%s refuses %j', (template, values, message) => {
    expect(() => mint(template, values)).toThrow(TypeError);
    expect(() => mint(template, values)).toThrow(message);
  });

  it('gives the violations as the cause of a refusal', () => {
    expect(() => mint('urn:uuid:{x}', { x: 'none' })).toThrow(expect.objectContaining({ cause: expect.any(IRIError) }));
  });

  it.each([
    ['http://h/{x', 'brace'],
    ['http://h/{{x}}', 'brace'],
    ['http://h/{}', 'is no variable'],
    ['http://h/{first name}', 'is no variable'],
    ['http://h/{+x}', 'beyond level 1'],
    ['http://h/{x,y}', 'beyond level 1'],
    ['http://h/{x:3}', 'beyond level 1'],
    ['http://h/%2{x}', 'begins no escape'],
    ['http://h/a b/{x}', 'breaks the grammar'],
    [undefined, 'expected a string'],
  ])('%s is refused at once', (template, message) => {
    expect(() => factory.template(template)).toThrow(message);
  });
});

describe('law 9: no value changes another part of the IRI, or gives it an error', () => {
  const anyValue = fc.oneof(anyCharacters, anyText, fc.constantFrom('.', '..', '80', 'a', 'köln', 'a／b', 'a＠b'));
  const PLAIN = { scheme: 'https', user: 'u', host: 'h', port: '8443', segment: 's', query: 'q', fragment: 'f' };
  const TEMPLATE = '{scheme}://{user}@{host}.example:{port}/a/{segment}/z?k={query}&l=1#{fragment}';
  const partsOf = (iri: IRI) => ({
    scheme: iri.scheme,
    user: iri.userinfo,
    host: iri.host,
    port: iri.rawPort,
    segment: iri.segments,
    query: iri.rawQuery?.split('&').map((pair) => pair.split('=').map(decodeURIComponent)),
    fragment: iri.fragment,
  });

  test('a value in any part is refused, or leaves the others as they were', () => {
    const plain = partsOf(factory.template(TEMPLATE)(PLAIN));
    let [tried, minted] = [0, 0];
    holds(
      [anyFactory, fc.constantFrom(...Object.keys(PLAIN)), anyValue],
      (each, name, value) => {
        tried++;
        let iri: IRI;
        try {
          iri = each.template(TEMPLATE)({ ...PLAIN, [name]: value });
        } catch (error) {
          expect(String(error)).toMatch(/^TypeError: the (value of \{|template gives)/);
          return;
        }
        minted++;
        expect([iri.isWellFormed, iri.violations(false)]).toEqual([true, []]);
        expect({ ...partsOf(iri), [name]: plain[name] }).toEqual(plain);
        expect(iri.host).toMatch(/\.example$/);
      },
      2000,
    );
    expect(minted).toBeGreaterThan(tried / 4);
  });

  test('at any level a path, a query and a fragment take any text, and give it back', () => {
    const text = anyValue.filter((value) => value.isWellFormed() && !['', '.', '..'].includes(value));
    // An XML system identifier may have no fragment at all.
    const factories = anyLevel.filter((each) => !each.create('http://example.org/#f').hasViolation(false));
    holds([factories, text, text, text], (each, a, b, c) => {
      const iri = each.template('http://example.org/x/{a}/y?k={b}&l=1#{c}')({ a, b, c });
      expect([iri.isWellFormed, iri.violations(false)]).toEqual([true, []]);
      expect(partsOf(iri)).toMatchObject({
        host: 'example.org',
        segment: ['x', a, 'y'],
        query: [
          ['k', b],
          ['l', '1'],
        ],
        fragment: c,
      });
      expect(iri.normalize().segments).toHaveLength(3);
    });
  });
});
