import { Parser } from 'n3';
import { join } from 'node:path';
import { RdfXmlParser } from 'rdfxml-streaming-parser';
import { readFileSync } from 'node:fs';
import { fix } from '../../src/lint';
import { ROOT, sh } from '../cli/harness';
import { all, folderWith } from './harness';

const STATEMENTS = [
  'http://e.org/my%20data/a%20b http://e.org/my%20terms#p http://e.org/50%25',
  'http://e.org/my%20data/a%20b http://e.org/my%20terms#q http://e.org/?a=1%7C2&b',
];

const spelt = (quads) =>
  quads.map(({ subject, predicate, object }) => `${subject.value} ${predicate.value} ${object.value}`);

test.each([
  [
    'a.ttl',
    '@base <http://e.org/my data/> . @prefix : <http://e.org/my terms#> .\n<a b> :p </50%> ; :q </?a=1|2&b> .',
    async (path) => new Parser().parse(readFileSync(path, 'utf8')),
  ],
  [
    'a.rdf',
    `<!DOCTYPE r:RDF [<!ENTITY t "http://e.org/">]>
     <r:RDF xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="&t;my terms#" xml:base="http://e.org/my data/">
     <r:Description r:about="a b"><p r:resource="/50%"/><q r:resource="http://e.org/?a=1|2&b"/></r:Description></r:RDF>`,
    (path) => all(new RdfXmlParser().end(readFileSync(path))),
  ],
  [
    'a.jsonld',
    `{"@context": {"@base": "http://e.org/my data/", "@vocab": "http://e.org/my terms#", "q": {"@type": "@id"}},
      "@id": "a b", "p": {"@id": "/50%"}, "q": "http://e.org/?a=1|2&b"}`,
    // The processor loads ES modules, which jest cannot.
    async (path) => {
      const script =
        'require("jsonld").toRDF(JSON.parse(fs.readFileSync(0))).then((quads) => console.log(JSON.stringify(quads)))';
      return JSON.parse(sh(`node -e '${script}'`, ROOT, readFileSync(path, 'utf8')).stdout);
    },
  ],
])('%s, once fixed, loads in an independent parser with all its statements', async (name, text, load) => {
  const path = join(folderWith({ [name]: text }), name);
  expect(await load(path).catch(() => [])).not.toHaveLength(STATEMENTS.length);
  expect(await all(fix(path))).toEqual([]);
  expect(spelt(await load(path))).toEqual(STATEMENTS);
});
