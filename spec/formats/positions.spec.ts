import { FORMATS } from '../../src/formats';
import { expectSameWhereverCut, read } from './harness';

const short = (iri) => iri?.replace(/^.*[:#/]/, '') ?? '_';

/** Each term as `s:a`, by the first letter of its position, and an object as `o:c(a b)`, with its subject and predicate. */
function placed(format, text) {
  const createReader = FORMATS[format].load();
  expectSameWhereverCut(createReader, text);
  return read(createReader, text)
    .iris.filter(({ role }) => role === 'term' || role === 'literal')
    .map(({ iri, position, subject, predicate }) => {
      const statement = subject || predicate ? `(${short(subject)} ${short(predicate)})` : '';
      return `${position?.[0] ?? '-'}:${short(iri)}${statement}`;
    })
    .join(' ');
}

test.each([
  ['ntriples', '<x:a> <x:b> <x:c> .\n_:a <x:b> <x:c> .\n', 's:a p:b o:c(a b) p:b o:c(_ b)'],
  ['ntriples', '<x:a> <x:b> <<( <x:c> <x:d> <x:e> )>> .\n', 's:a p:b s:c p:d o:e(c d)'],
  ['nquads', '<x:a> <x:b> <x:c> <x:g> .\n<x:a> <x:b> "1"^^<x:d> <x:g> .', 's:a p:b o:c(a b) g:g s:a p:b d:d g:g'],
  ['nquads', '<x:a> <x:b> <x:c> <x:g> <x:h> .\n<x:d> <x:e> <x:f> .', 's:a p:b o:c(a b) g:g -:h s:d p:e o:f(d e)'],
])('%s: %s', (format, text, expected) => expect(placed(format, text)).toBe(expected));

test.each([
  [':a a :b, :c; :d :e .', 's:a o:b(a type) o:c(a type) p:d o:e(a d)'],
  [':a :b [ :c :d ], :e . [ :f :g ] :h :i .', 's:a p:b p:c o:d(_ c) o:e(a b) p:f o:g(_ f) p:h o:i(_ h)'],
  [':a :b ( :c ( :d ) ), :e . ( :f ) :g :h .', 's:a p:b o:c(_ first) o:d(_ first) o:e(a b) o:f(_ first) p:g o:h(_ g)'],
  [':a :b "x:c"^^<http://www.w3.org/2001/XMLSchema#anyURI> .', 's:a p:b -:c d:anyURI'],
  [':a :b :c ~ :r {| :d :e |} {| :f :g |}, :h .', 's:a p:b o:c(a b) s:r p:d o:e(r d) p:f o:g(_ f) o:h(a b)'],
  ['<< :a :b :c ~ :r >> :d :e .', 's:a p:b o:c(a b) s:r p:d o:e(_ d)'],
  [':a :b :c; undeclared:d :e .', 's:a p:b o:c(a b) o:e(a _)'],
  [':a :b [ :c :d :e .\n[] :f :g .', 's:a p:b p:c o:d(_ c) -:e p:f o:g(_ f)'],
])('Turtle and TriG: %s', (text, expected) => {
  for (const format of ['turtle', 'trig']) expect(placed(format, `@prefix : <x:> . ${text}`)).toBe(expected);
});

test.each([
  ['<x:g> { }', 'g:g'],
  [':g # a comment\n { :a :b :c } [] :d :e .', 'g:g s:a p:b o:c(a b) p:d o:e(_ d)'],
  ['GRAPH :g { :a :b :c . :d :e :f } :h :i :j .', 'g:g s:a p:b o:c(a b) s:d p:e o:f(d e) s:h p:i o:j(h i)'],
  [':a', 's:a'],
])('TriG: %s', (text, expected) => expect(placed('trig', `@prefix : <x:> . ${text}`)).toBe(expected));
