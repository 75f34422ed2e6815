import { RdfXmlParser } from 'rdfxml-streaming-parser';
import { createReader } from '../../src/formats/rdfxml';
import { applyEdits } from '../../src/util/edits';
import { expectSameWhereverCut } from './harness';
import { ANY_URI, BASE, dtd, faultsOf, node, ONTOLOGY, rdf, RDF, scan, termsOf } from './rdfxml-fixtures';

function occurrencesOf(source: string) {
  const found = [];
  const ignore = () => {};
  createReader(
    { iri: (each) => found.push(each), parseError: ignore, record: ignore, note: ignore },
    { base: BASE },
  ).read(source, true);
  return found;
}

const declared = (source: string) =>
  scan(source)
    .iris.filter(({ role, iri }) => role !== 'term' && iri !== RDF && iri !== 'http://ex.example/')
    .map(({ role, iri, text }) => [role, iri, text]);

describe('the IRIs of RDF/XML', () => {
  it('are those that an independent parser finds', async () => {
    const parser = new RdfXmlParser({ baseIRI: BASE });
    parser.end(ONTOLOGY);
    const theirs = (await parser.toArray())
      .flatMap(({ subject, predicate, object }) => [subject, predicate, object.datatype ?? object])
      .filter(({ termType }) => termType === 'NamedNode')
      .map(({ value }) => value);
    const written = (iris: string[]) => new Set(iris.filter((iri) => !iri.startsWith(RDF) && !iri.endsWith('#string')));
    expect(written(termsOf(ONTOLOGY))).toEqual(written(theirs));
    expect(faultsOf(ONTOLOGY)).toEqual([]);
  });

  it.each(['\n', '\r\n', '\r'])('are the same wherever the text is cut, with line ends of %j', (lineEnd) => {
    const source = ONTOLOGY.replaceAll('\n', lineEnd);
    expect(termsOf(source)).toEqual(termsOf(ONTOLOGY));
    expectSameWhereverCut(createReader, source, { base: BASE });
  });

  it('include names, placed at their local parts', () => {
    const source = rdf('<ex:Bird ex:name="x" rdf:type="#T" xml:lang="en"/>');
    const terms = scan(source).iris.filter(({ role }) => role === 'term');
    expect(terms.map(({ iri, text, termStart, end }) => [iri, text, source.slice(termStart, end)])).toEqual([
      ['http://ex.example/Bird', 'Bird', 'ex:Bird'],
      ['http://ex.example/name', 'name', 'ex:name'],
      [`${RDF}type`, 'type', 'rdf:type'],
      [`${BASE}#T`, '#T', '#T'],
    ]);
    expect(terms.map(({ isWritable }) => isWritable)).toEqual([false, false, false, true]);
  });

  it('stay as written when absolute', () => {
    expect(termsOf(rdf('<rdf:Description rdf:about="HTTP://a/b/../c d"/>'))).toEqual(['HTTP://a/b/../c d']);
  });

  it('are resolved against the xml:base in scope, wherever in the tag it stands', () => {
    const source = rdf('<rdf:Description rdf:about="a" xml:base="sub/#f"/><rdf:Description rdf:ID="b"/>');
    expect(termsOf(source)).toEqual(['http://base.example/dir/sub/a', `${BASE}#b`]);
    expect(declared(source)).toEqual([['base', 'http://base.example/dir/sub/#f', 'sub/#f']]);
  });

  it('take the namespace in scope', () => {
    const source = rdf('<ex:A xmlns:ex="urn:in:"><ex:p xmlns:ex="urn:deep:"/><ex:q/></ex:A><ex:B/>');
    expect(termsOf(source)).toEqual(['urn:in:A', 'urn:deep:p', 'urn:in:q', 'http://ex.example/B']);
  });

  it('have a space for each line break or tab in an attribute', () => {
    expect(termsOf(rdf('<rdf:Description rdf:about="x:a\r\nb\tc\rd&#10;e"/>'))).toEqual(['x:a b c d\ne']);
  });

  it('keep characters that the IRI rules will name', () => {
    const source = rdf('<rdf:Description rdf:about="x:\x01&#2;\uDCE9"/>');
    expect([termsOf(source), faultsOf(source)]).toEqual([['x:\x01\x02\uDCE9'], []]);
  });

  it('include the attributes that old files write without a prefix', () => {
    const source = rdf('<rdf:Description about="x:s"><ex:p resource="x:o"/></rdf:Description>');
    expect([termsOf(source), faultsOf(source)]).toEqual([['x:s', 'http://ex.example/p', 'x:o'], []]);
  });

  it('include the annotations and triple terms of RDF 1.2', () => {
    const triple = '<rdf:Description rdf:about="x:a"><ex:q rdf:resource="x:b"/></rdf:Description>';
    const source = rdf(
      `<ex:T><ex:p rdf:parseType="Triple" rdf:annotation="x:r" its:dir="rtl">${triple}</ex:p></ex:T>`,
      ' rdf:version="1.2" xmlns:its="http://www.w3.org/2005/11/its" its:version="2.0"',
    );
    expect(termsOf(source).filter((iri) => !iri.includes('ex.example'))).toEqual(['x:r', 'x:a', 'x:b']);
    expect(faultsOf(source)).toEqual([]);
  });

  it('are not looked for in an XML literal', () => {
    const source = node('<ex:p rdf:parseType="Literal"><a xmlns:n="a b" rdf:about="c d" n:x="y">t<ex:b/></a></ex:p>');
    expect([termsOf(source), declared(source), faultsOf(source)]).toEqual([['urn:x:s', 'http://ex.example/p'], [], []]);
  });

  it('leave out the namespaces that serve XML alone', () => {
    const attributes =
      ' xmlns="" xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:xml="http://www.w3.org/XML/1998/namespace"' +
      ' xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="a b"';
    const source = rdf('', attributes);
    expect([termsOf(source), declared(source), faultsOf(source)]).toEqual([[], [], []]);
  });

  it.each([
    ['x:a&amp;b c', 'x:a&b c', true],
    ['\r\n x:a', '\n x:a', true],
    ['x:<![CDATA[a&b<c]]>d<!-- e -->f', 'x:a&b<cdf', false],
  ])('include the xsd:anyURI literal %j', (content, iri, isWritable) => {
    const source = node(`<ex:p rdf:datatype="${ANY_URI}">${content}</ex:p><ex:q>x:no literal</ex:q>`);
    expect(scan(source).iris.filter(({ role }) => role === 'literal')).toMatchObject([{ iri, isWritable }]);
    expectSameWhereverCut(createReader, source);
  });

  it.each([
    ['an attribute', rdf('<rdf:Description rdf:about="x:OLD"/>')],
    ['an attribute in single quotes', rdf("<rdf:Description rdf:about='x:OLD'/>")],
    ['a literal', node(`<ex:p rdf:datatype="${ANY_URI}">x:OLD</ex:p>`)],
    ['an entity', dtd('<!ENTITY e "http://OLD">') + rdf('')],
  ])('can be rewritten with any text in %s', (_, source) => {
    const text = `%20&amp;<"']]>é`;
    const { encode, iri } = occurrencesOf(source).find(({ iri }) => iri.endsWith('OLD'));
    const fixed = source.replace('OLD', encode(text));
    expect(scan(fixed).iris.map((each) => each.iri)).toContain(iri.replace('OLD', text));
    expect(faultsOf(fixed)).toEqual([]);
  });

  it('survive a bare "&" or "<", which has a replacement', () => {
    const source = rdf('<rdf:Description rdf:about="x:?a&b=<c>&&amp;"/>');
    const { parseErrors } = scan(source);
    const edits = parseErrors.map(({ start, end, replacement }) => ({ start, end, text: replacement }));
    expect(termsOf(source)).toEqual(['x:?a&b=<c>&&']);
    expect(applyEdits(source, edits)).toContain('"x:?a&amp;b=&lt;c>&amp;&amp;"');
  });
});

describe('entities', () => {
  const about = (value: string) => rdf(`<rdf:Description rdf:about="${value}"/>`);

  it('that begin IRIs are reported at their declaration, and count as a prefix at each use', () => {
    const source = dtd('<!ENTITY e "http://a b/"><!ENTITY f "&e;c"><!ENTITY note "Note: a b">') + about('&f;#d');
    expect(declared(source)).toEqual([
      ['namespace', 'http://a b/', 'http://a b/'],
      ['base', 'http://a b/c', 'c'],
    ]);
    const use = scan(source).iris.at(-1);
    expect([use.iri, use.text, source.slice(use.termStart, use.end)]).toEqual(['http://a b/c#d', '#d', '&f;#d']);
  });

  it('are escapes elsewhere', () => {
    const source = dtd('<!ENTITY e "&later;\n&#38;#38;"><!ENTITY later "b"><!ENTITY later "c">') + about('x:a&e;z');
    expect(scan(source).iris.at(-1)).toMatchObject({ iri: 'x:ab &z', escapes: [{ text: 'b &' }] });
    expect(faultsOf(source)).toEqual([]);
  });

  it('need their "%" escaped', () => {
    expect(scan(dtd('<!ENTITY e "http://a/%20">') + about('&e;')).parseErrors).toMatchObject([
      { replacement: '&#37;' },
    ]);
  });

  it.each([
    ['', 'the entity "e" is not declared'],
    ['<!ENTITY e "&f;"><!ENTITY f "&e;">', 'the entity "e" refers to itself'],
    ['<!ENTITY e SYSTEM "other.xml">', 'the entity "e" is external, so it cannot stand in an attribute'],
    ['<!ENTITY e "<b/>">', 'the entity "e" holds markup, so it cannot stand in an attribute'],
    ['<!ENTITY e "&#x110000;">', '"&#x110000;" in this entity is not a character that XML allows'],
    ['<!ENTITY % p SYSTEM "p.dtd"> %p;', 'the entity "e" is not declared in the part of the DTD that is read'],
  ])('without a text, as after %j, are reported once and form no IRI', (declarations, message) => {
    const source = dtd(declarations) + rdf('<n:A xmlns:n="&e;" rdf:about="&e;a"/><rdf:Description rdf:about="&e;b"/>');
    expect([faultsOf(source), termsOf(source)]).toEqual([[['&e;', message]], []]);
  });

  it('outside the file are not read, and a note says so', () => {
    const doctype = `<!DOCTYPE rdf:RDF PUBLIC "-//X//EN" "x.dtd" [<!ENTITY e SYSTEM "e.xml"> %p; %p;
      <!ELEMENT ex:p ANY><!ATTLIST ex:p ex:q CDATA "a>b">]>`;
    const { notes, parseErrors } = scan(doctype + node('<ex:p>&e;&e;</ex:p>'));
    expect(parseErrors).toEqual([]);
    expect(notes).toEqual([
      'the external DTD is not read',
      "the DTD's parameter entities are not read",
      "the DTD's default attributes are not applied",
      'the entity "e" is external; it is not read, so no IRI in it is checked',
    ]);
  });

  it('may not multiply without end', () => {
    const levels = Array.from({ length: 12 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`);
    expect(() => scan(dtd(`<!ENTITY e0 "ha">${levels.join('')}`) + about('&e12;'))).toThrow(/entities expand/);
    expect(() => scan(dtd(`<!ENTITY e "${'a'.repeat(50_000)}">`) + about('&e;'.repeat(500)))).toThrow(
      /entities expand/,
    );
  });

  it('may not nest without end', () => {
    const chain = Array.from({ length: 1100 }, (_, n) => `<!ENTITY e${n} "&e${n + 1};">`);
    expect(() => scan(dtd(chain.join('')) + about('&e0;'))).toThrow(/entities nest/);
  });

  it('may be used any number of times', () => {
    const uses = '<rdf:Description rdf:about="&e;a"/>'.repeat(10_000);
    expect(termsOf(dtd(`<!ENTITY e "http://a/${'b'.repeat(900)}">`) + rdf(uses))).toHaveLength(10_000);
  });
});

describe('what is not RDF/XML is refused', () => {
  it.each([
    [`<Ontology xmlns="http://www.w3.org/2002/07/owl#" xmlns:rdf="${RDF}"><Prefix/></Ontology>`, /is OWL\/XML/],
    ['<?xml version="1.0"?><Error><Code>NoSuchKey</Code></Error>', /root element is "Error"$/],
    ['<feed xmlns="http://www.w3.org/2005/Atom"/>', /"feed" in the namespace "http:\/\/www.w3.org\/2005\/Atom"/],
    ['<mediawiki xmlns="http://wiki.example/export/" version="1"/>', /not RDF\/XML/],
    ['<a xmlns="http://u:secret@h/x"/>', /u:\*{6}@/],
    ['@prefix ex: <http://ex.example/> .', /not XML: it begins with text/],
    ['<http://a/s> <http://a/p> <http://a/o> .', /not XML: its first tag is broken/],
  ])('%s', (source, message) => {
    expect(() => scan(source)).toThrow(message);
  });

  it('but not a lone node element', () => {
    const source = `<Ontology xmlns="http://www.w3.org/2002/07/owl#" xmlns:rdf="${RDF}" rdf:about="x:o"/>`;
    expect(termsOf(source)).toEqual(['http://www.w3.org/2002/07/owl#Ontology', 'x:o']);
  });
});

describe('limits', () => {
  const nested = (depth: number) => rdf('<ex:a>'.repeat(depth - 1) + '</ex:a>'.repeat(depth - 1));

  it('allow elements 1,000 deep and no deeper', () => {
    expect(faultsOf(nested(1000))).toEqual([]);
    expect(() => scan(nested(1001))).toThrow(/nest more than 1,000 deep/);
  });

  it('stop the search for repeated IDs with a note', () => {
    const nodes = Array.from({ length: 100_002 }, (_, n) => `<rdf:Description rdf:ID="n${n % 100_001}"/>`);
    const { parseErrors, notes } = scan(rdf(nodes.join('')));
    expect([parseErrors.length, notes]).toEqual([1, ['only the first 100,000 rdf:IDs are checked for repeats']]);
  });

  it.each(['', '<!--', '<![CDATA[', '<?pi '])('leave no long text unconsumed after %j', (opener) => {
    const ignore = () => {};
    const reader = createReader({ iri: ignore, parseError: ignore, record: ignore, note: ignore }, {});
    const text = `<rdf:RDF xmlns:rdf="${RDF}"><rdf:Bag><rdf:li>${opener}${'a ]-?&amp;\n'.repeat(1000)}`;
    expect(text.length - reader.read(text, false)).toBeLessThan(20);
  });
});
