import assert from 'node:assert';
import { DataFactory } from 'n3';
import { decodeComponent, encodeComponent, encodeIRISafe, IRIFactory } from '../../src';

const { blankNode, literal, namedNode } = DataFactory;
const factory = new IRIFactory();

describe('value', () => {
  it('tells IRIs apart under deep equality', () => {
    const [a, b] = [factory.create('http://a/'), factory.create('http://b/')];
    expect(() => assert.deepStrictEqual(a, b)).toThrow(assert.AssertionError);
    expect(a).not.toEqual(b);
  });

  it('is all that deep equality sees, whatever has been computed', () => {
    const used = factory.create('http://a/b c');
    expect([used.segments, used.hasViolation()]).toEqual([['b c'], true]);
    assert.deepStrictEqual(used, new IRIFactory().create('http://a/b c'));
    expect(used).toStrictEqual(factory.create('http://a/b c'));
  });

  it('survives structuredClone, and the clone makes the IRI again', () => {
    const clone = structuredClone(factory.create('http://a/é'));
    expect(clone).toEqual({ value: 'http://a/é' });
    expect(factory.create(clone).path).toBe('/é');
  });
});

describe('an argument that stands for an IRI', () => {
  const text = 'http://example.org/a/b';
  const iri = factory.create(text);

  it.each([
    ['a URL', new URL(text)],
    ['a named node', namedNode(text)],
    ['an object with a value', { value: text }],
    ["another factory's IRI", new IRIFactory().create(text)],
  ])('may be %s', (_, given) => {
    const made = [factory.create(given), factory.construct(given), factory.create('urn:a:b').resolve(given)];
    expect(made).toEqual([iri, iri, iri]);
    expect(factory.create('http://example.org/a/').relativize(given).value).toBe('b');
    expect([iri.equals(given), iri.ladderEquals(given), iri.isWithin(given)]).toEqual([true, true, true]);
    expect(iri.ladderRung(given)).toBe(0);
  });

  it.each([
    ['a Date', new Date(0)],
    ['a Map', new Map()],
    ['an Array', [text]],
    ['a Promise', Promise.resolve(text)],
    ['an RDF/JS Literal', literal(text)],
    ['an RDF/JS BlankNode', blankNode(text)],
    ['a boolean', true],
    ['null', null],
    ['undefined', undefined],
  ])('may not be %s', (kind, given) => {
    const calls = [
      ...['create', 'construct'].map((name) => () => factory[name](given)),
      ...['resolve', 'relativize', 'ladderEquals', 'ladderRung', 'isWithin', 'with'].map(
        (name) => () => iri[name](given),
      ),
    ];
    for (const call of calls) {
      expect(call).toThrow(TypeError);
      expect(call).toThrow(`but got ${kind}`);
    }
    expect(iri.equals(given as never)).toBe(false);
  });

  it('may be a number or have its own toString, where it is a reference', () => {
    expect(iri.resolve(12 as never).value).toBe('http://example.org/a/12');
    expect(iri.resolve({ toString: () => 'c' } as never).value).toBe('http://example.org/a/c');
    expect(() => iri.resolve({} as never)).toThrow('but got an object');
    expect(() => factory.create(12 as never)).toThrow('but got a number');
  });
});

it.each([encodeIRISafe, encodeComponent, decodeComponent])('%p takes only a string', (encode) => {
  expect(() => encode(12 as never, 'path')).toThrow(new TypeError('expected a string, but got a number'));
});

describe('a factory as a Standard Schema', () => {
  const { validate, version, vendor } = factory['~standard'];

  it('gives an IRI, even one with a warning', () => {
    expect([version, vendor]).toEqual([1, 'iri-factory']);
    expect(validate('http://example.org:80/')).toStrictEqual({ value: factory.create('http://example.org:80/') });
  });

  it('gives the errors as issues', () => {
    expect(validate('http://example.org:80/a b')).toMatchObject({
      issues: [{ message: 'a space in the path; write %20', start: 23 }],
    });
    expect(validate(12)).toEqual({ issues: [{ message: 'expected a string, but got a number' }] });
  });
});
