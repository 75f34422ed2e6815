import { fixText, lintText } from '../../src/text';
import { failsIfStuck } from '../fails-if-stuck';

const MILLION = 1_000_000;
const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';
const RDFS = 'http://www.w3.org/2000/01/rdf-schema#';
const rdf = (body) => `<rdf:RDF xmlns:rdf="${RDF}" xmlns:e="http://example.org/">${body}</rdf:RDF>`;
const about = (query) => rdf(`<e:C rdf:about="http://example.org/?${query}"/>`);
const syntaxErrors = (text, inputFormat) =>
  lintText(text, { inputFormat }).filter(({ code }) => code === 'FILE_SYNTAX');

describe('a value with very many bad characters', () => {
  test(
    'has a hundred findings for a bare "&", and one for the rest',
    failsIfStuck(() => {
      const findings = syntaxErrors(about('&'.repeat(MILLION)), 'rdfxml');
      expect(findings).toHaveLength(101);
      expect(findings[100].message).toContain('999899 more');
    }),
  );

  test.each([100, 101, 20_000])('has all of its %i "&" fixed, and keeps its references', (count) => {
    const output = fixText(about('a&b=&#x41;'.repeat(count)), { inputFormat: 'rdfxml' });
    expect(output).toBe(about('a&amp;b=&#x41;'.repeat(count)));
  });

  test.each([
    ['an IRI', about('&#xD800;'.repeat(10_000))],
    ['another attribute', rdf(`<e:C e:p="${'&#0;'.repeat(10_000)}"/>`)],
    ['text', rdf(`<e:C><e:p>${'a&#1;'.repeat(10_000)}</e:p></e:C>`)],
  ])('has one finding for the forbidden references in %s', (_, text) => {
    expect(syntaxErrors(text, 'rdfxml')).toMatchObject([{ message: expect.stringContaining('not a character') }]);
  });

  test('has a hundred findings for escaped surrogates, and one for the rest', () => {
    const triple = (escape) => `_:s <http://example.org/p> <http://example.org/${escape.repeat(1000)}> .\n`;
    expect(syntaxErrors(triple('\\uD840\\uDC00'), 'ntriples')).toHaveLength(101);
    expect(fixText(triple('\\uD840\\uDC00'), { inputFormat: 'ntriples' })).toBe(triple('\\U00020000'));
  });
});

describe('a name is moved to another prefix', () => {
  const fixed = (text) => fixText(text, { inputFormat: 'turtle', unsafe: true });
  const others = Array.from(
    { length: 9998 },
    (_, index) => `@prefix p${index}: <http://example.org/${index}/> .\n`,
  ).join('');
  const head = `@prefix rdf: <${RDF}> .\n${others}@prefix rdfs: <${RDFS}> .\n`;

  test('without a search through all the prefixes', () => {
    const startsWith = String.prototype.startsWith;
    let comparisons = 0;
    String.prototype.startsWith = function (text, at) {
      if (text === 'http://example.org/5000/') comparisons++;
      return startsWith.call(this, text, at);
    };
    try {
      expect(fixed(head + '[] rdf:subClassOf [] .\n'.repeat(1000))).toBe(
        head + '[] rdfs:subClassOf [] .\n'.repeat(1000),
      );
    } finally {
      String.prototype.startsWith = startsWith;
    }
    expect(comparisons).toBeLessThan(100);
  });

  test('but not to one that has since been bound to something else', () => {
    const text = `${head}@prefix rdfs: <http://example.org/> .\n[] rdf:subClassOf [] .\n`;
    expect(fixed(text)).toBe(text.replace('rdf:subClassOf', '<http://www.w3.org/2000/01/rdf-schema#subClassOf>'));
  });
});
