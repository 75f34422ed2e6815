import { MAX_NESTING_DEPTH, RDF_FIRST, RDF_TYPE, type Position } from '../reader';
import type { Kind } from './token';

/** The subject and predicate that the next object belongs to. Each is `undefined` unless it is a known IRI. */
export class Statement {
  subject: string | undefined;
  predicate: string | undefined;
  /** The statements that open brackets have interrupted. */
  readonly #outer: { subject: string | undefined; predicate: string | undefined; isInObject: boolean }[] = [];
  #isAfterTilde = false;
  /** What the previous token named, if it was a reifier: the `:r` of `~ :r {| :p :o |}`. */
  #reifier: string | undefined;

  /** Takes each token that the grammar has accepted, with the IRI that it stands for. */
  follow(kind: Kind, position: Position | undefined, iri: string | undefined): void {
    const reifier = this.#reifier;
    const isReifier = this.#isAfterTilde;
    this.#reifier = isReifier ? iri : undefined;
    this.#isAfterTilde = kind === '~';
    if (iri !== undefined || kind.length > 3 || kind === 'a') {
      if (position === 'predicate') this.predicate = kind === 'a' ? RDF_TYPE : iri;
      else if (position === 'subject' && !isReifier) this.subject = iri;
      return;
    }
    switch (kind) {
      case '[':
      case '(':
      case '<<':
      case '<<(':
      case '{|':
        // SPARQL and N3 are read on past the limit, and their brackets need not match.
        if (this.#outer.length > MAX_NESTING_DEPTH) this.abandon();
        this.#outer.push({ subject: this.subject, predicate: this.predicate, isInObject: position === 'object' });
        this.subject = kind === '{|' ? reifier : undefined;
        this.predicate = kind === '(' ? RDF_FIRST : undefined;
        break;
      case ']':
      case ')':
      case '>>':
      case ')>>':
      case '|}': {
        const outer = this.#outer.pop();
        // `<< :a :b :c ~ :r >>` stands for its reifier.
        this.subject = kind === '>>' && !outer?.isInObject ? reifier : outer?.subject;
        this.predicate = outer?.predicate;
        break;
      }
      case '.':
      case '}':
        this.subject = undefined;
    }
  }

  /** Forgets a statement that has a syntax error. */
  abandon(): void {
    this.subject = this.predicate = this.#reifier = undefined;
    this.#isAfterTilde = false;
    this.#outer.length = 0;
  }
}
