import { canonical, graphOf, isReadByN3, n3Quads } from './graph';

const turtle = (text: string) => graphOf(`PREFIX : <http://e.org/>\n${text}`, 'turtle');

describe('the canonical form of a graph', () => {
  test('ignores order, repeats and the labels of blank nodes', () => {
    expect(turtle(':a :p [ :q ( 1 2 ) ] . :b :p "x"@en .')).toEqual(
      turtle(':b :p "x"@en, "x"@en . _:n :q ( 1 2 ) . :a :p _:n .'),
    );
  });

  test('tells a blank node from two', () => {
    expect(turtle(':a :p _:x . _:x :q :b .')).not.toEqual(turtle(':a :p _:x . _:y :q :b .'));
    expect(turtle(':a :p ( 1 2 3 4 ) .')).not.toEqual(turtle(':a :p ( 1 3 2 4 ) .'));
  });

  test('is the same for both judges', () => {
    const text = '<g> { <a> <p> [ <q> "x"@en-GB, 1, <<( <a> <p> _:b )>> ] }';
    expect(isReadByN3('trig')).toBe(true);
    expect(canonical(n3Quads(text, 'trig'))).toEqual(graphOf(text, 'trig'));
  });

  test('is refused for a bad IRI', () => expect(() => turtle('<a b> :p :o .')).toThrow());
});
