import catalogue from '../../violation-codes.json';

const hex = (character) => character.charCodeAt(0).toString(16).padStart(4, '0');
const iriref = (iri) => `<${iri.replace(/[\0- <>"{}|^`\\]|\p{Cs}/gu, (each) => `\\u${hex(each)}`)}>`;
const inXml = (iri) => iri.replace(/[&<"\t\n\r]/g, (each) => `&#x${hex(each)};`);
const parted = (iri) => /^([^]*?)([\w-]*)$/.exec(iri).slice(1);

/** Every IRI in the catalogue's examples. */
export const CATALOGUE_IRIS = [
  ...new Set(
    catalogue.flatMap(({ format, bad, good }) =>
      [...bad, ...good].flatMap((text) => (format ? (text.match(/https?:[^\s>"]+/g) ?? []) : text)),
    ),
  ),
];

/** For each way in which an IRI can reach the rules, a file's name and its text with the given IRIs. */
export const ROUTES = {
  'a line of a list': ['a.txt', (iris) => `${iris.join('\n')}\n`],
  'N-Triples': ['a.nt', (iris) => iris.map((iri) => `_:a <http://example.org/p> ${iriref(iri)} .\n`).join('')],
  'Turtle, in full': ['a.ttl', (iris) => iris.map((iri) => `_:a a ${iriref(iri)} .\n`).join('')],
  'Turtle, as a prefixed name': [
    'a.ttl',
    (iris) => {
      const namespaces = [...new Set(iris.map((iri) => parted(iri)[0]))];
      const names = iris.map(parted).map(([namespace, name]) => `p${namespaces.indexOf(namespace)}:${name}`);
      const declarations = namespaces.map((each, index) => `@prefix p${index}: ${iriref(each)} .\n`);
      return declarations.join('') + names.map((name) => `_:a a ${name} .\n`).join('');
    },
  ],
  CSV: ['a.csv', (iris) => `n,url\n${iris.map((iri) => `1,"${iri.replaceAll('"', '""')}"\n`).join('')}`],
  'JSON Lines': ['a.jsonl', (iris) => iris.map((url) => `${JSON.stringify({ n: 1, url })}\n`).join('')],
  'RDF/XML': [
    'a.rdf',
    (iris) =>
      '<rdf:Description xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:e="http://example.org/">\n' +
      `${iris.map((iri) => `<e:p rdf:resource="${inXml(iri)}"/>\n`).join('')}</rdf:Description>\n`,
  ],
};

export const repeated = (items, times) => Array.from({ length: times }, () => items).flat();
