import { MAX_NESTING_DEPTH, type Position } from '../reader';
import type { Kind, Token } from '../turtle/token';

/** Tells from the tokens so far where a term stands, as far as that can be done without the language's grammar. */
export interface Positions {
  /** Takes each token in turn, and returns the position that it has if it is a term. */
  follow(token: Token): Position | undefined;
  /** Is called after the IRI of a prefix or base directive. */
  endDirective?(): void;
}

const AFTER_OWL_KEYWORD: Readonly<Record<Kind, Position>> = {
  declaration: 'subject',
  assertion: 'predicate',
  import: 'object',
};

/** In OWL, only the name that directly follows certain keywords has a position. */
export class OwlPositions implements Positions {
  #next: Position | undefined;

  follow({ kind }: Token): Position | undefined {
    const position = this.#next;
    this.#next = AFTER_OWL_KEYWORD[kind];
    return position;
  }
}

/** What a pair of brackets holds. An `expression` is anything that has no triples, such as a filter or a query's head. */
type Content = 'triples' | 'collection' | 'path' | 'expression';

/** A triple is `complete` after its object. After a keyword, what comes next is not known. */
type Expected = Position | 'complete' | undefined;

interface Brackets {
  content: Content;
  /** What is expected after the closing bracket. */
  readonly after: Expected;
}

const TERMS = new Set(['iriref', 'name', 'namespace', 'blank', 'string', 'literal', 'term']);
const CLOSERS = new Set([')', ']', '}', '>>', ')>>', '|}']);
const AFTER_TERM = new Map<Expected, Expected>([
  ['subject', 'predicate'],
  ['predicate', 'object'],
  ['object', 'complete'],
]);

/** SPARQL and N3 write triples as Turtle does, so a term's position follows from the terms and punctuation before it. */
export class TriplePositions implements Positions {
  readonly #outer: Brackets[] = [];
  #brackets: Brackets;
  #expected: Expected;
  /** Whether the next "{" holds the data of `VALUES`. */
  #isBeforeData = false;

  /** In a query, triples stand only in braces, and a predicate may be a property path. */
  constructor(private readonly isQuery: boolean) {
    this.#brackets = { content: isQuery ? 'expression' : 'triples', after: undefined };
    this.#expected = isQuery ? undefined : 'subject';
  }

  endDirective(): void {
    if (!this.isQuery) this.#expected = 'subject';
  }

  follow({ kind }: Token): Position | undefined {
    // Past the limit the rest of the file has no positions, but its IRIs are still found.
    if (this.#outer.length > MAX_NESTING_DEPTH) return undefined;
    const position = this.#position;
    if (TERMS.has(kind)) this.#expected = AFTER_TERM.get(this.#expected);
    else if (CLOSERS.has(kind)) this.#close();
    else this.#punctuationOrKeyword(kind);
    return position;
  }

  get #position(): Position | undefined {
    const { content } = this.#brackets;
    if (content === 'collection') return 'object';
    if (content === 'path') return 'predicate';
    const expected = this.#expected;
    return expected === 'complete' || (content === 'expression' && expected !== 'graph') ? undefined : expected;
  }

  #punctuationOrKeyword(kind: Kind): void {
    const expected = this.#expected;
    const afterTerm = AFTER_TERM.get(expected);
    switch (kind) {
      case '{': {
        // In N3 braces are a term. In a query they are a group, unless they are a placeholder inside a triple.
        const isTerm = !this.isQuery || expected === 'predicate' || expected === 'object';
        this.#open(this.#isBeforeData ? 'expression' : 'triples', 'subject', isTerm ? afterTerm : 'subject');
        this.#isBeforeData = false;
        return;
      }
      case '[':
      case '{|':
        return this.#open('triples', 'predicate', afterTerm ?? expected);
      case '<<':
      case '<<(':
        return this.#open('triples', 'subject', afterTerm);
      case '(':
        return this.#openParenthesis();
      case '.':
        this.#expected = 'subject';
        return;
      case ';':
        this.#expected = 'predicate';
        return;
      case ',':
        this.#expected = expected === 'complete' ? 'object' : undefined;
        return;
      case '/':
      case '|':
        this.#expected = expected === 'object' ? 'predicate' : undefined;
        return;
      case '=':
        // In N3 this is a predicate, alone or in "=>" and "<=".
        this.#expected = expected === 'predicate' ? 'object' : undefined;
        return;
      case '!':
      case '^':
        // These begin a step of a property path, but in N3 they make one term of the two on either side.
        if (!this.isQuery) this.#expected = undefined;
        return;
      case 'graph':
        this.#expected = 'graph';
        return;
      case 'SELECT':
        this.#brackets.content = 'expression';
        return;
      case 'other':
        return;
      default:
        this.#isBeforeData ||= kind === 'VALUES';
        this.#expected = undefined;
    }
  }

  #openParenthesis(): void {
    const position = this.#position;
    if (position === undefined) return this.#open('expression', undefined, this.isQuery ? 'subject' : undefined);
    const content = position === 'predicate' && this.isQuery ? 'path' : 'collection';
    this.#open(content, position, AFTER_TERM.get(position));
  }

  #open(content: Content, first: Expected, after: Expected): void {
    this.#outer.push(this.#brackets);
    this.#brackets = { content, after };
    this.#expected = first;
  }

  #close(): void {
    this.#expected = this.#brackets.after;
    this.#brackets = this.#outer.pop() ?? this.#brackets;
  }
}
