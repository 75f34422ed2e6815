import type { Keys } from '../fields/keys';
import type { ParseError, Sink } from '../reader';
import type { Container, Listener } from './parser';
import { encodeJson, type Token } from './tokens';

/** Passes a document's keys and strings on to be sorted into fields, and believes SPARQL results about theirs. */
export class FieldListener implements Listener {
  errorCount = 0;
  /** Whether the document may be SPARQL results. */
  hasMetBindings = false;
  /** The `type` of the innermost object, if it has been met and the object is among a query's bindings. */
  #termType: string | undefined;

  constructor(
    protected readonly keys: Keys,
    private readonly sink: Sink,
  ) {}

  open(container: Container): void {
    this.#termType = undefined;
    this.keys.open(container);
  }

  close(): void {
    this.#termType = undefined;
    this.keys.close();
  }

  key({ text }: Token): void {
    this.hasMetBindings ||= text === 'bindings';
    this.keys.key(text);
  }

  scalar(token: Token): void {
    if (token.kind !== 'string' || token.parseError) return;
    const meaning = this.hasMetBindings ? this.#meaningInResults(token) : undefined;
    if (meaning === undefined) this.keys.string(token, encodeJson);
    else if (meaning === 'iri') this.keys.markedIri(token, encodeJson);
  }

  parseError(parseError: ParseError): void {
    this.errorCount++;
    this.sink.parseError(parseError);
  }

  #meaningInResults({ text, source, next }: Token): 'iri' | 'text' | undefined {
    const key = this.keys.keyBelow('bindings');
    if (key === undefined) return undefined;
    if (key === 'type') this.#termType = text;
    return meaningOf(key, this.#termType ?? laterType(source, next));
  }
}

// SPARQL results write each term as an object such as {"type": "uri", "value": "…"}, so nothing need be guessed.
// https://www.w3.org/TR/sparql11-results-json/#select-encode-terms

/** In UTF-16 units: how far after a term's value its type is looked for, since an object's keys may be in any order. */
export const TYPE_LOOKAHEAD = 1024;

const LATER_TYPE = /^(?:\s*,\s*"[\w:]+"\s*:\s*"[^"]*"){0,3}?\s*,\s*"type"\s*:\s*"([\w-]+)"/;

/** The type of the term whose value ends at `at`, if the type comes after the value. */
function laterType(source: string, at: number): string | undefined {
  return LATER_TYPE.exec(source.slice(at, at + TYPE_LOOKAHEAD))?.[1];
}

/** What a string of a term is. It is `undefined` if the object is no term, as other JSON has "bindings" too. */
function meaningOf(key: string, type: string | undefined): 'iri' | 'text' | undefined {
  if (type !== 'uri' && type !== 'literal' && type !== 'typed-literal' && type !== 'bnode') return undefined;
  return key === 'datatype' || (key === 'value' && type === 'uri') ? 'iri' : 'text';
}
