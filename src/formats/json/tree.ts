import { plural } from '../../util/describe';
import type { Span } from '../../util/edits';
import type { Value } from '../fields/value';
import { FatalInputError, type ParseError } from '../reader';
import { Parser } from './parser';
import { nextToken, type Token } from './tokens';

/** This limit keeps the tree of a document with very short values within Node's default heap. */
const MAX_VALUES = 4_000_000;

/** A key or a value that is not an object or array. A `word` is a number, `true`, `false` or `null`. */
export interface Scalar extends Value {
  readonly kind: Token['kind'];
  /** A string with a syntax error has no sure text, and so is not checked. */
  readonly parseError?: ParseError | undefined;
}

export interface Member {
  readonly key: Scalar;
  readonly value: Node;
}

/** The span of an object or array is its opening bracket. */
export interface ObjectNode extends Span {
  readonly kind: 'object';
  members: Member[];
}

export interface ArrayNode extends Span {
  readonly kind: 'array';
  items: Node[];
}

export type Node = ObjectNode | ArrayNode | Scalar;

/** Parses the JSON from `from` to the end of the text. There is one top-level value, unless there is an error. */
export function parseTree(text: string, parseError: (parseError: ParseError) => void, from = 0): Node[] {
  const top: ArrayNode = { kind: 'array', start: 0, end: 0, items: [] };
  const open: (ObjectNode | ArrayNode)[] = [];
  let key: Token | undefined;
  let count = 0;
  const add = (value: Node): void => {
    if (++count > MAX_VALUES) {
      throw new FatalInputError(`JSON-LD is read whole, up to ${plural(MAX_VALUES, 'value')}; split this document`);
    }
    const parent = open.at(-1) ?? top;
    if (parent.kind === 'array') parent.items.push(value);
    else if (key) parent.members.push({ key, value });
    key = undefined;
  };
  const parser = new Parser(
    {
      open: (kind, { start, end }) => {
        const node = kind === 'object' ? { kind, start, end, members: [] } : { kind, start, end, items: [] };
        add(node);
        open.push(node);
      },
      close: () => {
        // An array that grew by `push` has spare capacity, which adds up over many small ones. A copy has none.
        const node = open.pop();
        if (node?.kind === 'object') node.members = node.members.slice();
        else if (node) node.items = node.items.slice();
      },
      key: (token) => (key = token),
      scalar: add,
      parseError,
    },
    'file',
  );
  for (
    let token = nextToken(text, from, true);
    token && token.kind !== 'end';
    token = nextToken(text, token.next, true)
  ) {
    parser.take(token);
  }
  parser.finish(text.length);
  return top.items;
}

export function isString(node: Node | undefined): node is Scalar & { kind: 'string' } {
  return node?.kind === 'string';
}

export function isLiteral(node: Node | undefined, literal: 'null' | 'true' | 'false'): boolean {
  return node?.kind === 'word' && node.text === literal;
}

/** In most places JSON-LD treats a single value as an array of one. */
export function itemsOf(node: Node | undefined): readonly Node[] {
  if (node === undefined) return [];
  return node.kind === 'array' ? node.items : [node];
}

/** If a key is repeated, the last value wins, as in `JSON.parse`. */
export function valueOf(node: Node | undefined, key: string): Node | undefined {
  return node?.kind === 'object' ? node.members.findLast((member) => member.key.text === key)?.value : undefined;
}

export function textsOf(node: Node | undefined): string[] {
  return itemsOf(node).flatMap((item) => (isString(item) ? [item.text] : []));
}
