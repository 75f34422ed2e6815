import fc from 'fast-check';
import * as library from '../../src';
import * as syntax from '../../src/syntax';
import { absolute, anyText, holds, neighbour } from '../iri/arbitraries';
import { IRI_REFERENCE, URI_REFERENCE } from './abnf';

const { isIRI, isIRIReference, isURI, isURIReference, relativize, resolve, Relativize } = syntax;
const factory = new library.IRIFactory();

test.each([
  ['http://a/b#c', true, true, true, true],
  ['http://é/', true, true, false, false],
  ['../a', false, true, false, true],
  ['é', false, true, false, false],
  ['', false, true, false, true],
  ['http:', true, true, true, true],
  ['http://a/b c', false, false, false, false],
  ['http://a/%zz', false, false, false, false],
  ['1a:b', false, false, false, false],
])('%j as an IRI, an IRI reference, a URI and a URI reference', (text, ...expected) => {
  expect([isIRI, isIRIReference, isURI, isURIReference].map((matches) => matches(text))).toEqual(expected);
});

test('the four tests agree with the ABNF', () => {
  holds([anyText], (text) => {
    const hasScheme = /^[A-Za-z][A-Za-z\d+.-]*:/.test(text);
    expect(isIRIReference(text)).toBe(IRI_REFERENCE.test(text));
    expect(isURIReference(text)).toBe(URI_REFERENCE.test(text));
    expect(isIRI(text)).toBe(hasScheme && IRI_REFERENCE.test(text));
    expect(isURI(text)).toBe(hasScheme && URI_REFERENCE.test(text));
  });
});

test('resolve and relativize take and give strings', () => {
  expect(resolve('http://a/b/c', '../d')).toBe('http://a/d');
  expect(relativize('http://a/b/c', 'http://a/b/d')).toBe('d');
  expect(relativize('http://a/b/c', 'http://a/b/d', Relativize.NETWORK)).toBe('//a/b/d');
});

test('resolve and relativize agree with the factory', () => {
  holds([fc.oneof(absolute, anyText), anyText], (base, reference) => {
    expect(resolve(base, reference)).toBe(String(factory.create(base).resolve(reference)));
  });
  holds([neighbour, neighbour, fc.option(fc.nat(127), { nil: undefined })], (base, target, flags) => {
    expect(relativize(base, target, flags)).toBe(String(factory.create(base).relativize(target, flags)));
  });
});

test.each(['encodeComponent', 'encodeIRISafe', 'decodeComponent', 'Relativize'])("%s is the library's own", (name) => {
  expect(syntax[name]).toBeDefined();
  expect(syntax[name]).toBe(library[name]);
});

test('an argument that is no string gets a TypeError that says so', () => {
  const calls = [resolve, relativize].flatMap((call) => [(value) => call(value, 'a'), (value) => call('a', value)]);
  for (const call of [isIRI, isIRIReference, isURI, isURIReference, ...calls])
    expect(() => call(12)).toThrow(new TypeError('expected a string, but got a number'));
});
