import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { createReader } from '../../src/formats/rdfxml';
import { FatalInputError } from '../../src/formats/reader';
import { expectSameWhereverCut, mutationCount } from './harness';
import { ANY_URI, dtd, faultsOf, node, ONTOLOGY, rdf, RDF, scan, termsOf } from './rdfxml-fixtures';

const SOUND = '<ex:T rdf:about="x:next"><ex:p>t</ex:p><ex:q><ex:U><ex:r rdf:resource="x:last"/></ex:U></ex:q></ex:T>\n';
const asNode = (broken: string) => rdf(`${broken}\n${SOUND}${SOUND}`);
const asProperty = (broken: string) => asNode(`<ex:S>${broken}\n<ex:a>t</ex:a><ex:b rdf:resource="x:b"/></ex:S>`);

describe('one mistake in RDF/XML is one fault, and what follows is still read', () => {
  it.each([
    [asProperty('<ex:p rdf:resource="x:o/>'), '"', /lacks its closing quote/],
    [asProperty('<ex:p rdf:resource="x:"a>b"c"/>'), '"', /quote that is not escaped/],
    [asProperty('<ex:p rdf:ID="i rdf:resource="x:o"/>'), '"', /lacks its closing quote/],
    [asProperty('<ex:p rdf:resource=x:o/>'), 'r', /value in quotes/],
    [asProperty('<ex:p rdf:ID="i"rdf:resource="x:o"/>'), 'rdf:resource', /space between/],
    [asProperty('<ex:p rdf:resource="x:o"'), 'ex:p', /lacks its closing ">"/],
    [asProperty('<ex:p rdf:resource="x:o">'), 'ex:a', /"\/" may be missing/],
    [asProperty('<ex:p rdf:resource="x:o">t</ex:p>'), 't', /must be empty/],
    [asProperty('<ex:p rdf:resource="x:o" rdf:resource="x:p"/>'), 'rdf:resource', /given twice/],
    [asProperty('<ex:p rdf:datatype="x:d" ex:q="v"/>'), 'ex:q', /cannot stand beside "rdf:datatype"/],
    [asProperty('<ex:p>t'), 'ex:a', /end tag .* may be missing/],
    [asProperty('<ex:p>t</ex:P>'), 'ex:P', /expected the end tag of "ex:p"/],
    [asProperty('<ex:p>t</ex:p'), 'ex:p', /expected ">"/],
    [asProperty('</ex:p>'), 'ex:p', /expected the end tag of "ex:S"/],
    [asProperty('ex:p>t</ex:p>'), 'e', /holds property elements, not text/],
    [asProperty('<ex:my name>t</ex:my name>'), 'n', /value in quotes/],
    [asProperty('<ex:a/b>t</ex:a/b>'), '/', /cannot stand here/],
    [asProperty('<ex:1st>t</ex:1st>'), 'ex:1st', /begins with a letter/],
    [asProperty('<ex:p rdf:parseType="\0"/>'), '\0', /not a character/],
    [asProperty(`<ex:p rdf:datatype="${ANY_URI}">x:]]></ex:p>`), '>', /written "&gt;"/],
    [asProperty('<p>t</p><q r="s"/>'), 'p', /in no namespace/],
    [asProperty('<ex:p>a <b>c</b> <br> d</ex:p>'), 'b', /parseType="Literal"/],
    [asProperty('<ex:p>see <http://a/b>.</ex:p>'), '/', /cannot stand here/],
    [asProperty('<ex:p><ex:A/><ex:B/><ex:C/></ex:p>'), 'ex:B', /only one node element/],
    [asProperty('<ex:p><ex:A/>t</ex:p>'), 't', /text beside a node/],
    [asProperty('<ex:p>1 < 2 < 3</ex:p>'), '<', /must be written "&lt;"/],
    [asProperty('<ex:p>R&D && more</ex:p>'), '&', /must be written "&amp;"/],
    [asProperty('<ex:p ex:q="R&D &"/>'), '&', /must be written "&amp;"/],
    [asProperty('<ex:p>a&nbsp;b&nbsp;</ex:p>'), '&nbsp;', /not declared/],
    [asProperty('<ex:p>\x0C\x0C</ex:p>'), '\x0C', /U\+000C is not a character/],
    [asProperty('<ex:p>&#1;</ex:p>'), '&#1;', /not a character/],
    [asProperty('<ex:p>a]]>b</ex:p>'), ']]>', /must be written/],
    [asProperty('<ex:p rdf:parseType="Literal"><p>a<br></p></ex:p>'), 'p', /end tag of "br"/],
    [asProperty('<!-- a -- b --->'), '-', /comment cannot hold/],
    [asProperty('<!- a ->'), '<!', /expected a comment/],
    [asNode('<ex:S rdf:about="x:s"><ex:p>t</ex:p>'), 'ex:T', /an end tag may be missing/],
    [asNode('<ex:S rdf:about="x:s"\n<ex:p>t</ex:p></ex:S>'), 'ex:S', /lacks its closing ">"/],
    [asNode('<ex:S rdf:resource="x:s"/>'), 'rdf:resource', /cannot stand on a node/],
    [asNode('<ex:S rdf:bagID="b"/>'), 'rdf:bagID', /withdrawn/],
    [asNode('<rdf:li/>'), 'rdf:li', /cannot name a node/],
    [asNode('<ex:S rdf:ID="a"/><ex:S rdf:ID="a"/>'), 'a', /given twice/],
    [asNode('<ex:S rdf:ID="http://u:pw@h/"/>'), 'http://u:pw@h/', /u:\*\*@h\/" is not an XML name/],
    [asNode('<n:S xmlns:n=""/>'), 'xmlns:n', /empty namespace/],
    [rdf(SOUND, ' ex:p="v"'), 'ex:p', /cannot stand on rdf:RDF/],
    [rdf(SOUND).replace('http:', 'https:'), 'rdf:RDF', /must be in the namespace/],
    [rdf('') + rdf(SOUND) + rdf(''), 'rdf:RDF', /only one root/],
    [`${rdf(SOUND)}done</a>`, 'd', /outside the root/],
    [`\n<?xml version="1.0"?>${rdf(SOUND)}`, '<?', /before the XML declaration/],
    [`<?xml encoding="UTF-8"?>${rdf(SOUND)}`, '<?', /declaration like/],
    [asNode('<? a?>'), '<?', /expected a name/],
    [
      dtd('<!ENTITY a "http://a/>\n<!ENTITY b "http://b/">') + asNode('<ex:S rdf:about="&a;&b;"/>'),
      '<!',
      /declaration/,
    ],
    [dtd('<!ENTITY a http://[::1]/>') + rdf(SOUND), '<!', /not well-formed/],
    [dtd('ENTITY a "b">') + rdf(SOUND), 'E', /expected a declaration/],
    [`<!DOCTYPE rdf:RDF [<!ENTITY a "b">${rdf(SOUND)}`, '<', /lacks its closing "]>"/],
  ])('case %#', (source, marked, message) => {
    expect(faultsOf(source)).toEqual([[marked, expect.stringMatching(message)]]);
    expect(termsOf(source).at(-1)).toBe('x:last');
    expectSameWhereverCut(createReader, source);
  });

  it('but a mistake that is repeated is reported each time', () => {
    expect(faultsOf(rdf('<ex:S rdf:about="x:s"><ex:p>t</ex:p></ex:s>'.repeat(1500)))).toHaveLength(1500);
  });

  it('and an undeclared prefix is reported at its first use', () => {
    const source = node('<dc:a dc:b="c"/><dc:a/>').replace(`xmlns:rdf="${RDF}"`, '');
    expect(scan(source).parseErrors.map(({ code, start, end }) => [code, source.slice(start, end)])).toEqual([
      ['FILE_UNDECLARED_PREFIX', 'rdf'],
      ['FILE_UNDECLARED_PREFIX', 'dc'],
    ]);
    expect(termsOf(source)).toEqual(['urn:x:s']);
  });

  it('and so is a broken tag that is far from the end of the text', () => {
    const source = rdf(`<ex:S rdf:about="x:<a"/><ex:S rdf:about="x:s/>${SOUND.repeat(45)}`);
    expect(faultsOf(source).map(([marked]) => marked)).toEqual(['<', '"']);
    const cuts = Array.from({ length: source.length }, (_, place) => place);
    expect(scan(source, cuts)).toEqual(scan(source));
  });
});

describe('RDF/XML that is cut short', () => {
  it('has one fault, or two if a reference is cut, wherever it ends', () => {
    const rootEnd = ONTOLOGY.indexOf('birds/">') + 8;
    for (let length = rootEnd; length < ONTOLOGY.trimEnd().length; length++) {
      const source = ONTOLOGY.slice(0, length);
      const messages = faultsOf(source).map(([, message]) => message);
      expect([source.slice(-20), messages.filter((message) => !/bare "&"/.test(message))]).toEqual([
        source.slice(-20),
        [expect.stringMatching(/^the file ends inside /)],
      ]);
    }
  });

  it.each(['', '<?xml version="1.0"?>\n'])('has no root in %j', (source) => {
    expect(faultsOf(source)).toEqual([['', 'the file ends before its root element']]);
  });
});

describe('mutated RDF/XML', () => {
  const pieces = [
    ...'<>/&;"\'=:!?-[]%# \n\r\0é',
    '',
    '<!--',
    '-->',
    '<![CDATA[',
    ']]>',
    '&zoo;',
    '</Bird>',
    '<a>',
    '\uD83D',
  ];
  const mutation = fc.noBias(
    fc.tuple(fc.nat(ONTOLOGY.length), fc.constantFrom(0, 0, 1, 1, 5, 40), fc.constantFrom(...pieces)),
  );
  const mutated = fc
    .array(mutation, { minLength: 1, maxLength: 3 })
    .map((all) => all.reduce((text, [at, cut, piece]) => text.slice(0, at) + piece + text.slice(at + cut), ONTOLOGY));

  function outcome(source: string, cuts: number[] = []) {
    try {
      return scan(source, cuts);
    } catch (error) {
      if (error instanceof FatalInputError) return error.message;
      throw error;
    }
  }

  function isWellFormed(source: string) {
    const parser = new SaxesParser({ xmlns: true });
    Object.assign(parser.ENTITIES, { xsd: 'x:', zoo: 'z:' });
    try {
      parser.write(source).close();
      return true;
    } catch {
      return false;
    }
  }

  it('never throws, loses its place, or depends on the cuts', () => {
    const everyPlace = (source: string, step: number) =>
      Array.from({ length: Math.floor(source.length / step) }, (_, index) => index * step);
    fc.assert(
      fc.property(mutated, fc.constantFrom(1, 7, 100), (source, step) => {
        expect(JSON.stringify(outcome(source, everyPlace(source, step)))).toBe(JSON.stringify(outcome(source)));
      }),
      { seed: 1, numRuns: mutationCount(1500) },
    );
  });

  it('is faulted whenever an independent parser finds it ill-formed', () => {
    fc.assert(
      fc.property(mutated, (source) => {
        const said = outcome(source);
        // The encoding check and the IRI rules answer for these characters.
        fc.pre(
          typeof said !== 'string' && source.isWellFormed() && !said.iris.some(({ iri }) => /[\0-\x1F]/.test(iri)),
        );
        expect(said.parseErrors.length > 0 || isWellFormed(source)).toBe(true);
      }),
      { seed: 2, numRuns: mutationCount(3000) },
    );
  });
});
