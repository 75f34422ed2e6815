// Makes the benchmark's files from schema.org's release 30.0 and the Relation Ontology, which have literals as real data
// has. They are copied until a file is large enough. Each copy gets IRIs of its own, as a real dump does not repeat itself.
import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';
import Papa from 'papaparse';

const data = (path) => fileURLToPath(new URL(`../../shared/data/${path}`, import.meta.url));
const output = (program, args, input) => execFileSync(program, args, { input, maxBuffer: 2 ** 30 });

function member(repository, path) {
  return output('tar', ['-xzOf', data(`repositories/${repository}.tar.gz`), `${repository}/${path}`]).toString();
}

const schemaOrg = (ending) => member('schemaorg', `data/releases/30.0/schemaorg-all-https${ending}`);
const relationOntology = () => member('obo-relations', 'ro.owl');
const converted = (text, from, to) =>
  output('rapper', ['-q', '-i', from, '-o', to, '-', 'http://example.org/'], text).toString();
const ownNamespace = (copy) => `https://example.org/copy${copy}/`;

/** Classes move to the copy's namespace and OBO's numbers change. Properties stay, as a dump's vocabulary does. */
function distinct(text, copy) {
  return text
    .replace(/https:\/\/schema\.org\/(?=[A-Z])/g, ownNamespace(copy))
    .replace(/(?<=\bRO[_:])\d{3}(?=\d{4}\b)/g, String(copy).padStart(3, '0'));
}

/** Hardly any such address has a finding. */
const PLAIN_ADDRESS = /^[\w./:#?=&-]+$/;

const INPUTS = {
  'data.nt'(write) {
    const text = schemaOrg('.nt') + converted(relationOntology(), 'rdfxml', 'ntriples');
    write(160, (copy) => distinct(text, copy));
  },
  'data.ttl': (write) => write(60, turtleCopies(), ownPrefixes()),
  'ontology.ttl': (write) => writeOntology(write, 60),
  'indexed.ttl': (write) => writeOntology(write, 30),
  'data.rdf': (write) => writeRdfXml(write, schemaOrg('.rdf')),
  'ontology.rdf': (write) => writeRdfXml(write, relationOntology()),
  'flat.rdf': (write) => writeRdfXml(write, converted(schemaOrg('.nt'), 'ntriples', 'rdfxml')),
  'data.csv'(write) {
    const text = `${Papa.unparse(records(), { header: false, newline: '\n' })}\n`;
    write(60, (copy) => distinct(text, copy), `${Object.keys(records()[0])}\n`);
  },
  'data.jsonl'(write) {
    const text = records()
      .map((record) => `${JSON.stringify(record)}\n`)
      .join('');
    write(60, (copy) => distinct(text, copy));
  },
  'data.nt.bz2': (_, path, input) => writeFileSync(path, output('bzip2', [], head(input('data.nt'), 40e6))),
  'links.nt': (write) => write(280, linkCopies()),
  'international.nt'(write) {
    const iris = readFileSync(data('corpora/international-iris.txt'), 'utf8').trimEnd().split('\n');
    const label = '<http://www.w3.org/2000/01/rdf-schema#label>';
    write(160, (copy) => iris.map((iri) => `<${iri}_${copy}> ${label} "${iri.split('/').at(-1)}" .\n`).join(''));
  },
  'few-links.nt': (write) => write(20, linkCopies()),
  'bad.nt': (_, path, input) =>
    writeFileSync(path, readFileSync(input('few-links.nt'), 'utf8').replaceAll('> .', ' x> .')),
  'data.nq'(_, path, input) {
    const triples = head(input('data.nt'), 130e6).toString('latin1');
    writeFileSync(path, triples.replaceAll(' .\n', ` <${ownNamespace(0)}graph> .\n`), 'latin1');
  },
  'data.trig'(write) {
    const copyOf = turtleCopies();
    write(
      60,
      (copy) => copyOf(copy).replace(/^((?:@prefix.*\n)*)([^]*)/, `$1copy${copy}:graph {\n$2}\n`),
      ownPrefixes(),
    );
  },
  'web.parquet': (_, path) => writeParquet(path, 2e6),
  'data.parquet': (_, path) => writeParquet(path, 2e6, PLAIN_ADDRESS),
  'tenth.parquet': (_, path) => writeParquet(path, 2e5, PLAIN_ADDRESS),
  'tenth.nt': (_, path, input) => writeFileSync(path, head(input('data.nt'), 16e6)),
  folder: (_, path) => writeFolder(path, 1),
  'large-folder': (_, path) => writeFolder(path, 5),
};

function writeOntology(write, megabytes) {
  const text = converted(relationOntology(), 'rdfxml', 'turtle');
  write(megabytes, (copy) => distinct(text, copy));
}

function writeRdfXml(write, text) {
  const [, head, body] = /^([^]*?<rdf:RDF[^>]*>)([^]*)<\/rdf:RDF>/.exec(text);
  write(60, (copy) => distinct(body, copy), head, '</rdf:RDF>\n');
}

/** A number, a label and a web address in each row, as DuckDB writes them by default. Each copy has addresses of its own. */
function writeParquet(path, rows, pattern = /./) {
  const text = readFileSync(data('corpora/web-urls.txt'), 'utf8').slice(1);
  const addresses = text.split('\n').filter((line) => pattern.test(line));
  writeFileSync(`${path}.json`, JSON.stringify(addresses.map((address, index) => ({ address, index }))));
  const query = `SELECT id, 'Page ' || id % 1000 AS label, address || id // ${addresses.length} AS url
    FROM range(${rows}) AS ids(id) JOIN read_json('${path}.json') ON index = id % ${addresses.length} ORDER BY id`;
  output('duckdb', ['-c', `COPY (${query}) TO '${path}'`]);
}

function writeFolder(path, repeats) {
  mkdirSync(path);
  const copyOf = turtleCopies();
  for (let file = 0; file < 12; file++) writeFileSync(join(path, `${file}.ttl`), ownPrefixes());
  for (let copy = 0; copy < 60 * repeats; copy++) appendFileSync(join(path, `${copy % 12}.ttl`), copyOf(copy % 60));
}

/** Both ends of each link get the copy's number. */
function linkCopies() {
  const text = gunzipSync(readFileSync(data('corpora/dbpedia-dnb.nt.gz'))).toString();
  return (copy) =>
    text.replace(/^(<[^>]*)(> <[^>]*> <[^>]*)/gm, (_, subject, rest) => `${subject}${copy}${rest}${copy}`);
}

function turtleCopies() {
  const text = schemaOrg('.ttl');
  return (copy) => text.replace(/\bschema:(?=[A-Z])/g, `copy${copy}:`);
}

function ownPrefixes() {
  return Array.from({ length: 60 }, (_, copy) => `@prefix copy${copy}: <${ownNamespace(copy)}> .\n`).join('');
}

/** Two columns of IRIs and two of text. */
function records() {
  const { data: rows } = Papa.parse(schemaOrg('-types.csv'), { header: true, skipEmptyLines: true });
  return rows.map(({ id, label, comment, subTypeOf }) => ({
    id,
    label,
    comment,
    parent: subTypeOf.split(',')[0] || id,
  }));
}

function head(path, length) {
  const bytes = readFileSync(path);
  return bytes.subarray(0, bytes.indexOf('\n', length) + 1);
}

/** Returns a function that gives the path of an input, which it makes in the folder when it is first asked for. */
export function inputsIn(folder) {
  const made = new Set();
  return function input(name) {
    // Each has a folder of its own, since the files beside a named one are searched for definitions.
    const path = join(folder, `for-${name}`, name);
    mkdirSync(dirname(path), { recursive: true });
    function write(megabytes, copyOf, before = '', after = '') {
      writeFileSync(path, before);
      for (let copy = 0, size = 0; size < megabytes * 1e6; copy++) {
        const bytes = Buffer.from(copyOf(copy));
        appendFileSync(path, bytes);
        size += bytes.length;
      }
      appendFileSync(path, after);
    }
    if (!made.has(name)) INPUTS[name](write, path, input);
    made.add(name);
    return path;
  };
}
