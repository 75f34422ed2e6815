import { createReader } from '../../src/formats/plain-xml';
import { fixText, lintText } from '../../src/text';
import { identify } from '../../src/formats/detect';
import { expectSameWhereverCut, read } from './harness';

const SITEMAP = '<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">';
const ATOM = 'xmlns="http://www.w3.org/2005/Atom"';
const RDF = 'xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"';

const irisIn = (text, options = {}) => read(createReader, text, options).iris.map(({ iri }) => iri);
const codesIn = (text, options = {}) => lintText(text, { name: 'a.xml', ...options }).map(({ code }) => code);
const fixed = (text) => fixText(text, { name: 'a.xml' });

test('the result is the same wherever the text is cut', () => {
  expectSameWhereverCut(
    createReader,
    `<!DOCTYPE a [<!ENTITY e "http://e.org/">]><a xml:base="http://e.org/"><b href="&e;x">\r\n http://e.org/?a&amp;b\r\n</b>
     <c><![CDATA[http://e.org/c]]></c><d>R&D <i/> http://e.org/d</d><url><!-- x -->e</url></a>`,
  );
});

describe('known fields are IRIs, whatever they hold', () => {
  test.each([
    `${SITEMAP}<url><loc>/a</loc></url></urlset>`,
    '<sitemapindex><sitemap><loc>a</loc></sitemap></sitemapindex>',
    `${SITEMAP}<i:loc xmlns:i="http://www.google.com/schemas/sitemap-image/1.1">a.png</i:loc></urlset>`,
    '<rss><channel><link>/a</link></channel></rss>',
    '<rss><channel><item><enclosure url="a.mp3"/></item></channel></rss>',
    `<feed ${ATOM}><link href="www.example.org/a"/></feed>`,
  ])('%s', (text) => expect(codesIn(text)).toEqual(['REQUIRED_COMPONENT_MISSING']));
});

test.each([
  ['a relative link in Atom', `<feed ${ATOM} xml:base="/blog/"><link href="/a"/><icon>a.png</icon></feed>`],
  ['a number as the id of a feed', `<feed ${ATOM}><id>1</id></feed>`],
  ['a scheme of Media RSS', '<rss xmlns:m="http://search.yahoo.com/mrss/"><m:credit scheme="urn:ebu"/></rss>'],
  ['an element called loc elsewhere', '<report><loc>120</loc></report>'],
  ['a guid that is no link', '<rss><guid isPermaLink="false">http://e.org/a b</guid></rss>'],
  ['a schema location', '<a xmlns:x="urn:x" x:schemaLocation="http://e.org/ns a.xsd"/>'],
  ['an undeclared prefix', '<a><x:b/></a>'],
  ['an entity that no IRI uses', '<!DOCTYPE a [<!ENTITY e "http://e.org/a|b">]><a/>'],
  ['text among elements', '<p>http://e.org/a|b <b>or</b></p>'],
  ['a template', `${SITEMAP}{% for p in pages %}<url><loc>{{ p.url }}</loc></url>{% endfor %}</urlset>`],
])('%s is no finding', (_, text) => expect(codesIn(text)).toEqual([]));

test('xml:base holds inside its element', () => {
  const text = `<feed ${ATOM} xml:base="http://e.org/a/"><entry xml:base="b/"><link href="c"/></entry><logo>d</logo></feed>`;
  expect(irisIn(text)).toEqual(['http://e.org/a/', 'http://e.org/a/b/', 'http://e.org/a/b/c', 'http://e.org/a/d']);
  expect(codesIn('<a xml:base="http://e.org/"><b href="/c d"/></a>')).toEqual(['WHITESPACE']);
});

describe('--key', () => {
  const text = '<a xmlns:i="urn:i"><b><v>1</v><i:v>2</i:v></b><c v="3">4</c></a>';

  test.each([
    ['v', ['1', '2', '3']],
    ['i:v', ['2']],
    ['b.v', ['1', '2']],
    ['//c/@v', ['3']],
    ['C', ['4']],
  ])('%s', (key, iris) => expect(irisIn(text, { fields: [key] })).toEqual(iris));

  test('a name that matches nothing is refused', () => {
    expect(() => irisIn(text, { fields: ['w'] })).toThrow(/no key "w"; the file has keys "a", "a.b"/);
  });
});

test.each([
  ['<url>\r\n  http://e.org/a b?c&amp;d\r\n</url>', '<url>\r\n  http://e.org/a%20b?c&amp;d\r\n</url>'],
  ['<url> <![CDATA[ http://e.org/a b?c&d ]]></url>', '<url> <![CDATA[ http://e.org/a%20b?c&d ]]></url>'],
  ['<url>http://e.org/?a&b</url><name>R&D</name>', '<url>http://e.org/?a&amp;b</url><name>R&D</name>'],
  ["<b href='http://e.org/a b' name='a b'/>", "<b href='http://e.org/a%20b' name='a b'/>"],
])('fixes %j', (before, after) => expect(fixed(`<a>${before}</a>`)).toBe(`<a>${after}</a>`));

test('an IRI that uses an entity is checked, and not fixed', () => {
  const text = '<!DOCTYPE a [<!ENTITY e "http://e.org/a|b">]><a><url>&e;</url></a>';
  expect([codesIn(text), fixed(text)]).toEqual([['UNWISE_CHARACTER'], text]);
});

test.each([
  ['a.xml', '<a/>', 'xml'],
  ['a.xml', `<rdf:RDF ${RDF}/>`, 'rdfxml'],
  ['a.xml', `<Person xmlns="http://xmlns.com/foaf/0.1/" ${RDF}/>`, 'rdfxml'],
  ['a.xml', `<?xml version="1.0"?><svg xmlns="http://www.w3.org/2000/svg" ${RDF}><rdf:RDF/></svg>`, 'xml'],
  ['a.shacl', `<rdf:RDF ${RDF}/>`, 'rdfxml'],
  ['a.xml', '<a><b>&amp;', 'xml'],
  ['a.rss', `<rdf:RDF ${RDF}/>`, 'rdfxml'],
  ['a.rdf', '<?xml version="1.0"?><a/>', 'rdfxml'],
  ['<stdin>', '<rss version="2.0">', 'xml'],
  ['<stdin>', '<a><b>c</b></a>', 'xml'],
  ['<stdin>', '<a> <b> </a> .', 'nquads'],
])('%s with %s is %s', (name, text, format) => expect(identify(name, text).format).toBe(format));
