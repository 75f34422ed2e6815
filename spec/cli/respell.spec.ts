import { folderWith } from '../commands/harness';
import { sh } from './harness';

const RDF_XML =
  '<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xml:base="http://e.org/"><rdf:Description rdf:ID="ö"/><rdf:Description rdf:about="ä"/></rdf:RDF>';

test('convert writes a pipe to standard output, reports on standard error, and exits with 1 if an IRI is left', () => {
  expect(sh('iri-lint convert --to uri -', folderWith(), RDF_XML)).toMatchObject({
    status: 1,
    stdout: RDF_XML.replace('ä', '%C3%A4'),
    stderr: expect.stringContaining('<stdin>:1:116: <http://e.org/#ö> is left as it was'),
  });
});

test('rename takes a pipe that is too long to keep in memory', () => {
  const lines = `yes '_:a <urn:x:p> "${'text '.repeat(200)}" .' | head -17000; echo '_:a <urn:x:q> _:b .'`;
  const { stdout } = sh(`(${lines}) | iri-lint rename urn:x:q urn:x:r - | cut -c1-13 | uniq -c`);
  expect(stdout.trim().split(/\s+/)).toEqual(['17000', '_:a', '<urn:x:p>', '1', '_:a', '<urn:x:r>']);
});

test('list names a syntax error among the notes on many files', () => {
  const files = Object.fromEntries([...'abcdef'].map((name) => [`${name}.csv`, 'url\nhttp://e.org/\n']));
  const { status, stderr } = sh('iri-lint list .', folderWith({ ...files, 'z.ttl': '<urn:x:a> .' }));
  expect([status, stderr]).toEqual([1, expect.stringContaining('z.ttl: FILE_SYNTAX')]);
});
