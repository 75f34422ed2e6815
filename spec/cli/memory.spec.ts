import { TEXT_FORMATS } from '../../src/formats';
import { check, folderWith } from '../commands/harness';
import { jsonLines, sh } from './harness';

const MB = 2 ** 20;
const BAD = 'http://example.org/a b';
const P = '<http://example.org/p>';
const RDF = '<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:e="http://example.org/">';
const OWL = '<Ontology xmlns="http://www.w3.org/2002/07/owl#">';
const SCRIPT = '<script type="application/ld+json">';
const [UCHAR, REFERENCE] = ['\\u4E2D', '&#x4E2D;'];

describe('in a heap of 128 MB', () => {
  // In each file, "…" stands for so many megabytes of one escape.
  test.each([
    ['text.json', 14, UCHAR, `{"text": "…", "url": "${BAD}"}`],
    ['iri.jsonl', 8, UCHAR, `{"url": "${BAD}…"}\n`],
    ['text.jsonld', 8, UCHAR, `{"http://example.org/p": "…", "@id": "${BAD}"}`],
    ['text.html', 8, UCHAR, `${SCRIPT}{"http://example.org/p": "…", "@id": "${BAD}"}</script>`],
    ['iri.yaml', 6, UCHAR, `url: "${BAD}…"\n`],
    ['text.csv', 6, '""', `text,url\n"…",${BAD}\n`],
    ['iri.nt', 8, UCHAR, `_:s ${P} <${BAD}…> .\n`],
    ['text.ttl', 8, UCHAR, `<${BAD}> ${P} """…""" .\n`],
    ['text.ofn', 6, '\\"', `Ontology(<${BAD}> Annotation(rdfs:label "…"))\n`],
    ['iri.rdf', 8, REFERENCE, `${RDF}<e:C rdf:about="${BAD}…"/></rdf:RDF>`],
  ])('%s is read with %i MB of %s', (name, size, escape, text) => {
    const cwd = folderWith({ [name]: text.replace('…', escape.repeat((size * MB) / escape.length)) });
    const { stdout } = sh(`NODE_OPTIONS=--max-old-space-size=128 iri-lint --output-format concise ${name}`, cwd);
    expect(stdout).toMatch(/^[^\n]* error WHITESPACE [^\n]*\n$/);
  });
});

test('a million suppression comments fit in a heap of 64 MB', () => {
  const text = `${'# iri-lint-disable-next-line WHITESPACE\n'.repeat(1_000_000)}${BAD}\n${BAD}\n`;
  const cwd = folderWith({ 'a.list': text });
  const { stdout } = sh('NODE_OPTIONS=--max-old-space-size=64 iri-lint --output-format jsonl a.list', cwd);
  expect(jsonLines(stdout)).toMatchObject([{ line: 1_000_002, code: 'WHITESPACE' }]);
});

describe('a value without an end is refused at the limit, and not read further', () => {
  const OPENINGS = {
    list: ['http://example.org/', '%20'],
    ntriples: ['<http://example.org/', UCHAR],
    nquads: [`_:s ${P} "`, UCHAR],
    turtle: [`[] ${P} """`, UCHAR],
    trig: ['@prefix : <http://example.org/> . :', 'name\\-'],
    rdfxml: [`${RDF}<e:C rdf:about="`, REFERENCE],
    jsonld: ['{"@id": "', UCHAR],
    csv: ['url\n"', 'cell""'],
    tsv: ['url\n', 'cell'],
    json: ['{"url": "', UCHAR],
    jsonl: ['{"url": "', UCHAR],
    sparql: ['ASK { <http://example.org/', UCHAR],
    n3: ['[] a "', UCHAR],
    'owl-functional': ['Ontology("', 'text\\"'],
    'owl-manchester': ['Ontology: <http://example.org/', 'name'],
    owlxml: [`${OWL}<Import>`, REFERENCE],
    xml: ['<urlset><url><loc>', REFERENCE],
    yaml: ['url: "', UCHAR],
    yamlld: ['"@id": "', UCHAR],
    html: [`${SCRIPT}{"@id": "`, UCHAR],
  };

  test.each(TEXT_FORMATS)('in %s', async (inputFormat) => {
    const [opening, escape] = OPENINGS[inputFormat];
    const piece = escape.repeat(MB / escape.length);
    function* endless() {
      yield opening;
      for (let size = 0; size < 70; size++) yield piece;
      throw new Error('read past the limit');
    }
    const { failures } = await check('endless', Object.assign([], { [Symbol.iterator]: endless }), { inputFormat });
    expect(failures).toMatchObject([{ message: expect.stringMatching(/(?:longer than|up to) (?:64|16) MB/) }]);
  });
});

test('threads do not end a run whose address space is limited, as on a cluster', () => {
  const cwd = folderWith({ 'a.nt': `${`_:s ${P} ${P} .\n`.repeat(400_000)}_:s ${P} <${BAD}> .\n` });
  const { status, stdout, stderr } = sh('ulimit -v 1500000; iri-lint --threads 4 --output-format jsonl a.nt', cwd);
  expect([status, stderr, jsonLines(stdout)]).toMatchObject([1, '', [{ line: 400_001, code: 'WHITESPACE' }]]);
});

test('brackets that a query never closes take no memory', () => {
  const cwd = folderWith({ 'a.rq': `ASK { ${`${'['.repeat(1000)}\n`.repeat(3000)}<${BAD}> }` });
  const { stdout } = sh('NODE_OPTIONS=--max-old-space-size=64 iri-lint --output-format jsonl a.rq', cwd);
  expect(jsonLines(stdout)).toMatchObject([{ line: 3001, code: 'WHITESPACE' }]);
});
