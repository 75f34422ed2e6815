import { identify } from '../../src/formats/detect';

test.each([
  ['DUMP.NT.GZ', '', 'ntriples'],
  ['a.ttl.bz2', '', 'turtle'],
  ['a.owl', '<?xml version="1.0"?>', 'rdfxml'],
  ['a.owl', '@prefix : <a:> .', 'trig'],
  ['a.json', '{\n "@context": {}\n}', 'jsonld'],
  ['a.json', '{"url": "a:b"}', 'json'],
  ['a.json', '[{"a": {"b": 1}, "@context": {}}]', 'jsonld'],
  ['a.json', '{"properties": {"@context": {}}, "note": "\\"@context\\": {"}', 'json'],
  ['a.json', '[{"@id": "a:b", "http://e.org/p": [{"@value": 1}]}]', 'jsonld'],
  ['a.json', '{"@type": "type.googleapis.com/a", "url": "a:b"}', 'json'],
  ['a.txt', 'http://e.org/a,b\nhttp://e.org/c;d', 'list'],
  ['-', '<http://e.org/a>\n<http://e.org/b>', 'list'],
  ['-', 'www.e.org\nnot an address', 'list'],
  ['-', '', 'list'],
  ['-', '# note\n<a:s> <a:p> "o" .\n', 'nquads'],
  ['-', '<a:s b> <a:p> <a:o>\n<a:s> <a:p> _:o .', 'nquads'],
  ['-', '<a:s> <a:p> 1 ;\n <a:q> 2 .', 'trig'],
  ['-', '<a:s> a <a:C> .', 'trig'],
  ['-', 'prefix a: <a:>\na:a a:b a:c .', 'trig'],
  ['-', '<rdf:RDF xmlns:rdf="a:">', 'rdfxml'],
  ['-', '{"a": 1}\n{"a": 2}\n', 'jsonl'],
  ['-', '[\n{"a": 1},\n{"a": 2}]', 'json'],
  ['-', 'name\turl\nA\thttp://e.org/', 'tsv'],
  ['-', 'name;url\nA;http://e.org/', 'csv'],
  ['-', '1,http://e.org/\n2,http://e.org/', 'csv'],
])('%s holding %j is %s', (name, head, format) => {
  expect(identify(name, head).format).toBe(format);
});

test.each([
  ['\n<!doctype html><p>', /HTML page/],
  ['<html>\r\n<head><title>404</title>', /HTML page/],
  ['<?xml version="1.0"?><Error/>', /XML, not Turtle/],
  ['{"error": "gone"}', /JSON, not Turtle/],
  ['version https://git-lfs.github.com/spec/v1', /LFS/],
])('%j is no Turtle', (head, message) => {
  expect(() => identify('a.ttl', head)).toThrow(message);
});

test('Turtle may begin with the IRI <html>', () => {
  expect(() => identify('a.ttl', '<html> <p> <o> .')).not.toThrow();
});

test.each([
  ['a.nt', 'anything', 'stated'],
  ['a.txt', '# ours\n@prefix : <a:> .', 'evident'],
  ['a.txt', 'Write it so:\n@prefix : <a:> .', 'guessed'],
  ['a.txt', 'http://e.org/a b\nhttp://e.org/the annual report 2019.pdf\nark:/1/2', 'evident'],
  ['a.txt', 'http://e.org/a is the main site\nhttp://e.org/b', 'guessed'],
  ['a.txt', 'id,url\n"1,\n2",http://e.org/\n', 'evident'],
  ['a.txt', 'id\turl\tnote\n1\thttp://e.org/\t\n', 'evident'],
  ['a.txt', 'Dear all, hello\nOne, two, http://e.org/\n', 'guessed'],
  ['a.xml', '<?xml version="1.0"?><project/>', 'stated'],
])('the format of %s holding %j is %s', (name, head, evidence) => {
  expect(identify(name, head).evidence).toBe(evidence);
});

test.each([
  ['a.obo', '', 'this is OBO'],
  ['-', 'format-version: 1.2\n', 'this is OBO'],
  ['README.md', 'http://e.org/a b', 'this is Markdown'],
  ['a.shex', 'PREFIX : <a:>', 'this is ShEx'],
  ['run', '#!/bin/sh\ncurl http://e.org/', 'this is a script'],
  ['boot.txt', '[12.000001] disk ready\n[12.000002] link up\n[12.000003] link down\n', 'no format'],
])('%s holding %j gets one message: %s', (name, head, message) => {
  expect(() => identify(name, head)).toThrow(message);
  expect(identify(name, head, { inputFormat: 'list' }).format).toBe('list');
});
